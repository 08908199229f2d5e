import { computePalette, copyPose, localToModel, sampleFrame, skinPositions } from '@ossein/core';

/** Each mesh's skinned positions at a frame, or at rest without a clip. */
export function skinned(model, clip?, frame = 0) {
  const { skeleton, inverseBinds, meshes } = model;
  const pose = clip ? sampleFrame(clip, frame, copyPose(skeleton.rest)) : skeleton.rest;
  const palette = computePalette(localToModel(skeleton, pose), inverseBinds);
  return meshes.map((mesh) => skinPositions(mesh, palette));
}
