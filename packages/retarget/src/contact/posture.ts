import type { Address } from '../kernel/calls';
import type { Beat } from './beat';
import type { Linkage } from './linkage';
import { Shape } from './shape';
import type { Span } from './span';

/** A draft with a correction. It is posed again and again in the same memory. */
export class Posture {
  readonly address: Address;
  readonly shape: Shape;

  constructor({ shell: { surface }, hinges, address }: Linkage) {
    const { heap } = surface;
    this.shape = new Shape(surface);
    this.address = heap.putRecord(
      { linkage: address, shape: this.shape.address, axes: heap.allocate(hinges.length * 24) },
      { frame: 0 },
    );
  }

  set({ draft, frame }: Pick<Beat, 'draft' | 'frame'>, corrections: Span['corrections']): Shape {
    const { kernel } = this.shape.surface.heap;
    kernel.setPosture(
      this.address,
      draft,
      frame,
      corrections[Math.floor(frame)],
      corrections[Math.ceil(frame)],
    );
    return this.shape;
  }
}
