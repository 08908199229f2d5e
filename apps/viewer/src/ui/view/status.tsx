import { listFormats } from '@ossein/io';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { lineupSpots, viewportStatus } from '../../render/viewport';
import { formatComparison } from '../../state/compare/formats';
import { showingDemo } from '../../state/files/library';
import { fileName } from '../../state/names';
import { lastSharing } from '../../state/stage/sharing';
import { actors, lineup } from '../../state/stage/stage';
import { type Task, tasks } from '../../state/work/background';
import { IconButton } from '../controls/icon-button';
import { cssColor } from '../format';

/** What stands over the view: work in progress, what has just happened, or why there is nothing to see. */
export function Status(): VNode {
  const busy = tasks.value.length > 0;
  const hasNews = formatComparison.value || lastSharing.value;
  return (
    <>
      <Labels />
      <div class="tasks" role="status">
        {tasks.value.map((task) =>
          task.isModal ? (
            <ModalTask key={task.cancel} task={task} />
          ) : (
            <TaskCard key={task.cancel} task={task} />
          ),
        )}
        {!busy && <News />}
      </div>
      {!busy && !hasNews && showingDemo.value && actors.value.length > 0 && (
        <p class="caption">
          <span class="wide-only">Drop {listFormats()} files, folders or zips here. </span>
          Your files never leave this device.
        </p>
      )}
      <Obstacle busy={busy} />
    </>
  );
}

function TaskCard({ task: { title, progress, cancel } }: { task: Task }): VNode {
  return (
    <div class="task">
      <p>
        {title} {progress?.path && <span class="note">{fileName(progress.path)}</span>}
      </p>
      {progress?.done ? (
        <progress aria-label={title} value={progress.done} max={progress.total} />
      ) : (
        <progress aria-label={title} />
      )}
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function ModalTask({ task }: { task: Task }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={task.title} onClose={task.cancel}>
      <TaskCard task={task} />
    </dialog>
  );
}

function News(): VNode | null {
  const [comparison, sharing] = [formatComparison.value, lastSharing.value];
  if (comparison) {
    return (
      <div class="news">
        <p>{comparison.original.name}, as each format keeps it.</p>
        <button type="button" onClick={comparison.end}>
          Done
        </button>
      </div>
    );
  }
  if (!sharing) return null;
  return (
    <div class="news">
      <p>{sharing.text}</p>
      {sharing.undo && (
        <button type="button" onClick={sharing.undo}>
          Undo
        </button>
      )}
      <IconButton
        icon="close"
        class="quiet"
        label="Close this message"
        onClick={() => {
          lastSharing.value = undefined;
        }}
      />
    </div>
  );
}

function Labels(): VNode {
  return (
    <>
      {lineup.value?.map(({ name, color }, i) => {
        const spot = lineupSpots.value[i];
        return (
          spot && (
            <p key={name} class="label" style={{ left: spot[0], top: spot[1], borderColor: cssColor(color) }}>
              {name}
            </p>
          )
        );
      })}
    </>
  );
}

function Obstacle({ busy }: { busy: boolean }): VNode | null {
  if (viewportStatus.value === 'unsupported') {
    return (
      <div class="card" role="alert">
        <h2>The 3D view needs WebGL2</h2>
        <p class="note">
          Turn on hardware acceleration in this browser’s settings, or try a current Chrome, Firefox or
          Safari. You can still open, compare and export files.
        </p>
      </div>
    );
  }
  if (viewportStatus.value === 'lost') {
    return (
      <p class="card" role="status">
        Waiting for the graphics device to come back…
      </p>
    );
  }
  if (busy || actors.value.length > 0) return null;
  return (
    <div class="card">
      <h2>Open a file to see it move</h2>
      <p class="note">{listFormats()}, loose, in folders or zipped.</p>
    </div>
  );
}
