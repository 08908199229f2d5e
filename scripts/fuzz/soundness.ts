import { copyPose, localToModel, type Model, sampleFrame } from '@ossein/core';

export function demand(condition: boolean, what: string): void {
  if (!condition) throw new Error(`unsound ${what}`);
}

/** Throws unless every index is in range, and every pose and vertex is finite. */
export function checkModel({ skeleton, inverseBinds, meshes, clips, space }: Model): void {
  const finite = (...arrays: (Float32Array | undefined)[]): boolean =>
    arrays.every((array) => array?.every(Number.isFinite) ?? true);
  const jointCount = skeleton.names.length;
  demand(
    jointCount > 0 && skeleton.parents.every((parent, joint) => parent >= -1 && parent < joint),
    'parents',
  );
  demand(finite(inverseBinds, localToModel(skeleton, skeleton.rest), skeleton.rest.weights), 'rest pose');
  demand(
    space.metersPerUnit > 0 && space.metersPerUnit < Infinity && space.up[1] !== space.forward[1],
    'space',
  );
  for (const clip of clips) {
    demand(clip.frameCount >= 1 && clip.frameRate > 0 && clip.frameRate < Infinity, 'timing');
    const pose = copyPose(clip.base);
    for (let frame = 0; frame < clip.frameCount; frame += 0.5) {
      demand(finite(localToModel(skeleton, sampleFrame(clip, frame, pose)), pose.weights), 'pose');
      const squares = pose.rotations.reduce((sum, value) => sum + value * value, 0);
      demand(Math.abs(squares - jointCount) < 1e-4, 'rotations');
    }
  }
  for (const {
    positions,
    normals,
    tangents,
    uvs,
    colors,
    indices,
    influences,
    morphTargets = [],
  } of meshes) {
    const { offsets, joints, weights } = influences;
    const vertexCount = positions.length / 3;
    demand(finite(positions, normals, tangents, uvs, colors, weights, influences.positions), 'vertices');
    demand(indices.length % 3 === 0 && indices.every((vertex) => vertex < vertexCount), 'triangles');
    demand(
      offsets[vertexCount] === joints.length && joints.every((joint) => joint < jointCount),
      'influences',
    );
    for (const { morph, vertices, ...offsets } of morphTargets) {
      const ascends = vertices.every((vertex, i) => vertex < (vertices[i + 1] ?? vertexCount));
      demand(
        morph < (skeleton.morphs?.length ?? 0) && ascends && finite(offsets.positions, offsets.normals),
        'morph',
      );
    }
  }
}
