import {
  changeSpace,
  createClip,
  GLTF_SPACE,
  getJointPosition,
  localToModel,
  type Model,
  OsseinError,
  type ReadResult,
  type Vector3,
} from '@ossein/core';
import { mapJoints } from '../map/map-joints';
import { ROLES, type Role } from '../map/roles';
import { type RetargetOptions, retarget } from '../retarget';
import { createTPose } from './template';

/** The bones that VRM demands. */
const REQUIRED = /^(hips|spine|head)$|(Arm|Hand|Leg|Foot)$/;
/** Many avatars lack this bone, and a player then drops its rotation; so the others take its share of the bend. */
const RARE = 'upperChest';

/**
 * A humanoid's clips on a bare skeleton of its own proportions that rests in VRM's T-pose and declares its roles,
 * which is what `writeVrma` takes. A model that declares its roles rests so already, and only changes to glTF's space.
 * @throws `not-biped` if the model is no humanoid
 */
export function toTPose(source: Model, options: Pick<RetargetOptions, 'clips'> = {}): ReadResult {
  const model = changeSpace(source, GLTF_SPACE);
  const wanted = options.clips
    ? changeSpace({ ...source, meshes: [], clips: options.clips }, GLTF_SPACE).clips
    : model.clips;
  if (model.skeleton.roles) return { model: { ...model, clips: wanted }, warnings: [] };

  const template = createTPose();
  const { map, missing } = mapJoints(template, model);
  if (missing.target.length > 0)
    throw new OsseinError(
      'not-biped',
      `a VRM animation needs a humanoid, and this has no ${missing.target.join(', ')}`,
    );
  const still = createClip({ name: 'T-pose', frameRate: 1, frameCount: 1 }, template.skeleton.rest, {});
  const [standing] = retarget(template, model, { clips: [still], map, footLock: false }).clips;
  const transforms = localToModel(model.skeleton, standing.base);
  const places: Partial<Record<Role, Vector3>> = {};
  for (const role of ROLES) {
    const joint = map.target[role];
    if (joint === undefined) continue;
    const index = typeof joint === 'number' ? joint : model.skeleton.names.indexOf(joint);
    places[role] = getJointPosition(transforms, index, [0, 0, 0] as [number, number, number]);
  }

  const roles = ROLES.filter((role) => (places[role] && role !== RARE) || REQUIRED.test(role));
  const bare = createTPose(roles, places, (places.hips?.[1] ?? 1) / template.skeleton.rest.translations[1]);
  const { morphs, expressions, rest } = model.skeleton;
  const skeleton = {
    ...bare.skeleton,
    morphs,
    expressions,
    rest: { ...bare.skeleton.rest, weights: rest.weights },
  };
  const target = { ...bare, skeleton };
  const { clips, warnings } = retarget(model, target, { clips: wanted, footLock: false });
  return { model: { ...target, clips }, warnings };
}
