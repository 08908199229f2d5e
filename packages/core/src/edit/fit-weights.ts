import { modelHeight } from '../anatomy/height';
import { computePalette, localToModel } from '../math/transforms';
import type { DiagnosticCode } from '../model/diagnostic-codes';
import { skinPositions } from '../model/influences';
import type { Influences, Mesh } from '../model/mesh';
import type { Model } from '../model/model';
import { copyPose, type Pose } from '../model/pose';
import { type Report, rounded } from '../model/report';
import { sampleFrame } from '../playback/sample';

/** A loss under this share of the model's height, or of a vertex's total weight, is rounding. */
const ROUNDING = 1e-5;
/** The work, in vertices times poses, past which only some frames are measured. */
const MEASURING_BUDGET = 1e7;

interface Cause {
  readonly code: DiagnosticCode;
  readonly description: string;
  /** Whether it touches the vertex that owns influences `start` to `end`. */
  affects(influences: Influences, start: number, end: number): boolean;
}

/**
 * The model's meshes with one bind position for each vertex, and positive weights that total 1. What that moves is
 * measured and reported.
 * @param format the name of the format that needs this, for the warnings
 */
export function fitWeights(model: Model, maxInfluences: number, report: Report, format: string): Mesh[] {
  const fitted = model.meshes.map((mesh) => ({
    ...mesh,
    influences: keepHeaviest(mesh.influences, maxInfluences),
  }));
  const causes: Cause[] = [
    {
      code: 'bind-positions-merged',
      description: `have a bind position for each weight, where ${format} has one`,
      affects: ({ positions }, start, end) =>
        !!positions
          ?.subarray(start * 3, end * 3)
          .some((value, i) => value !== positions[start * 3 + (i % 3)]),
    },
    {
      code: 'weights-normalized',
      description: `have weights that are negative or do not total 1, which ${format} forbids`,
      affects: ({ weights }, start, end) => {
        let total = 0;
        for (let i = start; i < end; i++) total += weights[i];
        return weights[end - 1] < 0 || Math.abs(total - 1) > ROUNDING;
      },
    },
    {
      code: 'influences-capped',
      description: `have more than ${maxInfluences} influences`,
      affects: (_, start, end) => end - start > maxInfluences,
    },
  ];

  let moves: Float32Array[] | undefined;
  for (const { code, description, affects } of causes) {
    let count = 0;
    let worst = 0;
    model.meshes.forEach(({ influences }, mesh) => {
      for (let vertex = 0; vertex < influences.offsets.length - 1; vertex++) {
        if (!affects(influences, influences.offsets[vertex], influences.offsets[vertex + 1])) continue;
        moves ??= measureMoves(model, fitted);
        worst = Math.max(worst, moves[mesh][vertex]);
        count++;
      }
    });
    const share = count > 0 ? worst / modelHeight(model) : 0;
    if (share > ROUNDING) {
      report.warn(
        code,
        `${count} vertices ${description}; they move by up to ${rounded(worst)} units, ${rounded(share * 100)}% of the model's height`,
      );
    }
  }
  return fitted;
}

/** Each vertex's heaviest positive weights, scaled to total 1. */
export function keepHeaviest(given: Influences, most: number): Influences {
  const offsets = new Uint32Array(given.offsets.length);
  const joints = new Uint16Array(given.joints.length);
  const weights = new Float32Array(given.weights.length);
  let length = 0;
  for (let vertex = 1; vertex < offsets.length; vertex++) {
    const start = given.offsets[vertex - 1];
    let end = start;
    let total = 0;
    while (end < given.offsets[vertex] && end - start < most && given.weights[end] > 0)
      total += given.weights[end++];
    for (let i = start; i < Math.max(end, start + 1); i++) {
      joints[length] = given.joints[i];
      weights[length++] = end > start ? given.weights[i] / total : 1;
    }
    offsets[vertex] = length;
  }
  return { offsets, joints: joints.subarray(0, length), weights: weights.subarray(0, length) };
}

/** Per mesh and vertex, the farthest that it lies from its exact place, at rest and over the clips. */
function measureMoves(model: Model, fitted: readonly Mesh[]): Float32Array[] {
  const { skeleton, inverseBinds, meshes, clips } = model;
  const moves = meshes.map(({ positions }) => new Float32Array(positions.length / 3));
  const buffers = meshes.map(({ positions }) => [positions.slice(), positions.slice()]);
  const measure = (pose: Pose): void => {
    const palette = computePalette(localToModel(skeleton, pose), inverseBinds);
    moves.forEach((worst, mesh) => {
      const exact = skinPositions(meshes[mesh], palette, buffers[mesh][0]);
      const written = skinPositions(fitted[mesh], palette, buffers[mesh][1]);
      for (let vertex = 0, i = 0; vertex < worst.length; vertex++) {
        let squared = 0;
        for (let axis = 0; axis < 3; axis++, i++) squared += (exact[i] - written[i]) ** 2;
        worst[vertex] = Math.max(worst[vertex], Math.sqrt(squared));
      }
    });
  };
  measure(skeleton.rest);
  const work =
    moves.reduce((sum, { length }) => sum + length, 0) *
    clips.reduce((sum, clip) => sum + clip.frameCount, 0);
  const step = Math.ceil(work / MEASURING_BUDGET);
  const pose = copyPose(skeleton.rest);
  for (const clip of clips) {
    for (let frame = 0; frame < clip.frameCount; frame += step) measure(sampleFrame(clip, frame, pose));
  }
  return moves;
}
