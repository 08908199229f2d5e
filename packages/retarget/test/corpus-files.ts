import { posix } from 'node:path';
import { readBvh } from '@ossein/bvh';
import { readFbx } from '@ossein/fbx';
import { readGltf } from '@ossein/gltf';
import { openPaths } from '@ossein/io/node';
import { readMd5Mesh } from '@ossein/md5';
import { corpusFiles, corpusPath, readCorpus } from '@ossein/testing';

export async function load(path) {
  if (path.endsWith('.md5anim')) {
    const [mesh] = corpusFiles(posix.dirname(path), /\.md5mesh$/);
    return (await openPaths([mesh, path].map(corpusPath), { textures: false })).characters[0].model;
  }
  const bytes = readCorpus(path);
  if (path.endsWith('.bvh')) return readBvh(bytes, { file: path }).model;
  if (path.endsWith('.fbx')) return readFbx(bytes).model;
  if (path.endsWith('.md5mesh')) return readMd5Mesh(bytes).model;
  return (await readGltf(bytes, { resolve: async (uri) => readCorpus(posix.join(posix.dirname(path), uri)) }))
    .model;
}
