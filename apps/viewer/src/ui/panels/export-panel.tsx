import type { VNode } from 'preact';
import { capturePicture } from '../../render/viewport';
import { exportActor, saveFile } from '../../state/files/exporting';
import { saveScene } from '../../state/files/scene-file';
import { attempt } from '../../state/notices';
import type { Actor } from '../../state/stage/actor';
import { Group } from '../controls/controls';
import { NoticeList } from '../controls/notice-list';
import { useOutcome } from '../controls/use-outcome';

const FORMATS = [
  ['glb', 'GLB'],
  ['bvh', 'BVH'],
  ['md5mesh', 'MD5'],
] as const;

export function ExportPanel({ actor }: { actor: Actor }): VNode {
  const [exported, runExport] = useOutcome();
  const [saved, runSave] = useOutcome();
  return (
    <>
      <Group title={`Export ${actor.name}`}>
        <div class="row">
          {FORMATS.map(([extension, label]) => (
            <button
              key={extension}
              type="button"
              class="grow"
              onClick={() => runExport(() => exportActor(actor, extension))}
            >
              {label}
            </button>
          ))}
        </div>
        <p class="note">GLB and MD5 hold the mesh and every clip; BVH holds the chosen clip.</p>
        <NoticeList notices={exported} unfolded />
      </Group>
      <Group title="Scene">
        <button type="button" onClick={() => runSave(saveScene)}>
          Save scene file
        </button>
        <p class="note">It names the files and says where each character stands. Keep it beside them.</p>
        <NoticeList notices={saved} unfolded />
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
