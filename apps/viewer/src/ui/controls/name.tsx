import type { VNode } from 'preact';

/** After a separator, or before a capital. */
const BETWEEN_WORDS = /(?<=[_.@|-])|(?<=\p{Ll})(?=\p{Lu})/u;

/** A file's or a clip's name, which may wrap between its words. Long names often differ only at their ends. */
export function Name({ text }: { text: string }): VNode {
  return (
    <span class="name">{text.split(BETWEEN_WORDS).map((word, i) => [i > 0 && <wbr key={i} />, word])}</span>
  );
}
