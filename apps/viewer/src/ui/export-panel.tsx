import type { VNode } from 'preact';
import { capturePicture } from '../render/viewport';
import type { Actor } from '../state/actor';
import { exportActor, saveFile } from '../state/exporting';
import { attempt } from '../state/notices';
import { saveScene } from '../state/scene-file';
import { Group } from './controls';

const FORMATS = [
  ['glb', 'GLB'],
  ['bvh', 'BVH'],
  ['md5mesh', 'MD5'],
] as const;

export function ExportPanel({ actor }: { actor: Actor }): VNode {
  return (
    <>
      <Group title={`Export ${actor.name}`}>
        <div class="row">
          {FORMATS.map(([extension, label]) => (
            <button
              key={extension}
              type="button"
              class="grow"
              onClick={() => attempt(() => exportActor(actor, extension), actor.path)}
            >
              {label}
            </button>
          ))}
        </div>
        <p class="note">GLB and MD5 hold the mesh and every clip; BVH holds the chosen clip.</p>
      </Group>
      <Group title="Scene">
        <button type="button" onClick={() => attempt(saveScene)}>
          Save scene file
        </button>
        <p class="note">Keep it beside the files or folders that you opened, and open it with them.</p>
      </Group>
      <Group title="Picture">
        <button
          type="button"
          onClick={() => attempt(async () => saveFile('ossein.png', await capturePicture()))}
        >
          Save PNG
        </button>
      </Group>
    </>
  );
}
