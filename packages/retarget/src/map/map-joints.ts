import { type Model, OsseinError, type Warning } from '@ossein/core';
import { Figure } from './figure';
import { type Finding, findRoles } from './find-roles';
import { describeRoles, type JointMap, type RoleMap, resolveJoint } from './joint-map';
import { missingRoles, ROLES, type Role, type Roles, SIDES } from './roles';

type Party = 'source' | 'target';

/** What `mapJoints` found. */
export interface JointMapping {
  /** All that was found, even where that is too little to retarget. */
  readonly map: Required<Pick<JointMap, 'source' | 'target'>> & JointMap;
  /** The roles that each side lacks to be a humanoid. */
  readonly missing: Readonly<Record<Party, readonly Role[]>>;
  readonly warnings: readonly Warning[];
}

/** Finds the humanoid roles in two skeletons. Never throws: a side that is no biped has `missing` roles. */
export function mapJoints(source: Model, target: Model): JointMapping {
  const { map, missing, warnings } = resolveMap(new Figure(source), new Figure(target));
  return { map, missing, warnings };
}

export interface ResolvedMap extends JointMapping, Readonly<Record<Party, Roles>> {
  readonly pairs: readonly Readonly<Record<Party, number>>[];
}

/** Joint indices from a map, finding whatever side it leaves out. */
export function resolveMap(source: Figure, target: Figure, given?: JointMap): ResolvedMap {
  const figures = { source, target };
  const warnings: Warning[] = [];
  const [from, to] = (['source', 'target'] as const).map((party) => {
    const stated = given?.[party];
    const finding = stated
      ? { roles: resolveRoles(figures[party], stated, party) }
      : findRoles(figures[party]);
    warnings.push(...warningsOf(finding, party, Boolean(stated)));
    return finding.roles;
  });
  const pairs = (given?.pairs ?? []).map((pair, i) => ({
    source: resolveJoint(source.model.skeleton, pair.source, `pairs[${i}].source`),
    target: resolveJoint(target.model.skeleton, pair.target, `pairs[${i}].target`),
  }));
  const map = {
    version: 1 as const,
    source: describeRoles(source.model.skeleton, from),
    target: describeRoles(target.model.skeleton, to),
    ...(given?.pairs && { pairs: given.pairs }),
  };
  const missing = { source: missingRoles(from), target: missingRoles(to) };
  return { map, missing, warnings, source: from, target: to, pairs };
}

function warningsOf({ roles, problem, doubts = [] }: Finding, party: Party, stated: boolean): Warning[] {
  const missing = missingRoles(roles);
  if (missing.length > 0) {
    const message =
      `the ${party} is no biped${problem ? `: ${problem}` : ''}. Missing: ${missing.join(', ')}. ` +
      `Name them under "${party}" in a joint map (--map), or for an animal, list matching joints under "pairs"`;
    return [{ code: 'not-biped', message }];
  }
  const absent = (['head', 'leftFoot', 'rightFoot'] as const).filter(
    (role) => !stated && roles[role] === undefined,
  );
  return [...(absent.length > 0 ? [`has no joint for ${absent.join(', ')}`] : []), ...doubts].map(
    (reason): Warning => ({
      code: 'map-in-doubt',
      message: `the ${party} ${reason}; a joint map (--map) settles it`,
    }),
  );
}

/** Each role with the role that it must hang from. */
const ANCESTORS: [Role, Role][] = SIDES.flatMap((side): [Role, Role][] => [
  [`${side}LowerArm`, `${side}UpperArm`],
  [`${side}LowerLeg`, `${side}UpperLeg`],
  [`${side}Toes`, `${side}Foot`],
]);

function resolveRoles({ model, tree }: Figure, stated: RoleMap, party: Party): Roles {
  const roles: Roles = {};
  const refuse = (role: Role, reason: string): never => {
    throw new OsseinError('invalid-field', `joint map, ${party}.${role}: ${reason}`);
  };
  for (const role of ROLES) {
    const reference = stated[role];
    if (reference === undefined) continue;
    const joint = resolveJoint(model.skeleton, reference, `${party}.${role}`);
    const taken = ROLES.find((other) => roles[other] === joint);
    if (taken) refuse(role, `${JSON.stringify(reference)} is already ${taken}`);
    roles[role] = joint;
  }
  for (const [role, above] of ANCESTORS) {
    const [joint, ancestor] = [roles[role], roles[above]];
    if (joint !== undefined && ancestor !== undefined && !tree.holds(ancestor, joint))
      refuse(role, `${JSON.stringify(stated[role])} does not hang from ${above}`);
  }
  for (const role of ROLES.filter((role) => /Upper(Arm|Leg)/.test(role))) {
    const [joint, hips] = [roles[role], roles.hips];
    if (joint !== undefined && hips !== undefined && tree.holds(joint, hips))
      refuse(role, `the hips hang from ${JSON.stringify(stated[role])}`);
  }
  return roles;
}
