import type { WriteResult } from '@ossein/core';
import { printable } from '@ossein/text';
import type { Md5Material } from './material';

/** Writes an .mtr file. The engine reads those that are in a game's `materials` folder. */
export function writeMd5Materials(materials: readonly Md5Material[]): WriteResult {
  const text = materials
    .map((material) => `${word(material.name)}\n{\n${bodyOf(material).join('')}}\n`)
    .join('\n');
  return { bytes: new TextEncoder().encode(text), warnings: [] };
}

function bodyOf({
  colorMap,
  normalMap,
  alphaMode,
  alphaCutoff = 0.5,
  doubleSided,
  invisible,
}: Md5Material): string[] {
  const color = word(colorMap ?? '_white');
  const stage = (...lines: string[]): string[] => ['{', ...lines.map((line) => `\t${line}`), '}'];
  const lines = {
    opaque: [`diffusemap ${color}`],
    mask: stage('blend diffusemap', `map ${color}`, `alphaTest ${alphaCutoff}`),
    blend: ['translucent', ...stage('blend blend', `map ${color}`)],
  }[alphaMode];
  if (normalMap) lines.unshift(`bumpmap ${word(normalMap)}`);
  if (doubleSided) lines.unshift('twoSided');
  return invisible ? [] : lines.map((line) => `\t${line}\n`);
}

/** In quotes unless it is a plain path. The format has no escapes. */
function word(text: string): string {
  return /^[a-z_](\/?[\w.])*$/i.test(text) ? text : `"${printable(text).replaceAll('"', "'")}"`;
}
