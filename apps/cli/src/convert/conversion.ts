import { compareMotion, type Model, removeTravel, resampleClip, trimClip, type Warning } from '@ossein/core';
import { type Character, type ExportOptions, type ExportResult, exportCharacter } from '@ossein/io';
import { blaming, findClip, type ReadFlags } from '../load';
import { byteSize, count, rounded } from '../wording';
import { formatOf } from './format';

export interface ConvertFlags extends ReadFlags, ExportOptions {
  readonly output: string;
  /** An extension, without its dot. */
  readonly format?: string;
  readonly force?: boolean;
  readonly jobs?: number;
  readonly join?: boolean;
  readonly clip?: readonly string[];
  readonly trim?: readonly [start: number, end: number];
  readonly fps?: number;
  readonly inPlace?: boolean;
}

export interface Conversion extends ExportResult {
  /** What was read and what is to be written, with sizes. */
  readonly report: string[];
}

/** One character's output files, after the clip operations. */
export async function convertCharacter(
  character: Character,
  path: string,
  flags: ConvertFlags,
  sources: ReadonlyMap<string, Uint8Array>,
): Promise<Conversion> {
  const losses: Warning[] = [];
  const [main] = character.paths;
  const format = formatOf(path);
  const options = { ...flags, limits: flags.limit, trimmedFrom: flags.trim?.[0] };
  const { files, warnings } = await blaming(main, () =>
    exportCharacter({ ...character, model: edit(character, flags, losses) }, path, options),
  );
  if (character.model.meshes.length > 0 && flags.mannequin) {
    losses.push({
      file: main,
      code: 'mannequin-unused',
      message: 'it has a mesh of its own, so it gets no mannequin',
    });
  }
  if (character.model.meshes.length > 0 && character.format !== 'md5' && format.kind === 'md5anim') {
    const message = 'an .md5anim holds no meshes; an .md5mesh as the output gives both';
    losses.push({ file: path, code: 'meshes-dropped', message });
  }
  const read = character.paths.flatMap((source) => sources.get(source)?.length ?? []);
  const others = read.length > 1 ? ` and ${count(read.length - 1, 'more file')}` : '';
  const size = read.length > 0 ? ` (${byteSize(read.reduce((sum, bytes) => sum + bytes))})` : '';
  const written = files.map((file) => `${file.path} (${byteSize(file.bytes.length)})`);
  return {
    files,
    warnings: [
      ...losses,
      ...warnings.map((warning) =>
        /^(space-|off-floor)/.test(warning.code) ? { ...warning, file: main } : warning,
      ),
    ],
    report: [`${main}${others}${size} -> ${written[0]}`, ...written.slice(1).map((file) => `  + ${file}`)],
  };
}

function edit(
  character: Character,
  { clip: names, trim, fps, inPlace, limit }: ConvertFlags,
  losses: Warning[],
): Model {
  const { model } = character;
  if (model.clips.length === 0 && (trim || fps || inPlace)) {
    losses.push({
      file: character.paths[0],
      code: 'no-clip',
      message: 'there is no clip for --trim, --fps or --in-place to change',
    });
  }
  const chosen = names?.map((name) => findClip(character, name)) ?? model.clips;
  const clips = chosen.map((whole) => {
    const trimmed = trim ? trimClip(whole, ...trim) : whole;
    const clip = inPlace ? removeTravel(model, trimmed) : trimmed;
    if (fps === undefined || fps === clip.frameRate) return clip;
    const resampled = resampleClip(clip, fps, limit);
    const pairs = model.skeleton.names.map((_, joint) => [joint, joint] as const);
    const { position, size } = compareMotion(
      { model, clip },
      { model, clip: resampled },
      { keepSpace: true, pairs },
    );
    if (position.worst > size * 1e-4) {
      const share = rounded((position.worst / size) * 100, 2);
      const message = `at ${fps} fps, "${clip.name}" moves joints by up to ${rounded(position.worst, 3)} units (${share}% of the size)`;
      losses.push({ file: character.paths[0], code: 'resampled', message });
    }
    return resampled;
  });
  return { ...model, clips };
}
