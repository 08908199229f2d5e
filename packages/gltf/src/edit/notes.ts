import type { Extensible } from '../file/json';

/** Sets or clears one of our notes in `extras.ossein`. Where the extras are all someone else's, they are left alone. */
export function setNote(owner: Extensible, key: string, value: unknown): void {
  const notes = owner.extras?.ossein;
  if (notes instanceof Object) owner.extras = { ...owner.extras, ossein: { ...notes, [key]: value } };
  else if (owner.extras === undefined && value !== undefined) owner.extras = { ossein: { [key]: value } };
}
