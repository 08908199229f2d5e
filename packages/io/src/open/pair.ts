import { bindClip, type Model, matchJoints, OsseinError, type Warning } from '@ossein/core';
import { fold, stemOf, stepsBetween } from '../paths';

export interface PlacedModel {
  readonly path: string;
  readonly model: Model;
}

/** A rig with fewer of its joints in common than this is another creature that also has an `origin`. */
const LEAST_SHARE = 0.25;

/**
 * How well an animation suits a mesh; 0 if not at all. Joints count most. Among versions of one rig,
 * the nearer folder decides, and then the file's name.
 */
function affinity(animation: PlacedModel, mesh: PlacedModel): number {
  const [from, to] = [animation.model.skeleton, mesh.model.skeleton];
  const { sources, byName } = matchJoints(from, to);
  const matched = sources.filter((source) => source >= 0).length;
  const share = (byName + matched) / 2 / Math.max(from.names.length, to.names.length);
  return share < LEAST_SHARE ? 0 : share + nearness(animation.path, mesh.path);
}

/** Up to about 0.3 for an animation in its mesh's folder, and a little more if it is named after the mesh. */
export function nearness(animationPath: string, meshPath: string): number {
  const { up, down } = stepsBetween(meshPath, animationPath);
  const [meshName, animationName] = [meshPath, animationPath].map((path) => fold(stemOf(path)));
  const named = animationName.startsWith(meshName) ? meshName.length / animationName.length : 0;
  return 0.3 / (1 + up + down / 2) + named / 100;
}

/**
 * An animation's clip, bound to the mesh that suits it best, or to each of several that suit it equally,
 * as a body and its armour do. Empty if it fits none.
 */
export function bindToMeshes<Mesh extends PlacedModel>(animation: PlacedModel, meshes: readonly Mesh[]) {
  const { skeleton, clips } = animation.model;
  const ranked = meshes
    .map((mesh) => ({ mesh, score: affinity(animation, mesh) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const bound: (ReturnType<typeof bindClip> & { mesh: Mesh; score: number })[] = [];
  for (const { mesh, score } of ranked) {
    if (bound.length > 0 && score < bound[0].score) break;
    try {
      const { clip, warnings } = bindClip(clips[0], skeleton, mesh.model.skeleton);
      const placed = warnings.map((warning): Warning => ({ file: animation.path, ...warning }));
      bound.push({ mesh, score, clip, warnings: placed });
    } catch (error) {
      if (!(error instanceof OsseinError && error.code === 'skeleton-mismatch')) throw error;
    }
  }
  return bound;
}
