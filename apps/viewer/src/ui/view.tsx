import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { startViewport, viewportStatus } from '../render/viewport';
import { frameAll } from '../state/camera';
import { reading } from '../state/reader';
import { openPicked } from '../state/sources';
import { actors } from '../state/stage';
import { FileButton } from './controls';
import { listenForGestures } from './gestures';
import { IconButton } from './icon-button';
import { showingKeys } from './keys';

export function View(): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const mounted = new AbortController();
    startViewport(canvas.current, mounted.signal);
    listenForGestures(canvas.current, mounted.signal);
    return () => mounted.abort();
  }, []);
  return (
    <div class="view">
      <canvas ref={canvas} aria-label="3D view" />
      <header class="bar">
        <h1>Ossein</h1>
        <FileButton label="Open files" class="primary" onPick={openPicked} />
        <FileButton label="Open folder" class="wide-only" folder onPick={openPicked} />
        <IconButton icon="frame" label="Frame all" class="apart" onClick={frameAll} />
        <IconButton
          icon="help"
          label="Keys and gestures"
          onClick={() => {
            showingKeys.value = true;
          }}
        />
      </header>
      <p class="caption wide-only">
        Drop MD5, BVH or glTF files, folders or zips. They stay on this computer.
      </p>
      <Status />
    </div>
  );
}

function Status(): VNode | null {
  if (reading.value) {
    const { done, total, cancel } = reading.value;
    return (
      <div class="card" role="status">
        <h2>Reading files</h2>
        <progress aria-label="Files read" value={done} max={total} />
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    );
  }
  if (viewportStatus.value === 'unsupported') {
    return (
      <div class="card" role="alert">
        <h2>The 3D view needs WebGL2</h2>
        <p>
          Turn on hardware acceleration in this browser’s settings, or try a current Chrome, Firefox or
          Safari. You can still open, compare and export files.
        </p>
      </div>
    );
  }
  if (viewportStatus.value === 'lost')
    return (
      <p class="card" role="status">
        Waiting for the graphics device to come back…
      </p>
    );
  return actors.value.length === 0 ? <p class="card">Open a file to see it move.</p> : null;
}
