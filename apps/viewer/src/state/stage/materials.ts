import { type ChosenTextures, withChosenTextures } from '@ossein/scene';
import type { Actor } from './actor';

/** Changes what is chosen for every mesh of an actor whose material has a name. Throws if an image is no image. */
export function chooseTextures(
  actor: Actor,
  change: ChosenTextures,
  added: ReadonlyMap<string, Uint8Array> = new Map(),
): void {
  const before = actor.textures.value;
  const earlier = before.chosen.find(({ material }) => material === change.material);
  const chosen = [...before.chosen.filter((other) => other !== earlier), { ...earlier, ...change }];
  const used = new Set(chosen.flatMap(({ color, normal }) => [color, normal]));
  const images = new Map([...before.images, ...added].filter(([path]) => used.has(path)));
  withChosenTextures(actor.source.value.model, [change], images);
  actor.textures.value = { chosen, images };
}

export async function assignTexture(
  actor: Actor,
  material: string,
  slot: 'color' | 'normal',
  file: File,
): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const change = { material, [slot]: file.name, ...(slot === 'normal' && { normalGreenDown: undefined }) };
  chooseTextures(actor, change, new Map([[file.name, bytes]]));
}
