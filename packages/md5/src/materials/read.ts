import type { Warning } from '@ossein/core';
import { decodeText } from '@ossein/text';
import type { ReadMd5Options } from '../read/syntax';
import type { Md5Material } from './material';

/** A comment, a string, a bracket or comma, or a word, which may be a path. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"([^"\n]*)"?|[{}(),]|(?:[^\s{}(),"/]|\/(?![/*])){1,1024}/g;
/** Declarations of other things, which may stand among the materials. */
const OTHER_KINDS = /^(table|skin|particle|sound|model|entitydef|guide|inlineguide|export)$/i;
const SHORTHANDS = ['diffusemap', 'bumpmap', 'specularmap'];
const IMAGE_SOURCES = /^(map|cubemap|cameracubemap|videomap|soundmap|program|fragmentprogram|\w+rendermap)$/i;

/** One pass of drawing. */
interface Stage {
  /** In lower case: `diffusemap`, `add`, `gl_src_alpha` and so on. */
  readonly blend?: string;
  readonly image?: string;
  /** NaN if it is an expression. */
  readonly alphaTest?: number;
}

/**
 * Reads the materials of an id Tech 4 .mtr file, in order. Whatever does not bear on the colour map, the normal map,
 * transparency or culling is skipped, so no keyword is an error.
 */
export function readMd5Materials(
  input: Uint8Array | string,
  options: ReadMd5Options = {},
): { materials: Md5Material[]; warnings: Warning[] } {
  const { text, warnings } = decodeText(input, options);
  const materials: Md5Material[] = [];
  let heading: string[] = [];
  let body: string[] = [];
  let depth = 0;
  for (const [token, quoted] of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (token === '}' && depth === 1) {
      const name = heading.at(-1);
      if (name && !OTHER_KINDS.test(heading.at(-2) ?? '')) materials.push(readMaterial(name, body));
      [heading, body] = [[], []];
    } else if (depth > 0) body.push(quoted ?? token);
    else if (token !== '{') heading = [...heading.slice(-1), quoted ?? token];
    depth = Math.max(0, depth + Number(token === '{') - Number(token === '}'));
  }
  if (depth > 0) {
    const message = `the declaration of "${heading.at(-1) ?? ''}" has no closing brace; left it out, with all that follows`;
    warnings.push({ file: options.file, code: 'unbalanced-braces', message });
  }
  return { materials, warnings };
}

function readMaterial(name: string, tokens: readonly string[]): Md5Material {
  const stages: Stage[] = [];
  const keywords = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    const word = tokens[at].toLowerCase();
    if (word === '{') {
      const end = tokens.indexOf('}', at);
      stages.push(...readStage(tokens.slice(at + 1, end)));
      at = end < 0 ? tokens.length : end;
    } else if (SHORTHANDS.includes(word)) stages.push({ blend: word, image: mainImage(tokens, at + 1) });
    else keywords.add(word);
  }
  const shown = stages.filter(({ image }) => image);
  // With no lit stage, as on a flame or a pane of glass, the first that draws an image gives the colour.
  const color =
    shown.find(({ blend }) => blend === 'diffusemap') ??
    shown.find(({ blend }) => blend !== 'bumpmap' && blend !== 'specularmap');
  const isBlended = color?.blend === 'blend' || color?.blend === 'gl_src_alpha';
  return {
    name,
    colorMap: color?.image,
    normalMap: shown.find(({ blend }) => blend === 'bumpmap')?.image,
    alphaMode: isBlended ? 'blend' : color?.alphaTest === undefined ? 'opaque' : 'mask',
    alphaCutoff: color?.alphaTest || undefined,
    doubleSided: keywords.has('twosided'),
    invisible: stages.length === 0,
  };
}

/** Nothing for a block that draws nothing. */
function readStage(tokens: readonly string[]): Stage[] {
  const after = (keyword: string): number => tokens.findIndex((token) => token.toLowerCase() === keyword) + 1;
  if (!tokens.some((token) => IMAGE_SOURCES.test(token))) return [];
  const [blend, map, alphaTest] = ['blend', 'map', 'alphatest'].map(after);
  return [
    {
      blend: blend ? tokens[blend]?.toLowerCase() : undefined,
      image: map ? mainImage(tokens, map) : undefined,
      alphaTest: alphaTest ? Number(tokens[alphaTest]) : undefined,
    },
  ];
}

/** The first path in an expression such as `addnormals(a_local.tga, heightmap(a_h.tga, 5))` that is no height map. */
function mainImage(tokens: readonly string[], start: number): string | undefined {
  const calls: string[] = [];
  for (let at = start; at < tokens.length && !SHORTHANDS.includes(tokens[at].toLowerCase()); at++) {
    const token = tokens[at];
    if (tokens[at + 1] === '(') calls.push(tokens[at++].toLowerCase());
    else if (token === ')') calls.pop();
    // Names such as `_white` are images that the engine makes.
    else if (/^[^_,{}]/.test(token) && Number.isNaN(Number(token)) && calls.at(-1) !== 'heightmap')
      return token;
    if (calls.length === 0) break;
  }
  return undefined;
}
