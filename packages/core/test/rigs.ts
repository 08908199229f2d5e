import { bakeClip, createMaterial, createModel, createPose, GLTF_SPACE, packInfluences } from '@ossein/core';

/** A skeleton from rows of name, parent and offset. */
export function skeletonOf(rows) {
  const rest = createPose(rows.length);
  rest.translations.set(rows.flatMap((row) => row[2]));
  return {
    names: rows.map((row) => row[0]),
    parents: Int32Array.from(rows, (row) => row[1]),
    rest,
    tips: [],
  };
}

export const arm = skeletonOf([
  ['shoulder', -1, [0, 1, 0]],
  ['elbow', 0, [1, 0, 0]],
  ['wrist', 1, [1, 0, 0]],
]);
export const armModel = createModel({ skeleton: arm, space: GLTF_SPACE });

/** The quaternion for a turn about axis 0, 1 or 2. */
export function about(axis, degrees) {
  const rotation = [0, 0, 0, Math.cos((degrees * Math.PI) / 360)];
  rotation[axis] = Math.sin((degrees * Math.PI) / 360);
  return rotation;
}

/** A one-second clip at 10 fps, posed by time. */
export function oneSecond(poseAt, skeleton = arm) {
  return bakeClip({ name: 'test', frameRate: 10, frameCount: 11 }, skeleton.rest, (frame, pose) =>
    poseAt(frame / 10, pose),
  );
}

/** Loose points with five influences each, which have their own positions and total `weightSum` on average. */
export function randomMesh(random, jointCount, weightSum) {
  const positions = Float32Array.from({ length: 150 }, () => random() * 2 - 1);
  const influences = packInfluences(50, (vertex, add) => {
    for (let i = 0; i < 5; i++) {
      const own = positions.slice(vertex * 3, vertex * 3 + 3).map((value) => value + random() * 0.1);
      add(Math.floor(random() * jointCount), random() * 0.4 * weightSum, ...own);
    }
  });
  const [normals, tangents, uvs] = [150, 200, 100].map((length) => new Float32Array(length));
  return {
    name: '',
    positions,
    normals,
    tangents,
    uvs,
    indices: new Uint32Array(),
    influences,
    material: createMaterial(''),
  };
}

/** The arm with three morphs, of which `brow` is at 0.25 by default, and an expression. */
export const face = {
  ...arm,
  rest: { ...arm.rest, weights: Float32Array.of(0, 0, 0.25) },
  morphs: ['smile', 'lid', 'brow'],
  expressions: [
    {
      name: 'happy',
      weights: [
        { morph: 0, weight: 1 },
        { morph: 1, weight: 0.5 },
      ],
    },
  ],
};
