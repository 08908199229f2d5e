import { claimName, fitWeights, type Limits, type Model, Report, type WriteResult } from '@ossein/core';
import { describeRenaming, printable } from '@ossein/text';
import { encodeBinary } from './encode';
import { identityMatrix, writeJoints } from './joints';
import { MaterialWriter } from './materials';
import { writeBlendShapes, writeMesh, writeSkin } from './meshes';
import { Document, field, group, type Id, int } from './records';
import { layOutSections } from './sections';
import { chooseFrameRate, writeTakes } from './takes';
import { unscaleBinds } from './unscale-binds';

/** How `writeFbx` writes. */
export interface WriteFbxOptions {
  /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
  readonly maxInfluences?: number;
  /** `unzippedBytes` bounds each texture that must be decoded. */
  readonly limits?: Partial<Limits>;
}

/**
 * Writes a model as one binary FBX file, with its skin, bind pose, blend shapes, embedded textures and a take for
 * each clip. The file states the model's axes and unit. For FBX's usual
 * ones, call `changeSpace(model, FBX_SPACE)` first.
 */
export function writeFbx(source: Model, options: WriteFbxOptions = {}): WriteResult {
  const { maxInfluences = Infinity, limits } = options;
  const model = unscaleBinds(source);
  const { skeleton, clips, space } = model;
  const report = new Report({ limits });
  if (!(maxInfluences >= 1))
    throw report.error('invalid-option', `maxInfluences must be 1 or more, not ${maxInfluences}`);
  if (skeleton.names.length === 0) throw report.error('no-joints', 'the skeleton has no joints');

  const document = new Document();
  const taken = new Map<string, number>();
  const names = nameJoints(skeleton.names, taken);
  const { joints, addedRoot } = writeJoints(document, model, names, taken, report);
  const bound = new Map<Id, Float64Array>(joints.map(({ id, bind }) => [id, bind]));
  if (addedRoot !== undefined) bound.set(addedRoot, identityMatrix());

  const meshes = fitWeights(model, Math.floor(maxInfluences), report, 'FBX').filter(({ name, indices }) => {
    if (indices.length === 0)
      report.warn('empty-mesh', `the mesh "${name}" has no triangles, and is left out`);
    return indices.length > 0;
  });
  const materials = new MaterialWriter(document, report);
  const sliders = meshes.flatMap((mesh, index) => {
    const { node, geometry } = writeMesh(document, mesh, claimName(printable(mesh.name) || 'mesh', taken));
    bound.set(node, identityMatrix());
    document.connect(materials.write(mesh.material), node);
    writeSkin(document, mesh, geometry, joints, index === 0);
    return writeBlendShapes(document, mesh, geometry, skeleton);
  });
  const shaped = new Set(sliders.map(({ morph }) => morph));
  const unshaped = skeleton.morphs?.filter((_, morph) => !shaped.has(morph)) ?? [];
  for (const name of unshaped)
    report.warn('morph-targets', `the morph "${name}" moves no vertex, and is left out`);
  writeBindPose(document, bound);

  const takes = writeTakes(document, model, joints, sliders, report);
  const bytes = encodeBinary(layOutSections(document, space, chooseFrameRate(clips), takes));
  const renamed = describeRenaming(
    skeleton.names,
    names,
    'importers find joints by name, so each needs its own',
  );
  return { bytes, warnings: [...renamed, ...report.warnings] };
}

/** The first joint of each name keeps it, whatever comes before it. */
function nameJoints(names: readonly string[], taken: Map<string, number>): string[] {
  const wanted = names.map((name) => printable(name).replaceAll('::', '__'));
  for (const name of wanted) taken.set(name, 1);
  const unclaimed = new Set(wanted);
  return wanted.map((name, joint) =>
    name && unclaimed.delete(name) ? name : claimName(name || `joint${joint}`, taken),
  );
}

/** @param matrices by node, from its space to the world's */
function writeBindPose(document: Document, matrices: ReadonlyMap<Id, Float64Array>): void {
  document.add(['Pose', 'Pose', 'BindPose'], 'BindPose', [
    field('Type', 'BindPose'),
    field('Version', int(100)),
    field('NbPoseNodes', int(matrices.size)),
    ...[...matrices].map(([id, matrix]) =>
      group('PoseNode', [], [field('Node', id), field('Matrix', matrix)]),
    ),
  ]);
}
