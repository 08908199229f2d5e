import type { SkinningMethod } from '@ossein/core';
import { signal } from '@preact/signals';

export type SkeletonStyle = 'mannequin' | 'sticks' | 'spheres';
export type Approximation = 'four-weights' | 'inverse-bind' | 'dual-quaternion';
export type Surface = 'material' | 'color' | 'weights' | Approximation;

export const inPlace = signal(false);

/** How the stage is drawn. */
export const display = {
  mesh: signal(true),
  /** Whether characters with a mesh show their skeleton too. The others always do. */
  skeleton: signal(false),
  skeletonStyle: signal<SkeletonStyle>('sticks'),
  surface: signal<Surface>('material'),
  bindPose: signal(false),
  wireframe: signal(false),
  normals: signal(false),
  bounds: signal(false),
  culling: signal(true),
  shadows: signal(true),
  axes: signal(false),
  trail: signal(true),
  skinner: signal<'gpu' | 'cpu'>('gpu'),
  /** Undefined leaves each mesh to the method that its file asks for. */
  method: signal<SkinningMethod | undefined>(undefined),
  /** Copies of the selected character, itself included. */
  crowd: signal(1),
};

/** What the renderer last measured. Times are in milliseconds, and are known only while playing. */
export const frameStats = signal<{ drawCalls: number; times?: { frame: number; script: number } }>({
  drawCalls: 0,
});
