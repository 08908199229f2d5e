import { OsseinError, type Warning } from '@ossein/core';
import { type Md5Material, readMd5Materials } from '@ossein/md5';
import type { ReadJob } from '../format';
import { extensionOf, fold, tidy } from '../paths';

/** The game's own hulls, which a mod uses and does not declare. */
const COMMON_HULL = /^textures\/common\/(collision|shadow|nodraw|\w*clip)/;

/** A mod has hundreds of meshes, and each asks every .mtr file. */
const parsed = new WeakMap<Uint8Array, { byName: Map<string, Md5Material>; warnings: Warning[] }>();

/** The engine ignores case, the kind of slash and the extension. */
function keyOf(shader: string): string {
  return tidy(fold(shader.trim())).replace(/\.[a-z]\w{2,3}$/, '');
}

/** For each of some shaders that has one, its declaration in the nearest .mtr file. */
export async function findMaterials(
  shaders: readonly string[],
  { around, limits, encoding }: ReadJob,
  warnings: Warning[],
): Promise<Map<string, Md5Material>> {
  const found = new Map<string, Md5Material>();
  const files = (await around.rings()).flat().filter((path) => extensionOf(path) === 'mtr');
  for (const file of files) {
    const open = shaders.filter((shader) => !found.has(shader));
    if (open.length === 0) break;
    try {
      const bytes = await around.peek(file);
      if (!bytes) continue;
      let contents = parsed.get(bytes);
      if (!contents) {
        const { materials, warnings } = readMd5Materials(bytes, { limits, encoding });
        // Of two declarations, the first holds.
        contents = { byName: new Map(materials.reverse().map((each) => [keyOf(each.name), each])), warnings };
        parsed.set(bytes, contents);
      }
      const { byName } = contents;
      const declared = open.flatMap((shader) => {
        const material = byName.get(keyOf(shader));
        return material ? [[shader, material] as const] : [];
      });
      if (declared.length === 0) continue;
      for (const [shader, material] of declared) found.set(shader, material);
      around.used.add(file);
      // A comment in a legacy code page is no reason to warn.
      const faults = contents.warnings.filter(({ code }) => code !== 'encoding-guessed');
      warnings.push(...faults.map((warning) => ({ ...warning, file })));
    } catch (error) {
      if (!(error instanceof OsseinError)) throw error;
      warnings.push({ file, code: 'file-skipped', message: `${error.reason}; skipped it` });
    }
  }
  for (const name of files.length > 0 ? shaders : []) {
    if (!found.has(name) && COMMON_HULL.test(keyOf(name)))
      found.set(name, { name, alphaMode: 'opaque', doubleSided: false, invisible: true });
  }
  return found;
}
