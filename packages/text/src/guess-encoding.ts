import { isLetter } from './ascii';
import { findNonAscii } from './bytes';

const SAMPLE_BYTES = 1 << 18;
/** A code page is suspected only if more than this share of the text falls among its everyday characters. */
const LEAST_EVERYDAY = 0.4;

/** Where a code page keeps its everyday characters, and how many of them it takes to suspect it. */
type CodePage = readonly [
  label: string,
  firstLead: number,
  lastLead: number,
  firstTrail: number,
  fewest: number,
];

/** The first wins a tie. Hangul lies within the range of hanzi, so a short name is taken for Chinese. */
const DOUBLE_BYTE: readonly CodePage[] = [
  ['shift_jis', 0x81, 0x98, 0x40, 1],
  ['euc-kr', 0xb0, 0xc8, 0xa1, 4],
  ['gbk', 0xb0, 0xd7, 0xa1, 1],
  ['big5', 0xa4, 0xc6, 0x40, 1],
];

/** A `TextDecoder` label for text with no byte-order mark. */
export function guessEncoding(bytes: Uint8Array): string {
  const first = findNonAscii(bytes);
  if (first < 0) return 'utf-8';
  const sample = bytes.subarray(Math.max(first - 1, 0), first + SAMPLE_BYTES);
  if (decodes(sample, 'utf-8')) return 'utf-8';

  let guess = 'windows-1252';
  let best = LEAST_EVERYDAY;
  for (const page of DOUBLE_BYTE) {
    const share = everydayShare(sample, page);
    if (share > best && decodes(sample, page[0])) {
      guess = page[0];
      best = share;
    }
  }
  return guess;
}

/** Of the pairs of bytes that are not ASCII. Those that look like part of a Latin word count against. */
function everydayShare(sample: Uint8Array, [, firstLead, lastLead, firstTrail, fewest]: CodePage): number {
  let pairs = 0;
  let everyday = 0;
  for (let i = 0, pairEnd = 0; i < sample.length; i++) {
    const lead = sample[i];
    if (lead < 128) continue;
    const before = i > pairEnd ? sample[i - 1] : 0;
    const trail = sample[++i];
    pairEnd = i + 1;
    const inWord = isLetter(before)
      ? trail < 128 || isLetter(sample[pairEnd])
      : trail < 128 && isLetter(sample[pairEnd]);
    pairs++;
    if (lead >= firstLead && lead <= lastLead && trail >= firstTrail && !inWord) everyday++;
  }
  return everyday < fewest ? 0 : everyday / pairs;
}

function decodes(sample: Uint8Array, label: string): boolean {
  try {
    new TextDecoder(label, { fatal: true }).decode(sample, { stream: true });
    return true;
  } catch {
    return false;
  }
}
