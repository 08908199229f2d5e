import type { Warning } from '@ossein/core';
import type { Scene } from './scene/open';

/** By an object's type or subtype, what to call things of its kind. */
const UNREAD: ReadonlyMap<string, string> = new Map([
  ['Camera', 'cameras'],
  ['Light', 'lights'],
  ['Constraint', 'constraints'],
  ['NurbsSurface', 'NURBS'],
  ['NurbsCurve', 'NURBS'],
  ['Nurb', 'NURBS'],
  ['Patch', 'patches'],
  ['VertexCacheDeformer', 'vertex caches'],
  ['Audio', 'audio'],
]);

/** What a file holds and a model cannot. */
export function describeDropped({ objects, report }: Scene, unusedImages: ReadonlySet<string>): Warning[] {
  const { file } = report.options;
  const kinds = new Set(
    objects.all
      // Every file of version 6100 has the editor's own cameras.
      .filter(({ name }) => !name.startsWith('Producer '))
      .flatMap(({ type, subtype }) => UNREAD.get(type) ?? UNREAD.get(subtype) ?? []),
  );
  const warnings: Warning[] = [];
  if (kinds.size > 0)
    warnings.push({ code: 'data-dropped', message: `left out ${[...kinds].join(', ')}`, file });
  if (unusedImages.size > 0) {
    const [first] = unusedImages;
    const others = unusedImages.size > 1 ? ` and ${unusedImages.size - 1} more` : '';
    const message = `left out textures for gloss, reflection or the like: "${first}"${others}`;
    warnings.push({ code: 'material-simplified', message, file });
  }
  return warnings;
}
