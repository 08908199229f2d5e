import type { VNode } from 'preact';

const PATHS = {
  play: 'M5.5 3.5v9l7-4.5z',
  pause: 'M5.8 4v8M10.2 4v8',
  shown:
    'M1.5 8S4 3.7 8 3.7 14.5 8 14.5 8 12 12.3 8 12.3 1.5 8 1.5 8M8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
  hidden: 'M1.5 7.5S4 11 8 11s6.5-3.5 6.5-3.5M8 11v2M4.2 10 3 11.7M11.8 10l1.2 1.7',
  back: 'M10 4 6 8l4 4',
  forward: 'm6 4 4 4-4 4',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  frame: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  sliders: 'M2.5 5h11m-11 6h11M6 3v4m4 2v4',
  download: 'M8 2.5v8m-3-3 3 3 3-3M3 13.5h10',
  everyone:
    'M5.5 3.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M1.5 13a4 3.5 0 0 1 8 0M10 3.6a2 2 0 0 1 0 3.8m1.5 2.3a4 3.5 0 0 1 3 3.3',
  help: 'M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 9.7M8 13v.01',
};

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  class?: string;
  pressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, pressed, onClick, ...rest }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class={`icon ${rest.class ?? ''}`}
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
