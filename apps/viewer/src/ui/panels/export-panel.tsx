import type { VNode } from 'preact';
import { captureVideo } from '../../render/video';
import { capturePicture } from '../../render/viewport';
import { exportActor, outputsFor, saveFile } from '../../state/files/exporting';
import { saveScene } from '../../state/files/scene-file';
import { listNames } from '../../state/names';
import type { Notice } from '../../state/notice';
import type { Actor } from '../../state/stage/actor';
import { duration } from '../../state/timeline';
import { Group } from '../controls/controls';
import { NoticeList } from '../controls/notice-list';
import { useOutcome } from '../controls/use-outcome';

const CAPTURES = [
  { label: 'PNG', capture: capturePicture },
  { label: 'MP4', capture: () => captureVideo('mp4'), moves: true },
  { label: 'WebM', capture: () => captureVideo('webm'), moves: true },
];

async function saveCapture({ label, capture }: (typeof CAPTURES)[number]): Promise<Notice[]> {
  const blob = await capture();
  if (blob) saveFile(`ossein.${label.toLowerCase()}`, blob);
  return [];
}

export function ExportPanel({ actor }: { actor: Actor }): VNode {
  const [exported, runExport] = useOutcome();
  const [saved, runSave] = useOutcome();
  const [captured, runCapture] = useOutcome();
  const outputs = outputsFor(actor);
  const ofMotion = outputs.filter(({ format }) => !format.holds.meshes).map(({ label }) => label);
  return (
    <>
      <Group title={`Export ${actor.name}`}>
        <div class="choices">
          {outputs.map((output) => (
            <button
              key={output.label}
              type="button"
              title={output.format.label}
              onClick={() => runExport(() => exportActor(actor, output))}
            >
              {output.label}
            </button>
          ))}
        </div>
        <p class="note">
          {listNames(ofMotion)} {ofMotion.length > 1 ? 'hold' : 'holds'} the chosen clip. The others hold the
          mesh and every clip.
        </p>
        <NoticeList notices={exported} unfolded />
      </Group>
      <Group title="Picture and video">
        <div class="row">
          {CAPTURES.map((kind) => (
            <button
              key={kind.label}
              type="button"
              class="grow"
              disabled={kind.moves && duration.value === 0}
              onClick={() => runCapture(() => saveCapture(kind))}
            >
              Save {kind.label}
            </button>
          ))}
        </div>
        <p class="note">A video has every frame of the timeline’s range, at the size of the view.</p>
        <NoticeList notices={captured} />
      </Group>
      <Group title="Scene">
        <button type="button" onClick={() => runSave(saveScene)}>
          Save scene file
        </button>
        <p class="note">
          It names the files, and says what each character plays and where it stands. Keep it beside them.
        </p>
        <NoticeList notices={saved} unfolded />
      </Group>
    </>
  );
}
