import type { Vector3 } from '@ossein/core';

/** Unit vectors spread evenly over the upper half of a sphere, on a spiral. With their opposites they cover it. */
export function spreadDirections(count: number): Vector3[] {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return Array.from({ length: count }, (_, i) => {
    const y = (i + 0.5) / count;
    const radius = Math.sqrt(1 - y * y);
    return [radius * Math.cos(i * goldenAngle), y, radius * Math.sin(i * goldenAngle)];
  });
}
