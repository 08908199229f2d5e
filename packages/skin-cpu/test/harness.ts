import { createModel, GLTF_SPACE } from '@ossein/core';
import { createAnimator, createCrowd } from '@ossein/crowd';
import { createSkinner } from '@ossein/skin-cpu';
import { maxDifference } from '../../../testing/measure';
import { randomClip, randomSkeleton, seededRandom } from '../../../testing/random';
import { BACKENDS, METHODS, randomMesh, randomWeights, withRandomTargets } from './meshes';

/** Poses and skins a character with each backend. Returns the worst difference, per method. */
export function compareBackends() {
  const random = seededRandom(5);
  const skeleton = randomSkeleton(random, 10);
  const model = createModel({ skeleton, clips: [randomClip(random, skeleton, 30)], space: GLTF_SPACE });
  const mesh = withRandomTargets(random, randomMesh(random, 700, 10, 6, true), 4);
  const weights = randomWeights(random, 5, 1);
  return METHODS.map((method) => {
    const [simd, twin] = BACKENDS.map((backend) => {
      const crowd = createCrowd(model, { capacity: 1, backend });
      crowd.add(model.clips[0], { time: 0.6, fade: 0.3 });
      crowd.update(0.11);
      const skinner = createSkinner(mesh, { backend, method });
      skinner.skin(crowd.palettes, weights);
      const animator = createAnimator(model, { backend });
      animator.addLayer({ additive: true, weight: 0.4 }).play(model.clips[0], { time: 0.51 });
      animator.evaluate();
      return [...skinner.positions, ...skinner.normals, ...skinner.tangents, ...animator.palette];
    });
    return maxDifference(simd, twin);
  });
}

export function backendsOfMany(count) {
  const mesh = randomMesh(seededRandom(6), 50, 4, 4);
  const skinners = Array.from({ length: count }, () => createSkinner(mesh));
  const model = createModel({ skeleton: randomSkeleton(seededRandom(6), 4), space: GLTF_SPACE });
  const posers = [createCrowd(model, { capacity: 1 }), createAnimator(model)];
  return [...new Set([...skinners, ...posers].map(({ backend }) => backend))];
}
