import type { VNode } from 'preact';
import { viewportStatus } from '../../render/viewport';
import { showingDemo } from '../../state/files/library';
import { fileName } from '../../state/names';
import { actors } from '../../state/stage/stage';
import { tasks } from '../../state/work/background';

/** What stands over the view: work in progress, or why there is nothing to see. */
export function Status(): VNode {
  const busy = tasks.value.length > 0;
  return (
    <>
      <div class="tasks" role="status">
        {tasks.value.map(({ title, progress, cancel }) => (
          <div key={cancel} class="task">
            <p>
              {title} {progress && <span class="note">{fileName(progress.path)}</span>}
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
        ))}
      </div>
      {!busy && showingDemo.value && actors.value.length > 0 && (
        <p class="caption">
          <span class="wide-only">Drop MD5, BVH or glTF files, folders or zips here. </span>
          Your files never leave this device.
        </p>
      )}
      <Obstacle busy={busy} />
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
      <p class="note">MD5, BVH or glTF, loose, in folders or zipped.</p>
    </div>
  );
}
