import {
  type Clip,
  computePalette,
  copyPose,
  createTransforms,
  localToModel,
  type Model,
  type SkinningMethod,
  sampleFrame,
} from '@ossein/core';
import { joinCharacters } from '@ossein/io';
import { chooseClip, loadAll, onlyCharacter, type ReadFlags } from '../load';
import { print, reportWarnings, UsageError } from '../terminal';
import { rounded } from '../wording';

export interface SampleFlags extends ReadFlags {
  readonly clip?: string;
  readonly frames?: readonly (number | 'last')[];
  readonly vertices?: boolean;
  readonly skinning?: SkinningMethod;
  readonly format: 'json' | 'csv';
}

/** Model-space xyz, valid until the next frame is sampled. */
interface Sample {
  readonly frame: number;
  readonly positions: Float32Array;
  readonly vertices?: readonly Float32Array[];
}

/** The lines of one output format. */
interface Layout {
  readonly head: string[];
  frame(sample: Sample, isLast: boolean): string[];
  readonly foot: string[];
}

export async function sample(paths: string[], flags: SampleFlags): Promise<void> {
  const { characters } = await loadAll(paths, flags, { textures: false });
  const joined = joinCharacters(characters, 'all');
  reportWarnings(joined.warnings);
  const character = onlyCharacter(joined.characters, 'sample takes one, with its animations');
  const { model } = character;
  // Whoever names a file of clips beside a character means those, and not the character's own.
  const own = characters.find(({ paths }) => paths[0] === character.paths[0])?.model;
  const added = own?.meshes.length ? model.clips.find((clip) => !own.clips.includes(clip)) : undefined;
  const clip = chooseClip(character, flags.clip, added);
  const last = (clip?.frameCount ?? 1) - 1;
  const frames =
    flags.frames?.map((frame) => (frame === 'last' ? last : frame)) ??
    Array.from({ length: last + 1 }, (_, frame) => frame);
  const beyond = frames.find((frame) => frame > last);
  if (beyond !== undefined) throw new UsageError(`there is no frame ${beyond}; they run from 0 to ${last}`);
  if (flags.vertices && model.meshes.length === 0) {
    reportWarnings([
      { file: character.paths[0], code: 'no-mesh', message: 'there is no mesh, so no vertices' },
    ]);
  }

  const sampleAt = await createSampler(model, clip, flags);
  const layout = flags.format === 'csv' ? csvLayout(model, clip, flags) : jsonLayout(model, clip);
  await print(layout.head);
  for (const [i, frame] of frames.entries())
    await print(layout.frame(sampleAt(frame), i === frames.length - 1));
  await print(layout.foot);
}

async function createSampler(
  { skeleton, inverseBinds, meshes }: Model,
  clip: Clip | undefined,
  { vertices, skinning }: SampleFlags,
): Promise<(frame: number) => Sample> {
  const pose = copyPose(skeleton.rest);
  const transforms = createTransforms(skeleton.names.length);
  const skinCpu = vertices ? await import('@ossein/skin-cpu') : undefined;
  const skinners =
    skinCpu &&
    meshes.map((mesh) => skinCpu.createSkinner(mesh, { method: skinning, normals: false, tangents: false }));
  return (frame) => {
    localToModel(skeleton, clip ? sampleFrame(clip, frame, pose) : pose, transforms);
    const positions = transforms.filter((_, i) => i % 4 === 3);
    if (!skinners) return { frame, positions };
    const palette = computePalette(transforms, inverseBinds, transforms);
    for (const skinner of skinners) skinner.skin(palette, pose.weights);
    return { frame, positions, vertices: skinners.map((skinner) => skinner.positions) };
  };
}

/** `x,y,z` for each point, to the seven digits that a 32-bit float holds. */
function triples(xyz: Float32Array): string[] {
  return Array.from(
    { length: xyz.length / 3 },
    (_, i) => `${rounded(xyz[i * 3], 7)},${rounded(xyz[i * 3 + 1], 7)},${rounded(xyz[i * 3 + 2], 7)}`,
  );
}

function jsonLayout({ skeleton }: Model, clip: Clip | undefined): Layout {
  const { frameCount = 1, frameRate = 0 } = clip ?? {};
  const points = (xyz: Float32Array): string => (xyz.length > 0 ? `[[${triples(xyz).join('],[')}]]` : '[]');
  return {
    head: [
      `{"frameCount":${frameCount},"frameRate":${frameRate},"joints":${JSON.stringify(skeleton.names)},"frames":[`,
    ],
    frame({ frame, positions, vertices }, isLast) {
      const meshes = vertices ? `,"vertices":[${vertices.map(points).join(',')}]` : '';
      return [`{"frame":${frame},"positions":${points(positions)}${meshes}}${isLast ? '' : ','}`];
    },
    foot: [']}'],
  };
}

function csvLayout({ skeleton }: Model, clip: Clip | undefined, flags: SampleFlags): Layout {
  const names = skeleton.names.map(csvText);
  const [extraHead, extraCells] = flags.vertices ? [',mesh,vertex', ',,'] : ['', ''];
  return {
    head: [`frame,time,joint,name,x,y,z${extraHead}`],
    frame({ frame, positions, vertices = [] }) {
      const when = `${frame},${clip ? rounded(frame / clip.frameRate, 9) : 0}`;
      return [
        ...triples(positions).map((xyz, joint) => `${when},${joint},${names[joint]},${xyz}${extraCells}`),
        ...vertices.flatMap((all, mesh) =>
          triples(all).map((xyz, vertex) => `${when},,,${xyz},${mesh},${vertex}`),
        ),
      ];
    },
    foot: [],
  };
}

/** A cell that a spreadsheet shows as text, whichever separator it splits on, and never runs as a formula. */
function csvText(text: string): string {
  const inert = text.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
