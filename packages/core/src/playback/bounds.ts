import type { SkinningMethod } from '../math/dual-quaternion';
import { computePalette, invertTransforms, localToModel, type Transforms } from '../math/transforms';
import type { Clip } from '../model/clip';
import type { Model } from '../model/model';
import { applyMorphs } from '../model/morphs';
import { copyPose } from '../model/pose';
import { type MorphBounds, measureMorphs, widenByMorphs } from './morph-bounds';
import { sampleFrame } from './sample';

/** An axis-aligned box. */
export interface Bounds {
  readonly min: Float32Array;
  readonly max: Float32Array;
}

/** An empty box: min is above max. */
export function createBounds(): Bounds {
  return { min: new Float32Array(3).fill(Infinity), max: new Float32Array(3).fill(-Infinity) };
}

/** What each joint moves, in the bind pose and with morphs at their defaults. Made once per model, for `posedBounds`. */
export interface SkinBounds {
  /** The joints that move anything. */
  readonly joints: Uint32Array;
  /** For each of them, the centre xyz and half-size xyz of the box around its vertices. */
  readonly boxes: Float32Array;
  /** For each of them, its position xyz and the distance to its farthest vertex. */
  readonly spheres: Float32Array;
  /** Over all vertices: the least and greatest sum of weights, and the greatest sum of their magnitudes. */
  readonly weightSums: readonly [least: number, greatest: number, magnitude: number];
  /** @internal */
  readonly morphs?: MorphBounds;
}

/** Measures a model's meshes; if it has none, its joints and bone tips. */
export function createSkinBounds({
  skeleton,
  inverseBinds,
  meshes,
}: Omit<Model, 'clips' | 'space'>): SkinBounds {
  const binds = invertTransforms(inverseBinds);
  const boxes = new Map<number, Bounds & { radius: number }>();
  const include = (joint: number, points: ArrayLike<number>, p: number): void => {
    let box = boxes.get(joint);
    if (!box) {
      box = { ...createBounds(), radius: 0 };
      boxes.set(joint, box);
    }
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      box.min[axis] = Math.min(box.min[axis], points[p + axis]);
      box.max[axis] = Math.max(box.max[axis], points[p + axis]);
      squared += (points[p + axis] - binds[joint * 12 + axis * 4 + 3]) ** 2;
    }
    box.radius = Math.max(box.radius, Math.sqrt(squared));
  };

  const weightSums: [number, number, number] = [1, 1, 1];
  for (const mesh of meshes) {
    const { positions, influences } = applyMorphs(mesh, skeleton.rest.weights);
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      let sum = 0;
      let magnitude = 0;
      for (let i = influences.offsets[vertex]; i < influences.offsets[vertex + 1]; i++) {
        include(influences.joints[i], positions, vertex * 3);
        if (influences.positions) include(influences.joints[i], influences.positions, i * 3);
        sum += influences.weights[i];
        magnitude += Math.abs(influences.weights[i]);
      }
      weightSums[0] = Math.min(weightSums[0], sum);
      weightSums[1] = Math.max(weightSums[1], sum);
      weightSums[2] = Math.max(weightSums[2], magnitude);
    }
  }
  if (boxes.size === 0) {
    const origins = skeleton.names.map((_, joint) => ({ joint, offset: [0, 0, 0] }));
    for (const { joint, offset } of [...origins, ...skeleton.tips]) {
      const point = [0, 1, 2].map((axis) => rowTimes(binds, joint * 12 + axis * 4, offset, 0));
      include(joint, point, 0);
    }
  }

  const entries = [...boxes];
  const joints = Uint32Array.from(boxes.keys());
  const defaults = skeleton.rest.weights;
  return {
    joints,
    boxes: Float32Array.from(
      entries.flatMap(([, { min, max }]) => [
        ...min.map((low, axis) => (max[axis] + low) / 2),
        ...min.map((low, axis) => (max[axis] - low) / 2),
      ]),
    ),
    spheres: Float32Array.from(
      entries.flatMap(([joint, { radius }]) => [...[3, 7, 11].map((i) => binds[joint * 12 + i]), radius]),
    ),
    weightSums,
    ...(defaults && { morphs: measureMorphs(meshes, joints, defaults) }),
  };
}

function rowTimes(m: Transforms, row: number, points: ArrayLike<number>, p: number): number {
  return m[row] * points[p] + m[row + 1] * points[p + 1] + m[row + 2] * points[p + 2] + m[row + 3];
}

/**
 * A model-space box around the posed meshes, in time proportional to the joints and the morphs in use.
 * A linear blend lies among its joints' boxes. A dual-quaternion blend swings around its joints
 * instead, so their spheres are used, which gives a looser box.
 * @param weights A pose's morph weights; by default those of the rest pose.
 */
export function posedBounds(
  skin: SkinBounds,
  palette: Transforms,
  out: Bounds,
  method: SkinningMethod = 'linear',
  weights?: Float32Array,
): Bounds {
  const { joints, weightSums, morphs } = skin;
  const morphed = weights && morphs && widenByMorphs(skin, morphs, weights);
  const boxes = morphed ? morphs.boxes : skin.boxes;
  const spheres = morphed ? morphs.spheres : skin.spheres;
  const swings = method === 'dual-quaternion';
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < joints.length; i++) {
      const row = joints[i] * 12 + axis * 4;
      const x = palette[row];
      const y = palette[row + 1];
      const z = palette[row + 2];
      const centre = swings ? rowTimes(palette, row, spheres, i * 4) : rowTimes(palette, row, boxes, i * 6);
      const reach = swings
        ? Math.sqrt(x * x + y * y + z * z) * spheres[i * 4 + 3]
        : Math.abs(x) * boxes[i * 6 + 3] + Math.abs(y) * boxes[i * 6 + 4] + Math.abs(z) * boxes[i * 6 + 5];
      if (centre - reach < low) low = centre - reach;
      if (centre + reach > high) high = centre + reach;
    }
    // Weights that do not total 1 scale the blend about the origin. The margin covers float32 rounding.
    const centre = (low + high) / 2;
    const reach = ((high - low) / 2 + (Math.abs(low) + Math.abs(high)) * 1e-6) * weightSums[2];
    out.min[axis] = Math.min(centre * weightSums[0], centre * weightSums[1]) - reach;
    out.max[axis] = Math.max(centre * weightSums[0], centre * weightSums[1]) + reach;
  }
  return out;
}

/** A box around the model at every frame of a clip, and midway between them. */
export function clipBounds(model: Model, clip: Clip, method?: SkinningMethod): Bounds {
  const asked = model.meshes.find(({ skinning }) => skinning === 'dual-quaternion')?.skinning;
  const skin = createSkinBounds(model);
  const pose = copyPose(model.skeleton.rest);
  const palette = new Float32Array(model.inverseBinds.length);
  const posed = createBounds();
  const all = createBounds();
  for (let frame = 0; frame <= clip.frameCount - 1; frame += 0.5) {
    localToModel(model.skeleton, sampleFrame(clip, frame, pose), palette);
    posedBounds(
      skin,
      computePalette(palette, model.inverseBinds, palette),
      posed,
      method ?? asked,
      pose.weights,
    );
    for (let axis = 0; axis < 3; axis++) {
      all.min[axis] = Math.min(all.min[axis], posed.min[axis]);
      all.max[axis] = Math.max(all.max[axis], posed.max[axis]);
    }
  }
  return all;
}
