import {
  bakeClip,
  changeSpace,
  computePalette,
  copyPose,
  createMannequin,
  createModel,
  GLTF_SPACE,
  localToModel,
  sampleFrame,
  skinPositions,
} from '@ossein/core';
import { exportModel, joinCharacters, openFiles } from '@ossein/io';
import {
  describeCorpus,
  jointPositions,
  maxDifference,
  randomClip,
  randomRotation,
  randomSkeleton,
  readCase,
  readCorpus,
  seededRandom,
} from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { bvhText, file } from '../samples';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const caseFile = (name) => file(name, readCase(`01-clip-file/${name}`));
const edited = (name, edit, path = name) => {
  const json = JSON.parse(new TextDecoder().decode(caseFile(name).bytes));
  edit(json);
  return file(path, JSON.stringify(json));
};

/** Skinned vertices, which show a twisted joint as joint positions would not. */
function verticesOf({ skeleton, inverseBinds, meshes }, clip, frame = clip.frameCount - 1) {
  const pose = sampleFrame(clip, frame, copyPose(skeleton.rest));
  const palette = computePalette(localToModel(skeleton, pose), inverseBinds);
  return meshes.flatMap((mesh) => [...skinPositions(mesh, palette)]);
}

describe('a glTF clip file', () => {
  const wrap = (json, node) => {
    json.scenes[0].nodes = [
      json.nodes.push({ name: 'Armature', children: json.scenes[0].nodes, ...node }) - 1,
    ];
  };
  const inCentimetres = (json) => {
    const [animation] = json.animations;
    animation.channels = animation.channels.filter(({ target }) => target.path === 'rotation');
    for (const node of json.nodes) node.translation = node.translation?.map((x) => x * 100);
  };
  const prefixed = (prefix) => (json) => {
    for (const node of json.nodes) node.name = prefix + node.name;
  };
  const ZUP = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];

  test.each([
    ['with more leaves', 'wave_with_tips.gltf', () => {}, () => {}],
    ['that keys one arm', 'wave_arm_only.gltf', () => {}, () => {}],
    ['in a namespace', 'wave_with_tips.gltf', prefixed('mixamorig:'), () => {}],
    ['in another namespace', 'wave_with_tips.gltf', prefixed('mixamorig1:'), prefixed('mixamorig')],
    ['with a run-on prefix', 'wave_with_tips.gltf', prefixed('mixamorig'), () => {}],
    ['with a long prefix', 'wave_arm_only.gltf', prefixed('Rig_Char 01_'), prefixed('DEF-')],
    ['in centimetres', 'wave_with_tips.gltf', inCentimetres, () => {}],
    [
      'under a scaled armature',
      'wave_with_tips.gltf',
      (json) => [inCentimetres(json), wrap(json, { scale: [0.01, 0.01, 0.01] })],
      () => {},
    ],
    [
      'lying on its back in a Z-up file',
      'wave_with_tips.gltf',
      (json) => wrap(json, { rotation: ZUP }),
      () => {},
    ],
    [
      'under an armature that the character has unscaled',
      'wave_arm_only.gltf',
      (json) => [inCentimetres(json), wrap(json, { scale: [0.01, 0.01, 0.01] })],
      (json) => wrap(json, {}),
    ],
  ])('%s joins its character', async (_, name, editClip, editHero) => {
    const opened = await openFiles([edited(name, editClip), edited('hero.gltf', editHero)], {
      join: 'motions',
    });
    expect([opened.characters.map(({ paths }) => paths), codes(opened)]).toEqual([[['hero.gltf', name]], []]);
    const { skeleton, clips } = opened.characters[0].model;
    const hand = skeleton.names.findIndex((joint) => joint.endsWith('LeftHand')) * 3;
    const positions = jointPositions(skeleton, clips[0], clips[0].frameCount - 1);
    expect(clips.map(({ name }) => name)).toEqual(['wave']);
    expect(maxDifference(positions.subarray(hand, hand + 3), [0.46, 1.67, 0])).toBeLessThan(1e-4);
  });

  test('stays apart unless joining is asked for', async () => {
    expect((await openFiles(['hero.gltf', 'wave_with_tips.gltf'].map(caseFile))).characters).toHaveLength(2);
  });

  test('is named after its file where its own name is taken or says nothing', async () => {
    const named = (name, path) =>
      edited('wave_with_tips.gltf', (json) => Object.assign(json.animations[0], { name }), path);
    const files = [
      caseFile('hero.gltf'),
      named('Armature|mixamo.com|Layer0', 'jump.gltf'),
      named('go', 'a.gltf'),
      named('go', 'b.gltf'),
    ];
    const opened = await openFiles([...files, { ...named('x', 'c-3f9a.gltf'), clipName: 'bow' }], {
      join: 'all',
    });
    expect(opened.characters[0].model.clips.map(({ name }) => name)).toEqual(['jump', 'go', 'b', 'bow']);
    expect(codes(opened)).toEqual(['clip-renamed']);
  });

  test('of another rig gets the command that would retarget it', async () => {
    const { characters, warnings } = await openFiles([caseFile('hero.gltf'), file('my arm.bvh', bvhText())], {
      join: 'all',
    });
    expect(characters).toHaveLength(2);
    expect(warnings.at(-1)).toMatchObject({
      code: 'animation-unpaired',
      message: expect.stringContaining('ossein retarget "my arm.bvh" --to hero.gltf -o '),
    });
  });
});

describe('a rig with turned joints', () => {
  const rigOf = (seed) => {
    const random = seededRandom(seed);
    const skeleton = randomSkeleton(random, 14);
    const clip = randomClip(random, skeleton, 8);
    return { random, clip, hero: createMannequin(createModel({ skeleton, space: GLTF_SPACE })) };
  };
  const characterOf = (name, model, format = 'gltf') => ({ name, format, model, paths: [name] });
  const join = (hero, motion, format?) =>
    joinCharacters([characterOf('hero', hero), characterOf('clip', motion, format)]);
  const motionOf = (skeleton, clip) => createModel({ skeleton, clips: [clip], space: GLTF_SPACE });

  test.each(['glb', 'bvh', 'md5anim'].flatMap((extension) => [1, 2, 3].map((seed) => [extension, seed])))(
    'takes back a clip that went through .%s (%i)',
    async (extension, seed) => {
      const { hero, clip } = rigOf(seed);
      const { files } = await exportModel(motionOf(hero.skeleton, clip), `clip.${extension}`);
      const [{ model, format }] = (await openFiles(files)).characters;
      const [joined] = join(hero, model, format).characters;
      expect(maxDifference(verticesOf(hero, joined.model.clips[0]), verticesOf(hero, clip))).toBeLessThan(
        1e-3,
      );
    },
  );

  test.each([4, 5, 6])('takes a clip in other axes and units, whose file stores any pose (%i)', (seed) => {
    const { hero, clip, random } = rigOf(seed);
    const rest = copyPose(hero.skeleton.rest);
    for (let joint = 0; joint < 14; joint++) rest.rotations.set(randomRotation(random), joint * 4);
    const motion = changeSpace(motionOf({ ...hero.skeleton, rest }, clip), {
      up: '+z',
      forward: '-y',
      metersPerUnit: 0.01,
    });
    const [taken] = join(hero, motion).characters[0].model.clips;
    expect(maxDifference(verticesOf(hero, taken), verticesOf(hero, clip))).toBeLessThan(1e-4);
    expect([taken.translations.joints, taken.scales.joints]).toEqual([
      clip.translations.joints,
      clip.scales.joints,
    ]);
  });

  test('takes a clip of the very same skeleton untouched', () => {
    const { hero, clip } = rigOf(7);
    const [taken] = join(hero, motionOf(hero.skeleton, clip)).characters[0].model.clips;
    expect(taken.rotations.values).toBe(clip.rotations.values);
  });

  test('keeps its own bones in a clip from another build, and says so', () => {
    const { hero, clip, random } = rigOf(8);
    const stretches = hero.skeleton.names.map(() => 0.7 + random() * 0.6);
    const stretch = ({ translations }) =>
      translations.set(translations.map((x, i) => x * stretches[Math.floor(i / 3)]));
    const rest = copyPose(hero.skeleton.rest);
    stretch(rest);
    const other = bakeClip(clip, rest, (frame, pose) => stretch(sampleFrame(clip, frame, pose)));
    const joined = join(hero, motionOf({ ...hero.skeleton, rest }, other));
    const [taken] = joined.characters[0].model.clips;
    expect(codes(joined)).toEqual(['build-differs']);
    expect(
      maxDifference(taken.base.translations.subarray(3), hero.skeleton.rest.translations.subarray(3)),
    ).toBeLessThan(1e-6);
    expect(
      maxDifference(taken.rotations.values.map(Math.abs), clip.rotations.values.map(Math.abs)),
    ).toBeLessThan(1e-6);
  });

  test('goes by the hierarchy where no joint has a name', () => {
    const { hero, clip } = rigOf(12);
    const skeleton = { ...hero.skeleton, names: hero.skeleton.names.map(() => '') };
    const joined = join({ ...hero, skeleton }, motionOf(skeleton, clip));
    expect([joined.characters[0].model.clips.length, codes(joined)]).toEqual([1, []]);
  });

  test('refuses another skeleton that has the same names', () => {
    const [{ hero }, other] = [rigOf(9), rigOf(10)];
    const joined = join(hero, motionOf(other.hero.skeleton, other.clip));
    expect([joined.characters.length, codes(joined)]).toEqual([2, ['animation-unpaired']]);
  });

  test('joins a file that repeats its mesh only when one character is wanted', () => {
    const { hero, clip } = rigOf(11);
    const files = [characterOf('hero', hero), characterOf('walk', { ...hero, clips: [clip] })];
    expect(['motions', 'all'].map((which) => joinCharacters(files, which).characters.length)).toEqual([2, 1]);
  });
});

describeCorpus('joining', () => {
  const open = async (path) => (await openFiles([file(path, readCorpus(path))])).characters[0];

  test.each(['gltf/Soldier.glb', 'gltf/Fox.glb', 'gltf/rigged_simple.gltf', 'more/stacy.glb'])(
    '%s takes its own clip back from each format',
    async (path) => {
      const hero = await open(path);
      const clip = hero.model.clips[0];
      const expected = verticesOf(hero.model, clip, 0);
      const size = expected.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
      for (const output of ['a.glb', 'a.bvh', 'a.md5anim']) {
        const { files } = await exportModel({ ...hero.model, meshes: [], clips: [clip] }, output);
        const [{ model }, ...others] = joinCharacters([
          hero,
          ...(await openFiles(files)).characters,
        ]).characters;
        expect(others.length, output).toBe(0);
        expect(maxDifference(verticesOf(model, model.clips.at(-1), 0), expected) / size, output).toBeLessThan(
          1e-4,
        );
      }
    },
  );

  test.each([
    ['characterMedium', 'characterMedium_run'],
    ['SK_Mannequin', 'ThirdPersonRun'],
    ['Female_Adult_01', 'f_idle_neutral_01.max'],
  ])('%s.fbx moves as %s.fbx does', async (...names) => {
    const [hero, motion] = await Promise.all(names.map((name) => open(`fbx/${name}.fbx`)));
    const joined = joinCharacters([hero, motion]);
    const [ours, theirs] = [joined.characters[0], motion].map(({ model: { skeleton, clips } }) => {
      const positions = jointPositions(skeleton, clips.at(-1), 9);
      const shared = hero.model.skeleton.names.filter((name) => motion.model.skeleton.names.includes(name));
      return shared.flatMap((name) => [
        ...positions.subarray(skeleton.names.indexOf(name) * 3).subarray(0, 3),
      ]);
    });
    expect([joined.characters.length, joined.warnings, ours.length > 150]).toEqual([1, [], true]);
    expect(maxDifference(ours, theirs)).toBeLessThan(1e-3);
  });

  test.each(['bvh/cmu_walk_12_01.bvh', 'bvh/lafan1_dance_excerpt.bvh'])(
    "%s is another rig than Mixamo's, although it has the names",
    async (path) => {
      expect(codes(joinCharacters([await open('gltf/Soldier.glb'), await open(path)]))).toEqual([
        'animation-unpaired',
      ]);
    },
  );
});
