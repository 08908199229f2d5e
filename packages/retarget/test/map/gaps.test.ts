import { bakeClip, createMannequin } from '@ossein/core';
import { mapJoints, retarget } from '@ossein/retarget';
import { describeCorpus, seededRandom } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CONVENTIONS } from '../conventions';
import { load } from '../corpus-files';
import { createPerson, degreesBetween, jointsAt } from '../person';
import { rigBody } from '../rigged-body';

const person = createPerson(seededRandom(5));
const { Mixamo, Kinect } = CONVENTIONS;
const rigged = (convention, from, to) =>
  rigBody({ ...convention, chains: convention.chains.replace(from, to) }).model;
const rolesOf = (model) => mapJoints(person, model).map.target;
const jointAt = (model, clip, name, frame = 0) =>
  jointsAt(model, clip, frame)[model.skeleton.names.findIndex((own) => own.endsWith(name))];
const copied = (source, target) => retarget(source, target, { footLock: false }).clips[0];
const gapBetween = (model, clip, names) =>
  vec3.distance(...names.map((name) => jointAt(model, clip, name, 19).position));

/** The model with one joint turned by Euler degrees. */
function turned(model, name, degrees) {
  const clip = bakeClip({ name: 'turn', frameRate: 30, frameCount: 1 }, model.skeleton.rest, (_, pose) => {
    pose.rotations.set(
      quat.fromEuler([], ...degrees),
      model.skeleton.names.findIndex((own) => own.endsWith(name)) * 4,
    );
  });
  return { ...model, clips: [clip] };
}

test('feet and hands that hang from IK controls are found, and stay on their limbs', () => {
  const { model } = rigBody({
    sides: ['L', 'R'],
    chains: `
      - root@floor hips@hips chest@hips:neck:.6 neck@neck head@head
      chest collar.#@collar upperarm.#@shoulder lowerarm.#@elbow
      hips upperleg.#@hip lowerleg.#@knee
      root foot_IK.#@ankle foot.#@ankle
      root hand_IK.#@wrist hand.#@wrist`,
  });
  expect(rolesOf(model)).toMatchObject({
    leftFoot: 'foot.L',
    rightFoot: 'foot.R',
    leftUpperArm: 'upperarm.L',
    rightHand: 'hand.R',
  });
  const clip = copied(person, model);
  expect(gapBetween(model, clip, ['foot.L', 'lowerleg.L'])).toBeCloseTo(0.421, 3);
  expect(gapBetween(model, clip, ['hand.R', 'lowerarm.R'])).toBeCloseTo(0.26, 3);
});

test.each([
  ['Mixamo', 'Index', 'LeftHandThumb1', 'LeftHandIndex1'],
  ['3ds Max Biped', '1', 'L_Finger0', 'L_Finger1'],
])('%s: a hand with a thumb and one finger has both mapped', (name, finger, thumb, index) => {
  const { prefix } = CONVENTIONS[name];
  expect(rolesOf(rigBody({ ...CONVENTIONS[name], fingers: [finger] }, 45).model)).toMatchObject({
    leftThumbMetacarpal: prefix + thumb,
    leftIndexProximal: prefix + index,
  });
});

test('a mitten closes with a finger, and closes all the fingers of a hand', () => {
  const [hand, mitten] = [Mixamo, { ...Mixamo, fingers: ['Index'], prefix: 'mitten:' }].map(
    (rig) => rigBody(rig).model,
  );
  const curl = (source, target, name) =>
    degreesBetween(
      jointAt(target, copied(turned(source, 'LeftHandIndex1', [0, 0, -70]), target), name).rotation,
      quat.fromEuler([], 0, 0, -70),
    );
  expect(curl(hand, mitten, 'LeftHandIndex1')).toBeLessThan(2);
  expect(curl(mitten, hand, 'LeftHandPinky1')).toBeLessThan(10);
});

test.each([false, true])('toes that each hang from the foot bend together (skinned: %s)', (skinned) => {
  const toes = [1, 2, 3, 4].map((n) => `\n#Foot #toe${n}-1@ball:heel:.0${n} #toe${n}-2@toeTip`).join('');
  const bare = rigged(Mixamo, / #ToeBase.*/, `${toes}\n#Foot #Heel@heel`);
  const model = skinned ? createMannequin(bare) : bare;
  const clip = copied(turned(rigBody(Mixamo).model, 'LeftToeBase', [-40, 0, 0]), model);
  const bend = (name) => degreesBetween(jointAt(model, clip, name).rotation, [0, 0, 0, 1]);
  for (const n of [1, 2, 3, 4]) expect(bend(`Lefttoe${n}-1`)).toBeCloseTo(40, 0);
  expect(bend('LeftHeel')).toBeCloseTo(0, 0);
});

test.each(['Kinect', 'Mixamo'])(
  '%s: bones that differ from side to side are mapped by their names',
  (name) => {
    for (let seed = 0; seed < 25; seed++) {
      const random = seededRandom(seed);
      const { model, roles } = rigBody({ Kinect, Mixamo }[name], 30);
      const { names, rest } = model.skeleton;
      names.forEach((own, joint) => {
        const offset = rest.translations.subarray(joint * 3, joint * 3 + 3);
        if (/Left|Right/.test(own)) vec3.scale(offset, offset, 0.65 + 0.7 * random());
      });
      const limbs = Object.entries(roles).filter(([role]) => /Arm|Hand|Leg|Foot/.test(role));
      expect(rolesOf(model), `seed ${seed}`).toMatchObject(
        Object.fromEntries(limbs.map(([role, joint]) => [role, names[joint]])),
      );
    }
  },
);

test('declared roles come before names, even if only some are declared', () => {
  const { model } = rigBody(Mixamo);
  const roles = { head: model.skeleton.names.indexOf('mixamorigHeadTop_End') };
  expect(rolesOf({ ...model, skeleton: { ...model.skeleton, roles } })).toMatchObject({
    head: 'mixamorigHeadTop_End',
    leftFoot: 'mixamorigLeftFoot',
  });
});

describeCorpus('mapping', () => {
  test.each([
    ['more/gdbot.glb', { leftFoot: 'foot.L', rightFoot: 'foot.R' }],
    ['more/zombie.glb', { leftThumbMetacarpal: 'thumb_01_l', rightIndexDistal: 'index_03_r' }],
    ['more/terasology_skeleton.md5mesh', { leftIndexProximal: 'ORG-f_index.01.L' }],
    ['md5/bob/Bob.md5mesh', { rightIndexProximal: 'fingers.L', rightIndexIntermediate: 'fingerstip.L' }],
    ['md5/stromar/stromar.md5mesh', { leftHand: 'Hand' }],
    [
      'fbx/locomotions.fbx',
      { leftThumbMetacarpal: 'LeftHandThumb1', leftLittleProximal: 'LeftHandRingPinky1' },
    ],
    ['fbx/characterMedium_run.fbx', { leftIndexProximal: 'LeftHandIndex1' }],
    ['fbx/Male_Casual.fbx', { leftIndexProximal: 'Fingers.L', rightIndexProximal: 'Fingers.R' }],
  ])('%s has %o', async (path, roles) => expect(rolesOf(await load(path))).toMatchObject(roles));

  test('skin that hangs from Rigify controls follows the joints that it shadows', async () => {
    const model = await load('more/terasology_skeleton.md5mesh');
    const clip = copied(person, model);
    const pairs = [
      ['DEF-thigh.01.L', 'ORG-thigh.L'],
      ['DEF-upper_arm.01.R', 'ORG-upper_arm.R'],
      ['DEF-head', 'ORG-head'],
    ];
    for (const pair of pairs) {
      const [copy, own] = pair.map((name) => jointAt(model, clip, name, 19));
      expect(vec3.distance(copy.position, own.position), pair[0]).toBeLessThan(0.002);
      expect(degreesBetween(copy.rotation, own.rotation), pair[0]).toBeLessThan(1);
    }
  });
});
