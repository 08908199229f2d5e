import type { VNode } from 'preact';

const PATHS = {
  play: 'M5 3v10l8-5z',
  pause: 'M5.500 3.500v9M10.500 3.500v9',
  back: 'M10 4 6 8l4 4',
  forward: 'm6 4 4 4-4 4',
  close: 'm4.500 4.500 7 7m0-7-7 7',
  frame: 'M2.500 6V2.500H6m4 0h3.500V6m0 4v3.500H10m-4 0H2.500V10',
  sliders: 'M2.500 5h11m-11 6h11M6 3v4m4 2v4',
  help: 'M5.500 5.500a2.500 2.500 0 1 1 3.700 2.200C8.400 8.200 8 8.700 8 9.700M8 13v.01',
};

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  class?: string;
  onClick(): void;
}

export function IconButton({ icon, label, onClick, ...rest }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class={`icon ${rest.class ?? ''}`}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
