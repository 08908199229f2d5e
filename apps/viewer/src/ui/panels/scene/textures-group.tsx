import type { VNode } from 'preact';
import { attempt } from '../../../state/notices';
import type { Actor } from '../../../state/stage/actor';
import { assignTexture, chooseTextures } from '../../../state/stage/materials';
import { FileButton, Group, Toggle } from '../../controls/controls';

const SLOTS = [
  ['color', 'Colour'],
  ['normal', 'Normal map'],
] as const;

export function TexturesGroup({ actor }: { actor: Actor }): VNode | null {
  const materials = new Map(actor.model.value.meshes.map(({ material }) => [material.name, material]));
  if (materials.size === 0) return null;
  return (
    <Group title="Textures" folded>
      {[...materials].map(([name, material]) => [
        <p key={name} class="notices">
          {name || 'Unnamed material'}
        </p>,
        SLOTS.map(([slot, label]) => (
          <div key={slot} class="field">
            <span>{label}</span>
            <FileButton
              label={material[`${slot}Texture`]?.name ?? `Choose ${label.toLowerCase()}…`}
              onPick={([file]) => file && attempt(() => assignTexture(actor, name, slot, file), actor.path)}
            />
          </div>
        )),
        material.normalTexture && (
          <Toggle
            key={`${name} green`}
            label="Its green points down (id Tech, DirectX)"
            value={material.normalGreenDown ?? false}
            onChange={(normalGreenDown) => chooseTextures(actor, { material: name, normalGreenDown })}
          />
        ),
      ])}
    </Group>
  );
}
