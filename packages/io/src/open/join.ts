import { adoptClips, bindClip, type Clip, claimName, fitRig, type Model, type Warning } from '@ossein/core';
import type { Character } from './open';
import { nearness } from './pair';

/** What exporters call any clip. */
const NO_NAME = /(^|\|)(mixamo\.com|Take 001|Unreal Take)($|\|)/;

/** Outweighs all else that makes one host better than another. */
const MESH_BONUS = 4;

/** A character that another's clips can be played on. */
interface Host {
  readonly host: Character;
  readonly score: number;
  adopt(): { clips: readonly Clip[]; warnings: readonly Warning[] };
}

/**
 * Gives the clips of one file to a character of the same rig in another, whatever their formats, units, axes,
 * namespaces and stored poses. A motion of another rig stays a character of its own, with an `animation-unpaired`
 * warning. Characters that gain nothing are returned as they are.
 * @param which `motions` joins files that have clips and no mesh to those that have a mesh. `all` makes as few
 * characters as it can: bare skeletons join each other, and so do files that repeat one mesh.
 */
export function joinCharacters(
  characters: readonly Character[],
  which: 'motions' | 'all' = 'motions',
): { characters: Character[]; warnings: Warning[] } {
  const dressed = characters.filter(({ model }) => model.meshes.length > 0);
  const bare = characters.filter(({ model }) => model.meshes.length === 0);
  /** Each character that remains, with the clips that each file gives it. */
  const hosts = new Map<Character, Map<Character, readonly Clip[]>>();
  const warnings: Warning[] = [];
  for (const guest of [...dressed, ...bare]) {
    const { meshes, clips } = guest.model;
    const isMotion = meshes.length === 0 && clips.length > 0;
    const candidates = [...hosts.keys()].filter(({ model }) =>
      which === 'all'
        ? meshes.length === 0 || hasSameMeshes(model, guest.model)
        : isMotion && model.meshes.length > 0,
    );
    const found = candidates.flatMap((host) => consider(guest, host) ?? []);
    const top = Math.max(...found.map(({ score }) => score));
    const [file] = guest.paths;
    // Several may suit it equally, as a body and its armour do.
    for (const { host, adopt } of found.filter(({ score }) => score === top)) {
      const adopted = adopt();
      hosts.get(host)?.set(guest, adopted.clips);
      const fresh = adopted.warnings.filter(
        ({ message }) => !warnings.some((said) => said.file === file && said.message === message),
      );
      warnings.push(...fresh.map((warning) => ({ ...warning, file })));
    }
    if (found.length > 0) continue;
    hosts.set(guest, new Map([[guest, clips]]));
    if (isMotion && dressed.length > 0) warnings.push(describeUnpaired(file, dressed[0].paths[0]));
  }
  return {
    characters: characters.flatMap((host) => {
      const clipsByFile = hosts.get(host);
      if (!clipsByFile) return [];
      return clipsByFile.size === 1 ? host : merge(host, characters, clipsByFile, warnings);
    }),
    warnings,
  };
}

function consider(guest: Character, host: Character): Host | undefined {
  const [motion, character] = [guest.model, host.model];
  const fit = fitRig(motion, character);
  const hasMesh = character.meshes.length > 0;
  const standing = (hasMesh ? MESH_BONUS : 0) + nearness(guest.paths[0], host.paths[0]);
  // With no skin to fit, the takes of one capture set-up stay exact, each on the bones of its own performer.
  const isOtherPerformer =
    fit && (!fit.isSameBuild || (fit.factor !== 1 && Math.abs(Math.log2(fit.factor)) < 1));
  if (
    guest.format === host.format &&
    hasSameJoints(motion, character) &&
    (!fit || (!hasMesh && isOtherPerformer))
  )
    return { host, score: standing + 1, adopt: () => takeAsTheyAre(motion, character) };
  if (!fit) return undefined;
  const share = fit.sources.filter((source) => source >= 0).length / motion.skeleton.names.length;
  const score = standing + share + (fit.isSameBuild ? 1 : 0);
  return { host, score, adopt: () => adoptClips(motion, character, fit) };
}

function takeAsTheyAre({ skeleton, clips }: Model, character: Model): ReturnType<Host['adopt']> {
  const bound = clips.map((clip) => bindClip(clip, skeleton, character.skeleton));
  const warnings = bound.flatMap((each) => each.warnings);
  if (character.meshes.length > 0) {
    const message =
      "it has the character's joints, but its bones point other ways; if it looks wrong, retarget it";
    warnings.push({ code: 'build-differs', message });
  }
  return { clips: bound.map(({ clip }) => clip), warnings };
}

function hasSameJoints({ skeleton: a }: Model, { skeleton: b }: Model): boolean {
  return (
    a.names.length === b.names.length &&
    a.names.every((name, i) => name === b.names[i] && a.parents[i] === b.parents[i])
  );
}

/** As when each clip was downloaded with its skin. */
function hasSameMeshes(a: Model, b: Model): boolean {
  const summarize = ({ meshes }: Model): string =>
    JSON.stringify(
      meshes.map(({ positions, indices, material }) => [
        positions.length,
        indices.length,
        material.color,
        material.colorTexture?.bytes.length,
      ]),
    );
  return summarize(a) === summarize(b);
}

/** The clips go in the order of their files. */
function merge(
  host: Character,
  characters: readonly Character[],
  clipsByFile: ReadonlyMap<Character, readonly Clip[]>,
  warnings: Warning[],
): Character {
  const taken = new Map(host.model.clips.map(({ name }) => [name, 1]));
  const members = characters.filter((character) => clipsByFile.has(character));
  const clips = members.flatMap((member) => {
    const given = clipsByFile.get(member) ?? [];
    if (member === host) return given;
    return given.map((clip) => {
      const wanted =
        given.length === 1 && (NO_NAME.test(clip.name) || taken.has(clip.name)) ? member.name : clip.name;
      const name = claimName(wanted, taken);
      if (name !== clip.name && !NO_NAME.test(clip.name)) {
        const message = `there is a clip "${clip.name}" already, so this one is "${name}"`;
        warnings.push({ file: member.paths[0], code: 'clip-renamed', message });
      }
      return { ...clip, name };
    });
  });
  return {
    ...host,
    model: { ...host.model, clips },
    paths: [...new Set([host, ...members].flatMap(({ paths }) => paths))],
  };
}

function describeUnpaired(file: string, character: string): Warning {
  const command = retargetCommand([file], character, 'out.glb');
  const message = `this is a motion of another rig; to put it on the character, run: ${command}`;
  return { file, code: 'animation-unpaired', message };
}

/** The command line, quoted so that it can be pasted into a shell. */
export function retargetCommand(motions: readonly string[], character: string, output: string): string {
  const quote = (word: string): string => {
    if (/^[\p{L}\p{N}_@+=:,./-]+$/u.test(word)) return word;
    // Double quotes suit every shell, but some expand these within them.
    return /["$`!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
  };
  return ['ossein', 'retarget', ...motions, '--to', character, '-o', output].map(quote).join(' ');
}
