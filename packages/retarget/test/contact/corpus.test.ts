import {
  bakeClip,
  clipDuration,
  copyPose,
  createTransforms,
  modelToLocal,
  setJointMatrix,
  trimClip,
} from '@ossein/core';
import { writeGltf } from '@ossein/gltf';
import { compareHumanoids, retarget } from '@ossein/retarget';
import { describeCorpus, maxDifference } from '@ossein/testing';
import { expect, test } from 'vitest';
import { limitsFor, misses } from '../../../../scripts/retargeting/limits';
import { loadInThree } from '../../../gltf/test/peers';
import { load } from '../corpus-files';
import { jointAt } from '../figures';
import { degreesBetween } from '../person';

const LIBRARY = 'gltf/AnimationLibrary_Godot_Standard.gltf';
const loaded = new Map();
const open = (path) => loaded.get(path) ?? loaded.set(path, load(path)).get(path);

/** The clip as three.js plays it from a GLB, at 30 frames a second. */
async function playedByThree(model, clip) {
  const { skeleton } = model;
  const three = await loadInThree((await writeGltf({ ...model, meshes: [], clips: [clip] })).bytes);
  const nodes = skeleton.names.map(
    (name) => three.nodes[three.json.nodes.findIndex((node) => node.name === name)],
  );
  const transforms = createTransforms(nodes.length);
  const timing = {
    name: clip.name,
    frameRate: 30,
    frameCount: Math.ceil(clipDuration(clip) * 30 - 0.01) + 1,
  };
  return bakeClip(timing, skeleton.rest, (frame, pose) => {
    three.pose(0, frame / 30);
    for (const [joint, node] of nodes.entries()) setJointMatrix(transforms, joint, node.matrixWorld.elements);
    copyPose(modelToLocal(skeleton, transforms), pose);
  });
}

describeCorpus('results that an animator would ship', () => {
  test.each([
    ['a walk', 'bvh/cmu_walk_12_01.bvh', '', 'gltf/Soldier.glb', 'slide'],
    ['a jump', 'more/accad_run_jump_walk.bvh', '', 'more/zombie.glb', 'air'],
    ['a lie-down', 'more/mixamo_situp.bvh', '', 'gltf/RobotExpressive.glb', 'floor'],
    ['a roll', LIBRARY, 'Roll_RM', 'more/sophia.glb', 'floor'],
    ['a grip', 'more/stacy.glb', 'golf', 'gltf/Soldier.glb', 'palms'],
    ['a dance', 'more/mixamo_gangnam.bvh', '', 'gltf/Mage.glb', 'torso'],
    ['a fall from short legs', 'gltf/Mage.glb', 'Death_A', 'gltf/Soldier.glb', 'air'],
    ['a loop', LIBRARY, 'Sprint_Loop', 'more/zombie.glb', 'loop'],
    ['a jump with few keys', 'gltf/RobotExpressive.glb', 'Jump', 'gltf/Soldier.glb', 'slide'],
    ['a jog that hardly stands', 'fbx/locomotions.fbx', 'jog', 'gltf/cryptovoxels.vrm', 'slide'],
    ['a heel that follows the shin', 'md5/hellknight/walk7.md5anim', '', 'more/godette.vrm', 'slide'],
    ['a fall on the spot', 'more/sophia.glb', 'Fall', 'more/stacy.glb', 'kneeMean'],
    ['a grip on arms that hardly reach', LIBRARY, 'Pistol_Aim_Down', 'more/gdbot.glb', 'palms'],
  ])('%s: %s %s on %s', { timeout: 60_000 }, async (_, motion, name, path, judged) => {
    const [source, target] = await Promise.all([open(motion), open(path)]);
    const clip = trimClip(source.clips.find((clip) => clip.name === name) ?? source.clips[0], 0, 2);
    const [made] = retarget(source, target, { clips: [clip] }).clips;
    const { measures } = compareHumanoids(
      { model: source, clip },
      { model: target, clip: await playedByThree(target, made) },
    );
    expect(measures[judged]).toBeDefined();
    expect(misses(measures, limitsFor(path)), JSON.stringify(measures)).toEqual([]);
  });

  test('gauntlets that meet the shoulders whenever an elbow bends are no fault', async () => {
    const [source, target] = await Promise.all([open('more/mixamo_gangnam.bvh'), open('more/gdbot.glb')]);
    const clip = trimClip(source.clips[0], 4, 7.5);
    const { clips, warnings } = retarget(source, target, { clips: [clip] });
    const { measures } = compareHumanoids({ model: source, clip }, { model: target, clip: clips[0] });
    expect(measures.torso).toBeLessThan(0.032);
    expect(warnings.map(({ code }) => code)).not.toContain('contact-unmet');
  });

  test('arms that the source has in its own trunk are not warned of', async () => {
    const [source, target] = await Promise.all([open(LIBRARY), open('gltf/Mage.glb')]);
    const clips = source.clips.filter(({ name }) => name === 'Pistol_Aim_Down');
    const made = retarget(source, target, { clips });
    const { measures } = compareHumanoids(
      { model: source, clip: clips[0] },
      { model: target, clip: made.clips[0] },
    );
    expect(misses(measures, limitsFor('Mage'))).toEqual([]);
    expect(made.warnings.map(({ code }) => code)).not.toContain('contact-unmet');
  });

  test('elbows hang in a waist, and are not held out by the hull around it', async () => {
    const [source, target] = await Promise.all([open('bvh/cmu_walk_12_01.bvh'), open('more/stacy.glb')]);
    const clips = [trimClip(source.clips[0], 0.5, 1.5)];
    const [plain, solved] = [false, true].map((footLock) => {
      const [made] = retarget(source, target, { clips, footLock }).clips;
      return jointAt(target, made, 60, 'mixamorig:LeftArm').rotation;
    });
    expect(degreesBetween(plain, solved)).toBeLessThan(4);
  });

  // The limits alone would pass a body that sits down, or does the splits, to keep its feet still.
  test.each([
    ['a hang from a ledge', 'more/sophia.glb', 'EdgeGrab', 0, 1],
    ['a leap with glitches in its capture', 'bvh/cmu_05_20_daz.bvh', '', 6, 7],
  ])('%s keeps its hips up', { timeout: 60_000 }, async (_, motion, name, from, to) => {
    const [source, target] = await Promise.all([open(motion), open('gltf/Soldier.glb')]);
    const clip = trimClip(source.clips.find((clip) => clip.name === name) ?? source.clips[0], from, to);
    const [plain, solved] = [false, true].map((footLock) => {
      const [made] = retarget(source, target, { clips: [clip], footLock }).clips;
      return Array.from(
        { length: made.frameCount },
        (_, f) => jointAt(target, made, f, 'mixamorig:Hips').position[1],
      );
    });
    expect(maxDifference(plain, solved)).toBeLessThan(0.12);
  });
});
