import { WebIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import { readGltf, writeGltf } from '@ossein/gltf';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { skinnedFile } from './build';

/** One skinned, animated GLB: as it is, and as the reference encoders compress it. */
export async function compressedFiles() {
  await MeshoptEncoder.ready;
  const io = new WebIO()
    .registerExtensions([EXTMeshoptCompression, KHRDracoMeshCompression])
    .registerDependencies({
      'meshopt.encoder': MeshoptEncoder,
      'draco3d.encoder': await draco.createEncoderModule(),
    });
  const { bytes: plain } = await writeGltf((await readGltf(skinnedFile().bytes)).model);
  const compress = async (extension) => {
    const document = await io.readBinary(plain);
    document.createExtension(extension).setRequired(true);
    return io.writeBinary(document);
  };
  return {
    plain,
    draco: await compress(KHRDracoMeshCompression),
    meshopt: await compress(EXTMeshoptCompression),
  };
}
