import { pan, turn, zoom } from '../../state/camera/camera';
import { pick } from '../../state/camera/picking';

/** A press that travels fewer pixels than this is a click. */
const CLICK_TRAVEL = 5;

/** Orbits, pans, zooms and picks by mouse and touch, until `signal` aborts. */
export function listenForGestures(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const pointers = new Map<number, PointerEvent>();
  const options = { signal, passive: false };
  let travel = 0;

  const press = (event: PointerEvent): void => {
    canvas.setPointerCapture(event.pointerId);
    travel = pointers.size === 0 && event.button === 0 ? 0 : Infinity;
    pointers.set(event.pointerId, event);
  };
  const move = (event: PointerEvent): void => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    const other = [...pointers.values()].find((pointer) => pointer !== last);
    travel += Math.hypot(dx, dy);
    pointers.set(event.pointerId, event);
    if (other) {
      pan(dx / 2, dy / 2);
      zoom(gap(last, other) / gap(event, other));
    } else if (event.shiftKey || event.buttons > 1) pan(dx, dy);
    else turn(dx, dy);
  };
  const release = (event: PointerEvent): void => {
    if (pointers.delete(event.pointerId) && travel < CLICK_TRAVEL) pick([event.offsetX, event.offsetY]);
  };
  const scroll = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoom(Math.exp(pixels * (event.ctrlKey ? 0.01 : 0.0012)));
  };

  canvas.addEventListener('pointerdown', press, options);
  canvas.addEventListener('pointermove', move, options);
  canvas.addEventListener('pointerup', release, options);
  canvas.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId), options);
  canvas.addEventListener('wheel', scroll, options);
  canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
}

function gap(a: PointerEvent, b: PointerEvent): number {
  return Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
}
