import { localToModel, modelToLocal, resampleClip } from '@ossein/core';
import { mapJoints, ROLES, retarget } from '@ossein/retarget';
import { describeCorpus, jointPositions, maxDifference } from '@ossein/testing';
import { expect, test } from 'vitest';
import { load } from './corpus-files';
import { directionErrors, legLength, track } from './measure';
import { FACING, limbsOf, SOURCES, TARGETS } from './rigs';

const loaded = new Map();
const open = (path) => loaded.get(path) ?? loaded.set(path, load(path)).get(path);

async function pair(name, path, footLock) {
  const [source, target] = await Promise.all([open(`bvh/${name}.bvh`), open(path)]);
  // Directions are set frame by frame, so a few frames a second of the long takes show them all.
  const [whole] = source.clips;
  const clip = footLock || whole.frameCount < 200 ? whole : resampleClip(whole, 10);
  const [made] = retarget(source, target, { clips: [clip], footLock }).clips;
  const limbs = limbsOf(target, TARGETS[path]);
  const space = { up: path.startsWith('md5') ? '+z' : '+y', forward: FACING[path] ?? '+z' };
  const from = track(source, clip, limbsOf(source, SOURCES[name]), source.space);
  return { source, target, made, limbs, space, from, to: track(target, made, limbs, space) };
}

describeCorpus('human motions on characters', () => {
  const paths = Object.keys(TARGETS);
  test.each(Object.keys(SOURCES).map((name, i) => [name, paths[i % paths.length]]))(
    'the plain copy maps the right joints, so limbs point where the source’s do: %s on %s',
    async (name, path) => {
      const { from, to } = await pair(name, path, false);
      const { mean, p95 } = directionErrors(from, to);
      expect(mean).toBeLessThanOrEqual(3);
      expect(p95).toBeLessThanOrEqual(8);
    },
  );

  test.each(['secondlife_walk', 'makehuman_walk'])(
    'a walk on the spot keeps its stride and its place: %s',
    async (name) => {
      const { from, to } = await pair(name, 'gltf/Soldier.glb', true);
      const sweep = (frames, joint) => {
        const ahead = frames.map(([left]) => left[joint][2]);
        return (Math.max(...ahead) - Math.min(...ahead)) / legLength(frames);
      };
      expect(sweep(to, 5)).toBeCloseTo(sweep(from, 5), 1);
      expect(sweep(to, 3)).toBeCloseTo(sweep(from, 3), 1);
    },
  );

  test('a Rigify character moves the same with its limbs hung from the root, feet locked', async () => {
    const { source, target, made } = await pair(
      'cmu_walk_12_01',
      'gltf/AnimationLibrary_Godot_Standard.gltf',
      true,
    );
    const { names, rest } = target.skeleton;
    const root = target.skeleton.parents[names.indexOf('DEF-hips')];
    const parents = target.skeleton.parents.map((parent, joint) =>
      /thigh|shoulder|upper_arm/.test(names[joint]) ? root : parent,
    );
    const loose = { ...target.skeleton, parents };
    const skeleton = { ...loose, rest: modelToLocal(loose, localToModel(target.skeleton, rest)) };
    const [clip] = retarget(source, { ...target, skeleton, clips: [] }).clips;
    for (const frame of [50, 300])
      expect(
        maxDifference(jointPositions(skeleton, clip, frame), jointPositions(target.skeleton, made, frame)),
      ).toBeLessThan(0.005);
  });

  test.each([
    'gltf/Fox.glb',
    'bvh/truebones_elephant.bvh',
    'bvh/godot_vr_channels0.bvh',
    'md5/tyrant/body.md5mesh',
    'md5/fish/fish.md5mesh',
  ])('refuses %s', async (path) => {
    const [beast, walk] = await Promise.all([open(path), open('bvh/cmu_walk_12_01.bvh')]);
    expect(() => retarget(walk, beast)).toThrow(/target is no biped.*leftUpperArm.*joint map/);
    expect(() => retarget(beast, walk)).toThrow(/source is no biped/);
  });

  test.each(Object.keys(TARGETS))('finds the limbs with no names or roles: %s', async (path) => {
    const model = await open(path);
    const skeleton = { ...model.skeleton, names: model.skeleton.names.map(() => ''), roles: undefined };
    const { target } = mapJoints(model, { ...model, skeleton }).map;
    const [left] = limbsOf(model, TARGETS[path]);
    expect([
      target.leftUpperArm,
      target.leftLowerArm,
      target.leftUpperLeg,
      target.leftLowerLeg,
      target.leftFoot,
    ]).toEqual([0, 1, 3, 4, 5].map((i) => left[i]));
  });

  test.each([
    ...Object.keys(TARGETS),
    ...Object.keys(SOURCES).map((name) => `bvh/${name}.bvh`),
    'md5/hellknight/hellknight.md5mesh',
  ])('without its names, finds the same head and limbs, or warns: %s', async (path) => {
    const model = await open(path);
    const skeleton = { ...model.skeleton, names: model.skeleton.names.map(() => ''), roles: undefined };
    const { map, warnings } = mapJoints(model, { ...model, skeleton });
    const roles = ROLES.filter((role) => /head|Arm|Hand|Leg|Foot/.test(role));
    const joints = (side) => roles.map((role) => model.skeleton.names[side[role]] ?? side[role]);
    if (/hellknight|m2m|cryptovoxels|video2bvh/.test(path)) expect(warnings.at(-1).code).toBe('map-in-doubt');
    else expect(joints(map.target)).toEqual(joints(map.source));
  });

  test.each([
    'gltf/Soldier.glb',
    'gltf/RobotExpressive.glb',
    'gltf/CesiumMan.glb',
    'md5/human/body.md5mesh',
    'md5/ingrid/ingrid_mesh.md5mesh',
  ])('%s as a source, on a BVH with no human rest pose', async (path) => {
    const { target, made, limbs, space } = await pair('cmu_walk_12_01', path, false);
    const bvh = await open('bvh/bandai_namco_walk.bvh');
    const clip = target.clips.find(({ name }) => /walk/i.test(name)) ?? target.clips[0] ?? made;
    const [back] = retarget(target, bvh, { clips: [clip], footLock: false }).clips;
    const to = track(bvh, back, limbsOf(bvh, SOURCES.bandai_namco_walk), bvh.space);
    expect(directionErrors(track(target, clip, limbs, space), to).mean).toBeLessThanOrEqual(3);
  });
});
