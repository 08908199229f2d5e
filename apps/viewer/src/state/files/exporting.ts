import type { Clip } from '@ossein/core';
import { type Character, formatOfPath } from '@ossein/io';
import type { Notice } from '../notice';
import type { Actor } from '../stage/actor';
import { inBackground } from '../work/background';
import { OUTPUTS, type Output } from './outputs';

export function saveFile(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The ways in which an actor can be written. */
export function outputsFor(actor: Actor): Output[] {
  const meets = {
    humanoid: () => actor.clip.value && actor.isHumanoid.value,
    vrm: () => formatOfPath(actor.path)?.needs === 'vrm',
  };
  return OUTPUTS.filter(({ format: { needs } }) => !needs || meets[needs]());
}

/** An actor as the user has made it, with these clips. */
export function characterOf(actor: Actor, clips: readonly Clip[]): Character {
  return { ...actor.source.value, name: actor.name.value, model: { ...actor.model.value, clips } };
}

/** Downloads a character, and returns what the file could not hold. A format of motion alone gets the chosen clip. */
export async function exportActor(actor: Actor, output: Output): Promise<Notice[]> {
  const clips = !output.format.holds.meshes && actor.clip.value ? [actor.clip.value] : actor.clips.value;
  const file = await inBackground(`Exporting ${actor.name}`, 'export', {
    character: characterOf(actor, clips),
    output,
  });
  if (file) saveFile(file.path, file.blob);
  return file?.notices ?? [];
}
