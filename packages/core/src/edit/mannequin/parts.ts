import { type ReadonlyVec3, vec3 } from 'gl-matrix';
import { readName } from '../../anatomy/names';
import type { Model } from '../../model/model';
import { Proportions, unit, vectorBetween } from './proportions';

// Sizes in this file are shares of the body's height.

interface Ball {
  readonly center: ReadonlyVec3;
  readonly radius: number;
}

/** A solid that follows one joint: the tightest convex skin around some balls, at rest. */
export interface BodyPart {
  readonly joint: number;
  readonly balls: readonly Ball[];
  /** The way that it is long, and the unit vector along which it is wide. */
  readonly axis: ReadonlyVec3;
  readonly side?: ReadonlyVec3;
}

const moved = (from: ReadonlyVec3, way: ReadonlyVec3, by: number): vec3 =>
  vec3.scaleAndAdd(vec3.create(), from, way, by);

/** Each ball as two, `by` to either side. */
function widened(balls: readonly Ball[], side: ReadonlyVec3, by: number): Ball[] {
  return balls.flatMap(({ center, radius }) =>
    [-by, by].map((shift) => ({ center: moved(center, side, shift), radius })),
  );
}

export function planBody(model: Model): BodyPart[] {
  const body = new Proportions(model);
  const { names, parents, roles } = model.skeleton;
  const head =
    roles?.head ??
    names.findIndex((name, joint) => readName(name).part === 'head' && body.owners[joint] >= 0);
  const inHead = new Set(head < 0 ? [] : [head]);
  const parts = names.flatMap((_, joint): BodyPart[] => {
    if (inHead.has(parents[joint]) && body.reach[head] < body.height * 0.3) inHead.add(joint);
    if (inHead.has(joint)) return joint === head ? [planHead(body, head)] : [];
    const ends = body.children(joint).filter((end) => body.endsBone(end));
    if (ends.length === 0) return [];
    const foot = planFoot(body, joint, ends);
    if (foot) return [foot];
    const isPalm = !body.trunk[joint] && ends.length > 2 && body.reach[joint] < body.height * 0.16;
    if (isPalm) return [planPalm(body, joint, ends)];
    return [...planGirdle(body, joint), ...ends.map((end) => planBone(body, joint, end, end === head))];
  });
  const ball = (joint: number): BodyPart => ({
    joint,
    balls: [{ center: body.rest[joint], radius: body.height * 0.05 }],
    axis: [0, 0, 0],
  });
  return parts.length > 0 ? parts : [...names.keys()].map(ball);
}

/** A limb is as thick as what hangs from it is long. The trunk is wider than it is deep. */
function planBone(body: Proportions, joint: number, end: number, isNeck: boolean): BodyPart {
  const { rest, height, reach, trunk } = body;
  const axis = vectorBetween(rest[joint], rest[end]);
  const rod = (near: number, far: number): Ball[] => [
    { center: rest[joint], radius: near },
    { center: rest[end], radius: far },
  ];
  if (trunk[end]) {
    const side = body.sideways(joint);
    // Each piece starts well inside the one before, because surfaces that nearly coincide cross in ragged lines.
    const balls = rod(height * 0.04, height * 0.052);
    return { joint, axis, side, balls: side ? widened(balls, side, height * 0.026) : balls };
  }
  const radius = (point: number): number => Math.min(height * 0.046, height * 0.003 + reach[point] * 0.078);
  const least = isNeck ? height * 0.024 : Math.min(body.length(end) * 0.16, height * 0.018);
  // A collar or hip bone ends inside the limb that it leads to.
  const leadsToLimb = reach[end] > height * 0.25 && body.length(end) < height * 0.16;
  const far = Math.max(radius(end) * (leadsToLimb ? 0.8 : 1), least);
  return { joint, axis, balls: rod(Math.min(Math.max(radius(joint), far), far * 1.5), far) };
}

/** A chest or pelvis, which fills the space between the trunk and the two limbs that leave it. */
function planGirdle(body: Proportions, joint: number): BodyPart[] {
  const { rest, height } = body;
  const side = body.sideways(joint);
  const starts = body.limbStarts(joint);
  if (!side || starts.length < 2) return [];
  const middle = vec3.lerp(
    vec3.create(),
    body.span(joint, joint, starts[0]),
    body.span(joint, joint, starts[1]),
    0.5,
  );
  const span = vec3.length(body.span(joint, starts[0], starts[1]));
  if (vec3.length(middle) > height * 0.25 || span > height * 0.35) return [];
  const balls = [
    ...widened([{ center: rest[joint], radius: height * 0.056 }], side, height * 0.026),
    ...widened([{ center: moved(rest[joint], middle, 0.85), radius: height * 0.044 }], side, span * 0.28),
  ];
  return [{ joint, balls, axis: middle, side }];
}

function planPalm({ rest, height }: Proportions, joint: number, knuckles: readonly number[]): BodyPart {
  const balls = [
    { center: rest[joint], radius: height * 0.014 },
    ...knuckles.map((end) => ({ center: rest[end], radius: height * 0.008 })),
  ];
  return { joint, balls, axis: vectorBetween(rest[joint], rest[knuckles[knuckles.length >> 1]]) };
}

/** A shoe with a flat sole, from under the joint to under its farthest end; behind an ankle, a heel. */
function planFoot(body: Proportions, joint: number, ends: readonly number[]): BodyPart | undefined {
  const { rest, height, owners } = body;
  const footing = body.footing(joint);
  if (!footing) return undefined;
  const { up } = footing;
  const flat = ends
    .map((end) => vectorBetween(rest[joint], rest[end]))
    .map((bone) => moved(bone, up, -vec3.dot(bone, up)));
  const ahead = flat.reduce((longest, bone) => (vec3.length(bone) > vec3.length(longest) ? bone : longest));
  const length = vec3.length(ahead);
  if (length < height * 0.01) return undefined;
  const side = vec3.cross(vec3.create(), up, unit(ahead));
  const radius = height * 0.013;
  const under = moved(rest[joint], up, Math.min(radius - footing.depth, radius / 2));
  const isAnkle = !body.footing(owners[joint]);
  const sole = [isAnkle ? -height * 0.016 : 0, length].map((by) => ({
    center: moved(under, ahead, by),
    radius,
  }));
  const ankle = isAnkle ? [{ center: rest[joint], radius: height * 0.021 }] : [];
  return { joint, axis: up, side, balls: [...widened(sole, side, height * 0.011), ...ankle] };
}

/** An egg, along the bone to the crown if there is one, or else along the neck. */
function planHead(body: Proportions, head: number): BodyPart {
  const { rest, height, owners } = body;
  const neck = unit(vectorBetween(rest[owners[head]], rest[head]));
  const bones = body.children(head).map((end) => unit(vectorBetween(rest[head], rest[end])));
  const axis = bones.find((bone) => vec3.dot(bone, neck) > 0.8) ?? neck;
  const ball = (along: number, radius: number): Ball => ({
    center: moved(rest[head], axis, height * along),
    radius: height * radius,
  });
  return { joint: head, axis, balls: [ball(0.022, 0.04), ball(0.055, 0.052)] };
}
