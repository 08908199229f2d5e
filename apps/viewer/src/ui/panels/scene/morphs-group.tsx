import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Actor } from '../../../state/stage/actor';
import { Group, Search } from '../../controls/controls';

export function MorphsGroup({ actor }: { actor: Actor }): VNode | null {
  const search = useSignal('');
  const { skeleton, meshes } = actor.dressed.value;
  // A VRM lists every standard expression, also those for which it has no shape.
  const empty = skeleton.expressions?.filter(({ weights }) => weights.length === 0).map(({ name }) => name);
  const names = actor.morphNames.value.filter((name) => !empty?.includes(name));
  if (names.length === 0 || meshes.length === 0) return null;
  const held = actor.weights.value;
  const found = names.filter((name) => name.toLowerCase().includes(search.value.toLowerCase()));
  const restingWeight = (name: string): number =>
    skeleton.rest.weights?.[skeleton.morphs?.indexOf(name) ?? -1] ?? 0;
  return (
    <Group title="Morphs" folded>
      {names.length > 1 && <Search label="Search morphs" text={search} />}
      <div class="list morphs">
        {found.map((name) => (
          <label key={name} class={held.has(name) ? 'held' : undefined} title={name}>
            <span>{name}</span>
            <input
              type="range"
              aria-label={name}
              max={1}
              step={0.01}
              value={held.get(name) ?? restingWeight(name)}
              onInput={(event) => {
                actor.weights.value = new Map(held).set(name, event.currentTarget.valueAsNumber);
              }}
            />
          </label>
        ))}
      </div>
      {found.length === 0 && <p class="note">No morph has that in its name.</p>}
      {held.size > 0 && (
        <button
          type="button"
          onClick={() => {
            actor.weights.value = new Map();
          }}
        >
          Let the clip set them again
        </button>
      )}
    </Group>
  );
}
