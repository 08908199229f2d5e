import { bakeClip, createMannequin } from '@ossein/core';
import { mapJoints, retarget } from '@ossein/retarget';
import { seededRandom } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { CONVENTIONS } from '../conventions';
import { createPerson, degreesBetween, jointsAt, NAMES } from '../person';
import { rigBody } from '../rigged-body';

const person = createPerson(seededRandom(5));
const PERSON_BONES = {
  UpperArm: ['Arm', 'ForeArm', 'LowerArm'],
  LowerArm: ['ForeArm', 'Hand', 'Hand'],
  UpperLeg: ['Thigh', 'Shin', 'LowerLeg'],
  LowerLeg: ['Shin', 'Foot', 'Foot'],
};
const span = (joints, from, to) => vec3.sub([], joints[to].position, joints[from].position);
const indices = ({ skeleton }, side) =>
  Object.fromEntries(
    Object.entries(side).map(([role, joint]) => [
      role,
      typeof joint === 'number' ? joint : skeleton.names.indexOf(joint),
    ]),
  );

describe.each(Object.entries(CONVENTIONS))('%s', (_, convention) => {
  test.each([0, 45])('is mapped without doubt, with arms %i° down', (droop) => {
    const { model, roles } = rigBody(convention, droop);
    const { map, warnings } = mapJoints(person, model);
    expect(indices(model, map.target)).toMatchObject(roles);
    expect(warnings).toEqual([]);
  });

  test('without names, has its limbs and fingers found, and its head or a warning', () => {
    const { model, roles } = rigBody(convention, 45);
    const bare = { ...model, skeleton: { ...model.skeleton, names: model.skeleton.names.map(() => '') } };
    const { map, warnings } = mapJoints(person, bare);
    const sure = Object.entries(roles).filter(
      ([role]) => !/hips|neck|Shoulder/.test(role) && (role !== 'head' || warnings.length === 0),
    );
    expect(map.target).toMatchObject(Object.fromEntries(sure));
  });

  test('takes a motion, in one piece, and gives it back', () => {
    const { model, roles } = rigBody(convention, 45);
    const { clips, map } = retarget(person, model, { footLock: false });
    expect(retarget(person, model, { footLock: false, map }).clips).toEqual(clips);
    const [back] = retarget(model, person, { clips, footLock: false }).clips;
    const [source, target, again] = [
      jointsAt(person, person.clips[0], 19),
      jointsAt(model, clips[0], 19),
      jointsAt(person, back, 19),
    ];
    for (const [part, [own, next, nextPart]] of Object.entries(PERSON_BONES)) {
      const [from, to] = [own, next].map((name) => NAMES.indexOf(`Left${name}`));
      const bone = span(target, roles[`left${part}`], roles[`left${nextPart}`]);
      expect(vec3.angle(bone, span(source, from, to)), part).toBeLessThan(0.005);
      expect(degreesBetween(again[from].rotation, source[from].rotation), part).toBeLessThan(1);
    }
    expect(vec3.length(span(target, roles.leftUpperLeg, roles.rightUpperLeg))).toBeCloseTo(0.18, 4);
    expect(vec3.length(span(target, roles.hips, roles.leftUpperLeg))).toBeLessThan(0.3);
    expect(vec3.length(span(target, roles.neck, roles.leftUpperArm))).toBeLessThan(0.25);
  });
});

/** The model with one joint rolled about X, along which the arms of a T-pose lie. */
function rolled(model, name, degrees) {
  const clip = bakeClip({ name: 'roll', frameRate: 30, frameCount: 1 }, model.skeleton.rest, (_, pose) => {
    pose.rotations.set(quat.fromEuler([], degrees, 0, 0), model.skeleton.names.indexOf(name) * 4);
  });
  return { ...model, clips: [clip] };
}

function rollIn(source, target, name) {
  const [clip] = retarget(source, target, { footLock: false }).clips;
  const [x, , , w] = jointsAt(target, clip, 0)[target.skeleton.names.indexOf(name)].rotation;
  return (Math.atan(x / w) * 360) / Math.PI;
}

test.each([
  ['Unreal', 'LeftHand', 'lowerarm_twist_01_l', 0.67],
  ['Unreal', 'LeftHand', 'lowerarm_twist_02_l', 0.33],
  ['Unreal', 'LeftHand', 'lowerarm_l', 0],
  ['Unreal', 'LeftArm', 'upperarm_twist_01_l', 0.33],
  ['Unreal', 'LeftArm', 'lowerarm_twist_01_l', 1],
  ['Daz Genesis', 'RightHand', 'rForearmTwist', 0.45],
  ['Rigify, deforming bones only', 'LeftHand', 'DEF-forearm.L.001', 0.5],
  ['3ds Max Biped', 'LeftHand', 'Bip01 L_ForeTwist1', 0.5],
  ['3ds Max Biped', 'LeftArm', 'Bip01 LUpArmTwist', 0],
  ['3ds Max Biped', 'LeftArm', 'Bip01 LUpArmTwist1', 0.5],
])('%s: of the roll of %s, %s takes %d', (convention, joint, twist, share) => {
  const { model } = rigBody(CONVENTIONS[convention]);
  expect(rollIn(rolled(person, joint, 80), model, twist)).toBeCloseTo(80 * share, 1);
});

test('a roll that the source keeps on a twist joint reaches the upper arm', () => {
  const daz = rolled(rigBody(CONVENTIONS['Daz Genesis']).model, 'lShldrTwist', 60);
  expect(rollIn(daz, person, 'LeftArm')).toBeCloseTo(60, 1);
});

test('a skinned joint just above the hips travels with them', () => {
  const { model } = rigBody(CONVENTIONS['3ds Max Biped']);
  const skinned = createMannequin(model);
  skinned.meshes[0].influences.joints[0] = 0;
  const [above, hips] = jointsAt(skinned, retarget(person, skinned).clips[0], 19);
  expect(hips.position[2]).toBeGreaterThan(0.3);
  expect(vec3.distance(above.position, hips.position)).toBeLessThan(1e-5);
});

test('of two skeletons in one rig, the pieces that move the skin are chosen', () => {
  const { chains, ...pieces } = CONVENTIONS['Rigify, deforming bones only'];
  const controls = `
    rig org@hips org1@hips:neck:.7 org2@neck org3@head
    org1 org4#@collar org5#@shoulder org6#@elbow org7#@wrist
    org org8#@hip org9#@knee org10#@ankle org11#@ball`;
  const hung = chains.replace('rig upper_arm', 'org4# upper_arm').replace('rig thigh', 'org thigh');
  const { model, roles } = rigBody({ ...pieces, chains: `- rig@floor${controls}${hung}` });
  const skinned = createMannequin(model);
  const deforming = [...model.skeleton.names.keys()].filter(
    (joint) => !/org|rig/.test(model.skeleton.names[joint]),
  );
  const { joints } = skinned.meshes[0].influences;
  joints.set(joints.map((_, i) => deforming[i % deforming.length]));
  expect(indices(model, mapJoints(person, skinned).map.target)).toMatchObject(roles);
});

test('a pair of first-person arms is no biped, though its fingers come in pairs', () => {
  const { chains, ...mixamo } = CONVENTIONS.Mixamo;
  const { model } = rigBody({ ...mixamo, chains: chains.replace(/Hips #UpLeg.*/, '') });
  expect(() => retarget(person, model)).toThrow(/target is no biped/);
});

test('Rigify pieces with fingers are not taken for a body of fingers', () => {
  const { chains, ...pieces } = CONVENTIONS['Rigify, deforming bones only'];
  const fingers = ['index', 'middle', 'ring', 'pinky'];
  const hands = '\nhand.# f_$.01.#@knuckle f_$.02.#@knuckle:tip:.45 f_$.03.#@knuckle:tip:.75';
  const { model, roles } = rigBody({ ...pieces, fingers, chains: chains + hands });
  expect(indices(model, mapJoints(person, model).map.target)).toMatchObject(roles);
});
