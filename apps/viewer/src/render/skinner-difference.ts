import { createSkinner } from '@ossein/skin-cpu';
import { createGpuSkinner } from '@ossein/skin-webgl2';
import { measureDistances, POSITIONS_ONLY } from '../state/compare/skinning-error';
import { display } from '../state/display';
import type { PosedActor } from '../state/stage/posed-actor';
import type { GL } from './program';

/** The greatest distance between a vertex skinned on the CPU and read back from the GPU, in file units. */
export function skinnerDifference(gl: GL, { model, palette, pose }: PosedActor): number {
  const method = display.method.value;
  const gpu = createGpuSkinner(gl, model, { method });
  gpu.setPalette(palette, pose.weights);
  const differences = model.meshes.map((mesh) => {
    const cpu = createSkinner(mesh, { ...POSITIONS_ONLY, method });
    cpu.skin(palette, pose.weights);
    const worst = measureDistances(cpu.positions, gpu.capture(mesh).positions, 1);
    cpu.dispose();
    return worst;
  });
  gpu.dispose();
  return Math.max(0, ...differences);
}
