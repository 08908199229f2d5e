import { readBvh } from '@ossein/bvh';
import { copyPose, getJointMatrix, localToModel, MatrixStack, sampleFrame, walkSkeleton } from '@ossein/core';
import { corpusFiles, describeCorpus, maxDifference, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';

describeCorpus('the matrix-stack walk agrees with the flat loop', () => {
  test.each(corpusFiles('bvh', /\.bvh$/))('%s', (path) => {
    const { skeleton, clips } = readBvh(readCorpus(path)).model;
    const pose = sampleFrame(clips[0], clips[0].frameCount / 2, copyPose(skeleton.rest));
    const transforms = localToModel(skeleton, pose);
    const flat = skeleton.names.flatMap((_, joint) => getJointMatrix(transforms, joint, []));
    const walked = [];
    walkSkeleton(skeleton, pose, new MatrixStack(), (joint, matrix) => {
      walked[joint] = [...matrix];
    });
    expect(maxDifference(walked.flat(), flat)).toBeLessThan(1e-6 * Math.max(...flat.map(Math.abs)));
  });
});
