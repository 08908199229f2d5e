import { invertTransforms, localToModel, MD5_SPACE, modelToLocal, type ReadResult } from '@ossein/core';
import { buildMeshes } from './build-meshes';
import { invertOrder, type JointList, poseOf, readJointList } from './joints';
import { type MeshBlock, readMeshBlock } from './mesh-block';
import { Counts, finishReading, openMd5, type ReadMd5Options, skipStatement } from './syntax';

/**
 * Reads an .md5mesh of version 10, 11 or 12: a skeleton that rests in its bind pose, and one mesh for each
 * block, empty ones included. Materials are named after shaders and have no textures; see `findMd5Textures`.
 * @throws OsseinError on bad input
 */
export function readMd5Mesh(input: Uint8Array | string, options: ReadMd5Options = {}): ReadResult {
  const scanner = openMd5(input, options, 'an .md5mesh file');
  const counts = new Counts(scanner, ['numJoints', 'numMeshes']);
  const blocks: MeshBlock[] = [];
  let joints: JointList | undefined;
  const totals = { vertices: 0, reserved: 0 };
  while (!scanner.atEnd()) {
    if (scanner.accept('mesh')) {
      // Meshes have no limit of their own, yet an empty one is cheaper to write than to hold.
      scanner.limit('joints', blocks.push(readMeshBlock(scanner, totals)));
    } else if (!joints && scanner.accept('joints')) {
      joints = readJointList(scanner, 7);
    } else if (scanner.accept('numframes') || scanner.accept('hierarchy')) {
      throw scanner.error('wrong-format', 'this is an .md5anim file, not an .md5mesh file');
    } else if (!counts.accept()) skipStatement(scanner, '"joints" or "mesh"');
  }
  if (!joints) throw scanner.unexpected('"joints"');
  const { names, parents, order, records } = joints;
  counts.check('numJoints', names.length);
  counts.check('numMeshes', blocks.length);

  // The file's joints are in model space already, as if each were a root.
  const binds = localToModel({ parents: parents.map(() => -1) }, poseOf(scanner, records, order));
  const rest = modelToLocal({ parents }, binds);
  rest.scales.fill(1);
  return finishReading(scanner, {
    skeleton: { names, parents, rest, tips: [], hasOrigin: true },
    inverseBinds: invertTransforms(binds),
    clips: [],
    space: MD5_SPACE,
    meshes: buildMeshes(scanner, blocks, binds, invertOrder(order)),
  });
}
