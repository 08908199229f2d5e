import { bakeClip, copyPose, createModel, GLTF_SPACE, sampleFrame } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { mapJoints, retarget } from '@ossein/retarget';
import { describeCorpus, randomRotation, readCase, seededRandom } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CONVENTIONS } from '../conventions';
import { load } from '../corpus-files';
import { createPerson, degreesBetween, jointsAt, scramble } from '../person';
import { rigBody } from '../rigged-body';

const open = async (name) => (await readGltf(readCase(name))).model;
const copied = (source, target) => retarget(source, target, { footLock: false }).clips[0];
const worstTurn = (a, b) =>
  Math.max(...a.map(({ rotation }, joint) => degreesBetween(rotation, b[joint].rotation)));

/** A file of clips, as if saved while one frame was showing. */
function savedAt({ skeleton, space }, clip, frame) {
  const rest = sampleFrame(clip, frame, copyPose(clip.base));
  return createModel({ skeleton: { ...skeleton, rest }, space, clips: [clip] });
}

test.each(['midstride', 'tpose'])(
  'a walk whose nodes are stored in %s comes out as it went in',
  async (stored) => {
    const [walk, hero] = await Promise.all(
      [`walk_nodes_${stored}`, 'hero'].map((name) => open(`02-midstride/${name}.gltf`)),
    );
    const clip = copied(walk, hero);
    for (let frame = 0; frame < clip.frameCount; frame++) {
      const made = jointsAt(hero, clip, frame);
      const inOrder = walk.skeleton.names.map((name) => made[hero.skeleton.names.indexOf(name)]);
      expect(worstTurn(jointsAt(walk, walk.clips[0], frame), inOrder)).toBeLessThan(0.1);
    }
  },
);

test.each([1, 2, 3, 4, 5])(
  'on its own rig, with any joint axes, no stored frame matters (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const person = createPerson(random);
    const { model, world } = scramble(person, random);
    const rig = {
      ...model,
      space: world[0] === 0 ? GLTF_SPACE : { up: '+z', forward: '-y', metersPerUnit: 1 },
    };
    const clip = copied(person, rig);
    const again = copied(
      savedAt({ ...rig, skeleton: { ...rig.skeleton, names: person.skeleton.names } }, clip, seed * 3),
      rig,
    );
    expect(worstTurn(jointsAt(rig, clip, 9), jointsAt(rig, again, 9))).toBeLessThan(0.2);
  },
);

test('on another rig, a mid-stride pose gives way to the pose with no rotations', async () => {
  const { model } = rigBody(CONVENTIONS.Unreal, 45);
  const [a, b] = await Promise.all(
    ['midstride', 'tpose'].map(async (stored) =>
      copied(await open(`02-midstride/walk_nodes_${stored}.gltf`), model),
    ),
  );
  expect(worstTurn(jointsAt(model, a, 5), jointsAt(model, b, 5))).toBeLessThan(0.1);
});

test('a VRM animation that keys one arm moves its avatar', async () => {
  const [wave, avatar] = await Promise.all(
    ['wave.vrma', 'avatar.vrm'].map((name) => open(`03-vrma/${name}`)),
  );
  const [clip] = retarget(wave, avatar).clips;
  const { position } = jointsAt(avatar, clip, clip.frameCount - 1)[avatar.skeleton.roles.leftHand];
  expect(vec3.distance(position, [0.46, 1.67, 0])).toBeLessThan(0.005);
});

test('between declared T-poses every rotation is copied exactly, however oddly a joint bends', () => {
  const [source, target] = ['VRoid', 'Mixamo'].map((name) => {
    const { model } = rigBody(CONVENTIONS[name]);
    const roles = Object.entries(mapJoints(model, model).map.source).map(([role, joint]) => [
      role,
      model.skeleton.names.indexOf(joint),
    ]);
    return { ...model, skeleton: { ...model.skeleton, roles: Object.fromEntries(roles) } };
  });
  const random = seededRandom(2);
  const { roles, rest } = source.skeleton;
  const clip = bakeClip({ name: 'odd', frameRate: 30, frameCount: 1 }, rest, (_, { rotations }) => {
    for (const joint of Object.values(roles)) rotations.set(randomRotation(random), joint * 4);
  });
  const [given, made] = [
    jointsAt(source, clip, 0),
    jointsAt(target, copied({ ...source, clips: [clip] }, target), 0),
  ];
  for (const [role, joint] of Object.entries(roles))
    expect(
      degreesBetween(given[joint].rotation, made[target.skeleton.roles[role]].rotation),
      role,
    ).toBeLessThan(0.1);
});

test('a stated up axis is believed, though the body lies across it', () => {
  const person = createPerson(seededRandom(1));
  const { model, roles } = rigBody(CONVENTIONS.Unreal);
  const rise = (space) => {
    const joints = jointsAt(model, copied({ ...person, space }, model), 0);
    return joints[roles.head].position[1] - joints[roles.leftFoot].position[1];
  };
  const sideways = { up: '+x', forward: '+z', metersPerUnit: 1 };
  expect(Math.abs(rise(sideways) - rise(GLTF_SPACE))).toBeGreaterThan(0.5);
  expect(rise({ ...sideways, guessed: ['up'] })).toBeCloseTo(rise(GLTF_SPACE), 3);
});

test('a T-pose cut in before a capture says how its head is held', () => {
  const person = createPerson(seededRandom(1));
  const { names, rest } = person.skeleton;
  const clip = bakeClip({ name: 'stand', frameRate: 120, frameCount: 3 }, rest, (frame, { rotations }) => {
    rotations.set(quat.fromEuler([], 16, 0, 0), names.indexOf('Head') * 4);
    if (frame > 0) rotations.set(quat.fromEuler([], 0, 0, -80), names.indexOf('LeftArm') * 4);
  });
  const { model, roles } = rigBody(CONVENTIONS.Unreal);
  const { rotation } = jointsAt(model, copied({ ...person, clips: [clip] }, model), 2)[roles.head];
  expect(degreesBetween(rotation, [0, 0, 0, 1])).toBeLessThan(0.1);
});

describeCorpus('calibration', () => {
  const { model: target, roles } = rigBody(CONVENTIONS.Unreal);

  test('one CMU take on two skeletons holds its head alike', async () => {
    const [daz, builder] = await Promise.all(
      ['daz', 'motionbuilder'].map(async (name) => {
        const source = await load(`bvh/cmu_05_20_${name}.bvh`);
        const { rotation } = jointsAt(target, retarget(source, target, { footLock: false }).clips[0], 500)[
          roles.head
        ];
        return rotation;
      }),
    );
    expect(degreesBetween(daz, builder)).toBeLessThan(4);
  });

  test.each(['gltf/Soldier.glb', 'gltf/AnimationLibrary_Godot_Standard.gltf'])(
    '%s, saved in mid-stride without its skin, walks much the same',
    async (path) => {
      const source = await load(path);
      const walk = source.clips.find(({ name }) => /^walk/i.test(name));
      const [whole, bare] = [{ ...source, clips: [walk] }, savedAt(source, walk, 2)].map((model) =>
        jointsAt(target, copied(model, target), 12),
      );
      for (const role of ['hips', 'head', 'leftFoot', 'rightFoot', 'leftHand'])
        expect(degreesBetween(whole[roles[role]].rotation, bare[roles[role]].rotation), role).toBeLessThan(
          10,
        );
    },
  );

  test.each(['accad_lying', 'accad_crawl_backward'])('%s stays prone', async (name) => {
    const clip = copied(await load(`more/${name}.bvh`), target);
    for (const frame of [0, clip.frameCount - 1])
      expect(jointsAt(target, clip, frame)[roles.head].position[1]).toBeLessThan(0.8);
  });
});
