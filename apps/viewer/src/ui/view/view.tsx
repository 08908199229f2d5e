import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { startViewport } from '../../render/viewport';
import { frameAll } from '../../state/camera/framing';
import { display } from '../../state/display';
import { openPicked } from '../../state/files/sources';
import { visibleActors } from '../../state/stage/stage';
import { FileButton } from '../controls/controls';
import { IconButton } from '../controls/icon-button';
import { SkeletonStyle } from '../controls/skeleton-style';
import { listenForGestures } from './gestures';
import { showingKeys } from './keys';
import { Status } from './status';

export function View(): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const mounted = new AbortController();
    startViewport(canvas.current, mounted.signal);
    listenForGestures(canvas.current, mounted.signal);
    return () => mounted.abort();
  }, []);
  const showsSkeleton = visibleActors.value.some(
    (actor) => display.skeleton.value || !display.mesh.value || actor.model.value.meshes.length === 0,
  );
  return (
    <div class="view">
      <canvas ref={canvas} aria-label="3D view" />
      <header class="bar">
        <h1>Ossein</h1>
        <FileButton label="Open files" class="primary" onPick={openPicked} />
        <FileButton label="Open folder" class="wide-only" folder onPick={openPicked} />
        <div class="apart">
          {showsSkeleton && (
            <div class="wide-only">
              <SkeletonStyle />
            </div>
          )}
        </div>
        <IconButton icon="frame" label="Frame all" onClick={frameAll} />
        <IconButton
          icon="help"
          label="Keys and gestures"
          onClick={() => {
            showingKeys.value = true;
          }}
        />
      </header>
      <Status />
    </div>
  );
}
