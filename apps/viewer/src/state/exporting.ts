import { characterSpace } from '@ossein/scene';
import { zipSync } from 'fflate';
import type { Actor } from './actor';
import { asWarnings, report } from './notices';

export function saveFile(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Downloads a character, zipped if the format takes several files. BVH holds only the chosen clip. */
export async function exportActor(actor: Actor, extension: 'glb' | 'bvh' | 'md5mesh'): Promise<void> {
  const { exportModel } = await import('@ossein/io');
  const model = actor.model.value;
  const clips = extension === 'bvh' && actor.clip.value ? [actor.clip.value] : model.clips;
  const space = characterSpace(actor.placement.value, model.space);
  const stem = actor.name.replace(/[\\/]/g, '_');
  const { files, warnings } = await exportModel({ ...model, clips, space }, `${stem}.${extension}`);
  report(asWarnings(warnings.map((warning) => ({ ...warning, file: actor.path }))));
  const single = files.length === 1;
  const bytes = single ? files[0].bytes : zipSync(Object.fromEntries(files.map((f) => [f.path, f.bytes])));
  saveFile(single ? files[0].path : `${stem}.zip`, new Blob([bytes.slice()]));
}
