import { clipDuration, type Mesh, modelHeight, type OsseinError, type Warning } from '@ossein/core';
import { type Character, FORMATS, kindOfPath } from '@ossein/io';
import { expandAll } from '@ossein/io/node';
import { load, type ReadFlags } from '../load';
import { print, printJson, reportError, reportWarnings } from '../terminal';
import { count, listNames, rounded } from '../wording';

export interface InspectFlags extends ReadFlags {
  readonly json?: boolean;
  readonly joints?: boolean;
  readonly join?: boolean;
}

type Summary = ReturnType<typeof summarize>;

export async function inspect(paths: string[], flags: InspectFlags): Promise<void> {
  const unlisted: OsseinError[] = [];
  const files = expandAll(paths, unlisted);
  // BVH files need no others, so thousands of them need not be in memory together.
  const areApart = !flags.join && unlisted.length === 0 && files.every((file) => kindOfPath(file) === 'bvh');
  const groups = areApart ? files.map((file) => [file]) : [paths];
  const errors: OsseinError[] = [];
  const summaries: Summary[] = [];
  const warnings: Warning[] = [];
  for (const group of groups) {
    const loaded = await load(group, flags, { join: flags.join ? 'all' : undefined });
    reportWarnings(loaded.warnings);
    loaded.errors.forEach(reportError);
    for (const warning of loaded.warnings) warnings.push(warning);
    for (const error of loaded.errors) errors.push(error);
    for (const summary of loaded.characters.map(summarize)) {
      if (!flags.json) await print([...(summaries.length > 0 ? [''] : []), ...describe(summary, flags)]);
      summaries.push(summary);
    }
  }
  if (!flags.json) return;
  await printJson({
    characters: summaries,
    warnings,
    errors: errors.map(({ file, line, column, code, reason }) => ({
      file,
      line,
      column,
      code,
      message: reason,
    })),
  });
}

function summarize({ name, format, paths, model }: Character) {
  const { skeleton, space, meshes, clips } = model;
  return {
    name,
    format,
    files: paths,
    space: { ...space, guessed: space.guessed ?? [] },
    height: rounded(modelHeight(model), 7),
    joints: skeleton.names.map((name, joint) => ({ name, parent: skeleton.parents[joint] })),
    meshes: meshes.map((mesh) => ({
      name: mesh.name,
      vertexCount: mesh.positions.length / 3,
      triangleCount: mesh.indices.length / 3,
      maxInfluences: mostInfluences(mesh),
      material: mesh.material.name,
      colorTexture: mesh.material.colorTexture?.name ?? null,
      normalTexture: mesh.material.normalTexture?.name ?? null,
    })),
    morphs: skeleton.morphs ?? [],
    expressions: skeleton.expressions?.map(({ name }) => name) ?? [],
    clips: clips.map((clip) => ({
      name: clip.name,
      frameCount: clip.frameCount,
      frameRate: clip.frameRate,
      duration: clipDuration(clip),
    })),
  };
}

function mostInfluences({ influences: { offsets } }: Mesh): number {
  return offsets.reduce((most, end, i) => (i > 0 ? Math.max(most, end - offsets[i - 1]) : 0), 0);
}

function describe(
  { format, files, space, height, joints, meshes, morphs, expressions, clips }: Summary,
  flags: InspectFlags,
): string[] {
  const marked = (property: (typeof space.guessed)[number], text: string): string =>
    space.guessed.includes(property)
      ? `${text} (${space.doubtful?.includes(property) ? 'guessed, in doubt' : 'guessed'})`
      : text;
  const depths: number[] = [];
  for (const { parent } of joints) depths.push(parent < 0 ? 0 : depths[parent] + 1);
  const rows: [label: string, text: string][] = [
    [
      'skeleton',
      `${count(joints.length, 'joint')}, ${rounded(height)} units tall (${rounded(height * space.metersPerUnit, 3)} m)`,
    ],
    [
      'space',
      [
        marked('up', `${space.up} up`),
        marked('forward', `facing ${space.forward}`),
        marked('metersPerUnit', `${space.metersPerUnit} m per unit`),
      ].join(', '),
    ],
  ];
  for (const mesh of meshes) {
    const facts = [
      count(mesh.vertexCount, 'vertex', 'vertices'),
      count(mesh.triangleCount, 'triangle'),
      `up to ${count(mesh.maxInfluences, 'influence')}`,
      mesh.colorTexture,
      mesh.normalTexture,
    ];
    rows.push(['mesh', `"${mesh.name}": ${facts.filter(Boolean).join(', ')}`]);
  }
  for (const [label, names] of [
    ['morphs', morphs],
    ['expressions', expressions],
  ] as const) {
    // Meshes may each have a morph of one name.
    if (names.length > 0) rows.push([label, `${names.length}: ${listNames([...new Set(names)], Infinity)}`]);
  }
  for (const { name, frameCount, frameRate, duration } of clips) {
    rows.push([
      'clip',
      `"${name}": ${count(frameCount, 'frame')} at ${rounded(frameRate, 5)} fps, ${rounded(duration)} s`,
    ]);
  }
  if (flags.joints)
    joints.forEach(({ name }, joint) => void rows.push([`${joint}`, '  '.repeat(depths[joint]) + name]));
  const title = FORMATS.find(({ family }) => family === format)?.title;
  const width = rows.reduce((most, [label]) => Math.max(most, label.length), 9);
  return [`${files[0]} (${title})`, ...rows.map(([label, text]) => `  ${label.padEnd(width)} ${text}`)];
}
