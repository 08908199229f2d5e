import { asWarnings, type Notice } from '../notice';
import type { Actor } from '../stage/actor';
import { inBackground } from '../work/background';

export function saveFile(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Downloads a character, and returns what the file could not hold. BVH holds only the chosen clip. */
export async function exportActor(actor: Actor, extension: 'glb' | 'bvh' | 'md5mesh'): Promise<Notice[]> {
  const model = actor.model.value;
  const clips = extension === 'bvh' && actor.clip.value ? [actor.clip.value] : model.clips;
  const file = await inBackground(`Exporting ${actor.name}`, 'export', {
    model: { ...model, clips, space: actor.space.value },
    path: `${actor.name.value.replace(/[\\/]/g, '_')}.${extension}`,
  });
  if (!file) return [];
  saveFile(file.path, file.blob);
  return [...asWarnings(actor.source.value.dropped ?? []), ...file.notices];
}
