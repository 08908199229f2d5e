import type { VNode } from 'preact';
import { display } from '../../state/display';
import { bind, Segments } from './controls';

export function SkeletonStyle(): VNode {
  return (
    <Segments
      label="Skeleton style"
      options={[
        ['sticks', 'Sticks'],
        ['spheres', 'Spheres'],
        ['mannequin', 'Mannequin'],
      ]}
      {...bind(display.skeletonStyle)}
    />
  );
}
