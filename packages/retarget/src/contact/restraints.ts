import type { Address } from '../kernel/calls';
import { SEGMENTS } from '../shape/segments';
import { type Linkage, SHIFTS } from './linkage';
import type { Plan } from './plans';
import type { Span } from './span';

/** The `give` of a part of a correction: of its size, its speed and its acceleration. */
type Gives = readonly [size: number, speed: number, acceleration: number];

/** For the shift along x, y and z, in heights and seconds. */
const SHIFT_GIVES: readonly Gives[] = [
  [0.06, 0.15, 1],
  [0.5, 0.4, 1.5],
  [0.06, 0.15, 1],
];
/** The most that a correction may accelerate a knee or an elbow, and any other hinge, in radians per frame² at 30 a second. */
const [SHARPEST_BEND, SHARPEST_TURN] = [0.045, 0.2];
/** A step that would not show: of a hinge as a share of its `give`, and of the shift in heights. */
const [SETTLED_TURN, SETTLED_SHIFT] = [0.3, 0.005];

/** What keeps each of a plan's parts small and smooth, as a list of the kernel's `Part`. */
export function putRestraints(
  { hinges, shell: { heap } }: Linkage,
  plan: Plan,
  { frameRate, isSketch }: Span,
): Address {
  const parts = plan.parts.map((index) => {
    const hinge = hinges[index - SHIFTS];
    const [size, speed, acceleration] = SHIFT_GIVES[index] ?? [
      hinge.give,
      hinge.give / plan.easing,
      hinge.give / plan.easing ** 2,
    ];
    const isBend = hinge?.frame === 'bend';
    const isKnee = isBend && SEGMENTS[hinge.segment].kind === 'LowerLeg';
    return heap.putRecord(
      { index, isBend: Number(isBend), isKnee: Number(isKnee) },
      {
        size: size ** -2,
        speed: (speed / frameRate) ** -2,
        acceleration: (acceleration / frameRate ** 2) ** -2,
        sharpest:
          hinge && !isSketch
            ? (isBend ? SHARPEST_BEND : SHARPEST_TURN) * Math.min(1, (30 / frameRate) ** 2)
            : Infinity,
        settled: hinge ? SETTLED_TURN * hinge.give : SETTLED_SHIFT,
      },
    );
  });
  return heap.putIntegers(parts);
}
