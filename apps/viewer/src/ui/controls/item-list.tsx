import type { ComponentChildren, VNode } from 'preact';

function moveChoice(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!direction) return;
  event.preventDefault();
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('.item')];
  const next = items[items.findIndex((item) => item.matches(':focus')) + direction];
  next?.focus();
  if (next?.ariaPressed === 'false') next.click();
}

/** Holds `.item` buttons, of which the up and down arrows choose the next. */
export function ItemList({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="list" role="toolbar" aria-orientation="vertical" aria-label={label} onKeyDown={moveChoice}>
      {children}
    </div>
  );
}
