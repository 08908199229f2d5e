import { detectUnicode } from './decode';

/** The kinds of content that some part of Ossein reads. */
export type ContentKind = 'bvh' | 'md5mesh' | 'md5anim' | 'gltf' | 'fbx' | 'zip' | 'image';

type Signature = readonly [pattern: RegExp, description: string, kind?: ContentKind];

const HTML = 'an HTML page (download the raw file)';

/** Files that are not BVH, MD5 or glTF, whatever text they may hold further on. */
const FOREIGN: readonly Signature[] = [
  [/^Kaydara FBX|^; FBX \d\.|^(;.*[\r\n]\s*)*FBXHeaderExtension/, 'an FBX file', 'fbx'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer (fetch the real file with "git lfs pull")'],
  [/^(<(\?xml|!--)[^>]*>\s*)*<(!doctype html|html|head|body)\b/i, HTML],
  [/^<.*<COLLADA/s, 'a COLLADA file'],
  [/^[^\0]*\snumCuts\s+\d/i, 'an md5camera'],
  [/^\{\\rtf/, 'rich text (save it as plain text)'],
  [/^BLENDER[-_\d]/, 'a Blender file'],
  [/^\0\cE\cV\cG/, 'a macOS resource fork'],
  [/^Rar!/, 'a RAR archive (unpack it first)'],
  [/^7z\xbc\xaf/, 'a 7z archive (unpack it first)'],
  [/^.\x8b[\b]/s, 'a gzip archive (unpack it first)'],
  [/^(PXR-USDC|#usda)/, 'a USD file'],
  [/^Ogawa/, 'an Alembic file'],
];

/** The first that matches holds, so whatever may quote a whole text file comes before the text formats. */
const OTHER: readonly Signature[] = [
  [/^glTF.\0/s, 'a glTF file', 'gltf'],
  [/^PK(\cC\cD|\cE\cF)/, 'a zip archive', 'zip'],
  [/^.PNG\r|^\xff\xd8\xff/, 'an image', 'image'],
  [/^\{.*"(asset|accessors|bufferViews)"\s*:/s, 'a glTF file', 'gltf'],
  [/^[[{]\s*["{]/, 'a JSON file'],
  [/^<(\?xml|!doctype)/i, 'an XML file'],
  [/\bHIERARCHY\s+ROOT\b/i, 'a BVH file', 'bvh'],
  [/^(?=.*?\bMD5Version\s+\d).*?\bnumMeshes\s+\d/is, 'an MD5 file', 'md5mesh'],
  [/^(?=.*?\bMD5Version\s+\d).*?\bnumAnimatedComponents\s+\d/is, 'an MD5 file', 'md5anim'],
  [/\bMD5Version\s/i, 'an MD5 file'],
  [/^<.*<(html|meta|title|script|div)\b/is, HTML],
  [/^:(version|fully-specified|degrees)\b/im, 'an Acclaim ASF or AMC file'],
  [/^\0?([^\0]\0){3}/, 'UTF-32 text (save it as UTF-8)'],
  [/[\0-\b]/, 'a binary file'],
];

/** How much of a file is looked at. A text format's header may follow pages of comments. */
const [SHORT_HEAD, LONG_HEAD] = [1024, 16_384];

/** What a file's first bytes show it to be, whatever it is called. */
export function identifyFile(input: Uint8Array | string): { description?: string; kind?: ContentKind } {
  const [, description, kind] = findForeign(input) ?? find(OTHER, headOf(input, LONG_HEAD)) ?? [];
  return { description, kind };
}

/** What a file is, if it cannot be BVH, MD5 or glTF: "an FBX file", "an empty file" and so on. */
export function describeForeignFile(input: Uint8Array | string): string | undefined {
  return findForeign(input)?.[1];
}

function findForeign(input: Uint8Array | string): Signature | undefined {
  const head = headOf(input, SHORT_HEAD);
  return !head && input.length <= SHORT_HEAD ? [/^$/, 'an empty file'] : find(FOREIGN, head);
}

/** As Latin-1 unless it is plainly Unicode, so that each byte of a binary signature is one character. */
function headOf(input: Uint8Array | string, length: number): string {
  if (typeof input === 'string') return input.slice(0, length).trim();
  const [head, encoding] = [input.subarray(0, length), detectUnicode(input)];
  const text: string = encoding
    ? new TextDecoder(encoding).decode(head)
    : Reflect.apply(String.fromCharCode, undefined, head);
  return text.trim();
}

function find(signatures: readonly Signature[], head: string): Signature | undefined {
  return signatures.find(([pattern]) => pattern.test(head));
}
