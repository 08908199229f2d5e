export const CROWD_CAPACITY = 1000;

const SPACING = 0.85;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** How far from the original the farthest of `count` copies stands, in metres. */
export function crowdReach(count: number): number {
  return SPACING * Math.sqrt(count + 4);
}

/** A copy's place on a sunflower spiral, so that adding copies never moves the others. */
export function crowdOffset(index: number): [x: number, y: number, z: number] {
  const radius = crowdReach(index);
  return [radius * Math.sin(index * GOLDEN_ANGLE), 0, radius * Math.cos(index * GOLDEN_ANGLE)];
}
