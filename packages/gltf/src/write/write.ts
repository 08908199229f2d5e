import { Document, Format, GLB_BUFFER, type GLTF } from '@gltf-transform/core';
import {
  fitWeights,
  GLTF_SPACE,
  getJointMatrix,
  type Limits,
  type Mesh,
  type Model,
  type Pose,
  type WriteResult,
} from '@ossein/core';
import { normalize, PATHS } from '../curve';
import { createIo } from '../file/accessors';
import { BufferBuilder } from '../file/buffer-builder';
import { pack } from '../file/container';
import { allFinite } from '../matrix';
import { Report } from '../report';
import { type WriteClipOptions, writeClips } from './clips';
import { IMAGE_EXTENSIONS, MaterialWriter } from './materials';
import { writePrimitive } from './meshes';

/** How `writeGltf` writes. */
export interface WriteGltfOptions extends WriteClipOptions {
  /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
  readonly maxInfluences?: number;
  /** `unzippedBytes` bounds each texture that must be decoded. */
  readonly limits?: Partial<Limits>;
}

/**
 * Writes a model with its skin, clips and textures as one file. The numbers are written as they are:
 * `changeSpace(model, GLTF_SPACE)` first, for glTF's conventions.
 */
export async function writeGltf(model: Model, options: WriteGltfOptions = {}): Promise<WriteResult> {
  const { binary = true, maxInfluences = Infinity, limits } = options;
  const { names, rest } = model.skeleton;
  const report = new Report({ limits });
  if (!(maxInfluences >= 1))
    throw report.error('invalid-option', `maxInfluences must be 1 or more, not ${maxInfluences}`);
  if (names.length === 0) throw report.error('no-joints', 'the skeleton has no joints');
  if (![model.inverseBinds, rest.translations, rest.rotations, rest.scales].every(allFinite)) {
    throw report.error('non-finite', 'the rest pose or the bind pose has numbers that are not finite');
  }

  const meshes = fitWeights(model, Math.floor(maxInfluences), report, 'glTF').filter(({ name, indices }) => {
    if (indices.length === 0)
      report.warn('empty-mesh', `the mesh "${name}" has no triangles, and is left out`);
    return indices.length > 0;
  });
  const document = buildDocument(model, meshes);
  const materialWriter = new MaterialWriter(document, report);
  const materials = meshes.map(({ material }) => materialWriter.write(material));
  const io = createIo().registerExtensions([...IMAGE_EXTENSIONS.values()]);
  const { json, resources } = await io.writeJSON(document, { format: Format.GLB });
  json.asset.generator = 'Ossein';
  // Set here because glTF-Transform drops offsets under 1e-5, which count in an armature that is scaled up.
  for (const [joint, node] of json.nodes?.slice(0, names.length).entries() ?? [])
    setTransform(node, rest, joint);
  const buffer = new BufferBuilder(json);
  buffer.addBytes(resources[GLB_BUFFER]);
  // Vertices bypass glTF-Transform, which would copy them number by number, and then twice more.
  for (const [index, written] of json.meshes?.entries() ?? []) {
    written.primitives = [{ ...writePrimitive(meshes[index], buffer, report), material: materials[index] }];
  }
  writeClips(model, [...names.keys()], buffer, options, report);
  return { bytes: pack(buffer, binary, report), warnings: report.warnings };
}

/** Nodes, the skin and empty meshes. Joint j is node j. Even a bare skeleton gets a skin, since that is what makes three.js see bones. */
function buildDocument(model: Model, meshes: readonly Mesh[]): Document {
  const { names, parents, tips, rotationOrders } = model.skeleton;
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene();
  document.getRoot().setDefaultScene(scene);
  // A reader would guess the facing from the rest pose, which may be turned away from the clips.
  const { up, forward, guessed } = model.space;
  if (up === GLTF_SPACE.up && !guessed?.includes('forward')) scene.setExtras({ ossein: { forward } });

  const offsets = new Map<number, (readonly number[])[]>();
  for (const { joint, offset } of tips) offsets.set(joint, [...(offsets.get(joint) ?? []), offset]);
  const joints = names.map((name, joint) => {
    const ossein = { tips: offsets.get(joint), rotationOrder: rotationOrders?.[joint] };
    return document.createNode(name).setExtras(ossein.tips || ossein.rotationOrder ? { ossein } : {});
  });
  // A skin's joints need a common root.
  const addedRoot =
    parents.lastIndexOf(-1) > 0
      ? document.createNode().setExtras({ ossein: { addedRoot: true } })
      : undefined;
  if (addedRoot) scene.addChild(addedRoot);

  const inverseBinds = new Float32Array(names.length * 16);
  const skin = document.createSkin();
  joints.forEach((node, joint) => {
    (joints[parents[joint]] ?? addedRoot ?? scene).addChild(node);
    skin.addJoint(node);
    getJointMatrix(model.inverseBinds, joint, inverseBinds.subarray(joint * 16));
  });
  skin.setInverseBindMatrices(document.createAccessor('', buffer).setType('MAT4').setArray(inverseBinds));

  for (const { name } of meshes)
    scene.addChild(document.createNode(name).setMesh(document.createMesh(name)).setSkin(skin));
  return document;
}

/** Gives a node one joint's transform from a pose, in the form that can be animated. */
export function setTransform(node: GLTF.INode, pose: Pose, joint: number): void {
  node.matrix = undefined;
  for (const { path, channel, size } of PATHS) {
    const values = [...pose[channel].subarray(joint * size, (joint + 1) * size)];
    const sound = size === 3 || normalize(values, 0);
    const isDefault = values.every((value, c) => value === (path === 'scale' || c === 3 ? 1 : 0));
    node[path] =
      sound && !isDefault
        ? values.map((value) => (size === 4 ? Math.max(-1, Math.min(1, value)) : value))
        : undefined;
  }
}
