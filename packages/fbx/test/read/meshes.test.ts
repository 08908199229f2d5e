import { readFbx, resolveFbxTextures } from '@ossein/fbx';
import { describe, expect, test } from 'vitest';
import { armScene, array, element, keys, moving, PNG, properties, SceneText } from '../scenes';
import { codesOf, near, pose } from './helpers';

const SQUARE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
const HALVES = [
  [0, 1, 2],
  [0, 2, 3],
];

function meshScene(points, polygons, body, list = {}) {
  const scene = new SceneText();
  const node = scene.node('mesh', list, 0, 'Mesh');
  return { scene, node, geometry: scene.geometry(node, points, polygons, body) };
}

/** Of each triangle, seen from +z. */
function signedAreas({ positions: p, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const [a, b, c] = [...indices.subarray(triangle * 3, triangle * 3 + 3)].map((vertex) => vertex * 3);
    return ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a])) / 2;
  });
}

describe('polygons', () => {
  test.each([
    [
      'a dart',
      [
        [0, 0],
        [2, 1],
        [4, 0],
        [2, 3],
      ],
      4,
    ],
    [
      'a U',
      [
        [0, 0],
        [3, 0],
        [3, 3],
        [2, 3],
        [2, 1],
        [1, 1],
        [1, 3],
        [0, 3],
      ],
      7,
    ],
    [
      'a square with corners along its sides',
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [2, 1],
        [2, 2],
        [0, 2],
      ],
      4,
    ],
  ])('%s is covered exactly, from any first corner and either way round', (_, outline, area) => {
    for (const first of outline.keys()) {
      for (const sign of [1, -1]) {
        const polygon = outline.map((_, i) => (first + sign * i + outline.length) % outline.length);
        const [mesh] = pose(
          meshScene(
            outline.flatMap(([x, y]) => [x, y, 0]),
            [polygon],
          ).scene,
        ).model.meshes;
        const areas = signedAreas(mesh).map((value) => value * sign + 0);
        expect(areas).toHaveLength(outline.length - 2);
        expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
        expect(areas.reduce((sum, value) => sum + value)).toBe(area);
      }
    }
  });

  test('a mirrored mesh still faces the way of its normals', () => {
    const normals = element('Normal', 'AllSame', 'Direct', array('Normals', [0, 0, 2]));
    const [mesh] = pose(meshScene(SQUARE, HALVES, normals, { GeometricScaling: [-1, 1, 1] }).scene).model
      .meshes;
    expect([signedAreas(mesh), [...mesh.normals.subarray(0, 3)]]).toEqual([[0.5, 0.5], near([0, 0, 1])]);
  });

  test('one that names a missing point is dropped, with a warning', () => {
    const result = pose(
      meshScene(SQUARE, [
        [0, 1, 2],
        [0, 2, 9],
        [0, 1],
      ]).scene,
    );
    expect([result.model.meshes[0].indices.length, codesOf(result)]).toEqual([3, ['invalid-triangle']]);
  });

  test('a geometry may serve several nodes', () => {
    const { scene, geometry } = meshScene();
    scene.connect(geometry, scene.node('twin', { T: [0, 0, 5] }, 0, 'Mesh'));
    expect(pose(scene).vertices.map((positions) => positions[2])).toEqual([0, 5]);
  });
});

test.each([
  ['ByPolygonVertex', 'Direct', [0, 1, 2, 0, 2, 3], [], [0, 1, 2, 0, 2, 3], 4],
  ['ByPolygonVertex', 'IndexToDirect', [5, 6], [0, 0, 0, 1, 1, -1], [5, 5, 5, 6, 6, 0], 6],
  ['ByVertice', 'Direct', [4, 5, 6, 7], [], [4, 5, 6, 4, 6, 7], 4],
  ['ByVertex', 'IndexToDirect', [5, 6], [1, 0, 0, 1], [6, 5, 5, 6, 5, 6], 4],
  ['ByPolygon', 'Direct', [5, 6], [], [5, 5, 5, 6, 6, 6], 6],
  ['AllSame', 'Direct', [5], [], [5, 5, 5, 5, 5, 5], 4],
])(
  'UVs %s and %s reach their corners, which are welded',
  (mapping, reference, us, lookup, expected, count) => {
    const body =
      array(
        'UV',
        us.flatMap((u) => [u, 0.25]),
      ) + array('UVIndex', lookup);
    const [{ uvs, indices }] = pose(meshScene(SQUARE, HALVES, element('UV', mapping, reference, body)).scene)
      .model.meshes;
    expect(Array.from(indices, (vertex) => uvs[vertex * 2])).toEqual(expected);
    expect([uvs.length / 2, uvs[1]]).toEqual([count, 0.75]);
  },
);

describe('skins', () => {
  test('every weight counts, divided by their sum, and a point with none follows its node', () => {
    const { scene, geometry } = meshScene(undefined, undefined, '', { T: [0, 0, 9] });
    const skin = scene.skin(geometry);
    for (let i = 1; i <= 6; i++)
      scene.cluster(
        skin,
        scene.node(`b${i}`, { T: [0, i, 0] }),
        { 0: i, 1: i === 6 ? 0.1 : 0 },
        moving(0, 0, 0),
        moving(0, 0, 0),
      );
    const { model, vertices, warnings } = pose(scene);
    expect([...vertices[0]]).toEqual(near([1, 91 / 21, 0, 0, 7, 0, 0, 0, 10]));
    expect([...model.meshes[0].influences.weights.subarray(0, 6)]).toEqual(
      near([6, 5, 4, 3, 2, 1].map((i) => i / 21)),
    );
    expect(warnings).toEqual([]);
  });

  test('a bone that two clusters name is one influence', () => {
    const { scene, geometry } = meshScene();
    const [skin, a, b] = [scene.skin(geometry), scene.node('a'), scene.node('b')];
    for (const [bone, weight] of [
      [a, 0.3],
      [b, 0.4],
      [a, 0.3],
    ])
      scene.cluster(skin, bone, { 0: weight, 1: 1, 2: 1 }, moving(0, 0, 0), moving(0, 0, 0));
    const { offsets, joints, weights } = pose(scene).model.meshes[0].influences;
    expect([offsets[1], joints[0], weights[0]]).toEqual([2, 0, expect.closeTo(0.6)]);
  });

  test('meshes stand in the bind pose, which need not be the rest pose, nor the same for two skins', () => {
    const scene = new SceneText();
    const [hip, knee] = [scene.node('hip', { T: [0, 10, 0] }), scene.node('knee', { T: [0, 20, 0] })];
    for (const kneeHeight of [2, 5]) {
      const skin = scene.skin(scene.geometry(scene.node('leg', { T: [99, 0, 0] }, 0, 'Mesh')));
      scene.cluster(skin, hip, { 0: 1, 1: 1 }, moving(3, -1, 0), moving(0, 1, 0));
      scene.cluster(skin, knee, { 2: 1 }, moving(3, -kneeHeight, 0), moving(0, kneeHeight, 0));
    }
    const { model, vertices } = pose(scene);
    expect([...model.meshes[0].positions]).toEqual(near([4, 0, 0, 3, 1, 0, 3, 0, 1]));
    expect(vertices.map((positions) => [...positions])).toEqual(
      [18, 15].map((y) => near([4, 9, 0, 3, 10, 0, 3, y, 1])),
    );
    expect(model.skeleton.names).toEqual(['hip', 'knee', 'knee_bind2']);
  });

  test.each([
    ['Linear', [], 0],
    ['DualQuaternion', [], 1],
    ['Blend', [0.25], 0.25],
  ])('a %s skin keeps as much volume under twist as it asks for', (type, shares, radius) => {
    const { scene, geometry } = meshScene();
    const skin = scene.skin(
      geometry,
      `SkinningType: "${type}"\n${array('Indexes', [1])}${array('BlendWeights', shares)}`,
    );
    for (const degrees of [0, 179.999])
      scene.cluster(
        skin,
        scene.node('b', { R: [degrees, 0, 0] }),
        { 0: 1, 1: 1, 2: 1 },
        moving(0, 0, 0),
        moving(0, 0, 0),
      );
    expect([...pose(scene).vertices[0].subarray(3, 6)]).toEqual(near([0, 0, radius]));
  });
});

describe('blend shapes', () => {
  // Point 0 starts at (1, 0, 0). The shapes move it along z at -50%, along y at 50%, and along x at 100%.
  test.each([
    [-100, [1, 0, 2]],
    [-25, [1, 0, 0.5]],
    [25, [1, 0.5, 0]],
    [75, [1.5, 0.5, 0]],
    [150, [3, -1, 0]],
  ])('at %i%, in-betweens blend the two around it, or carry on', (percent, expected) => {
    const { scene, geometry } = meshScene();
    const channel = scene.channel(geometry, 'lift', array('FullWeights', [-50, 50, 100]), [
      [0, 0, 1],
      [0, 1, 0],
      [1, 0, 0],
    ]);
    const curve = keys([
      [0, 0],
      [1, percent],
    ]);
    scene.animate(scene.layer(scene.stack('take', 0, 1)), channel, 'DeformPercent', { DeformPercent: curve });
    const { model, vertices } = pose(scene, 1);
    expect([...vertices[0].subarray(0, 3)]).toEqual(near(expected));
    expect(model.skeleton.morphs).toEqual(['lift_-50', 'lift_50', 'lift']);
  });

  test.each(['geometry', 'node'])(
    'in version 7100 the geometry holds them, and its %s the slider',
    (owner) => {
      const slider = properties({ lift: 0 });
      const shape = `Shape: "lift" {\n${array('Indexes', [0])}${array('Vertices', [0, 8, 0])}}\n`;
      const made =
        owner === 'node'
          ? meshScene(undefined, undefined, shape, { lift: 0 })
          : meshScene(undefined, undefined, slider + shape);
      const { scene } = made;
      scene.animate(scene.layer(scene.stack('take', 0, 1)), made[owner], 'lift', {
        lift: keys([
          [0, 0],
          [1, 50],
        ]),
      });
      expect(pose(scene, 1).vertices[0][1]).toBe(4);
    },
  );

  test("Blender's full weights scale offsets, and its resting percentage is a record", () => {
    const { scene, geometry } = meshScene(undefined, undefined, '', { GeometricScaling: [1, 4, 1] });
    scene.header = 'Creator: "Blender (stable FBX IO)"\n';
    scene.channel(geometry, 'lift', `DeformPercent: 50\n${array('FullWeights', [25])}`, [[0, 8, 0]]);
    const { model, vertices } = pose(scene);
    expect([vertices[0][1], model.meshes[0].morphTargets[0].defaultWeight]).toEqual([4, 0.5]);
  });
});

describe('materials', () => {
  const png = Uint8Array.from(Buffer.from(PNG, 'base64'));

  test('each gets a mesh, with its colour or its embedded texture', () => {
    const sleeves = pose(armScene()).model.meshes.filter(({ name }) => name === 'sleeve');
    expect(sleeves.map(({ indices }) => indices.length / 3)).toEqual([3, 1]);
    expect(sleeves.map(({ material }) => material)).toMatchObject([
      {
        name: 'cloth',
        color: [1, 1, 1, 1],
        roughness: 0.5,
        colorTexture: { name: 'cloth.png', mimeType: 'image/png', bytes: png },
      },
      { name: 'trim', color: [0, 0, 1, 0.5], alphaMode: 'blend' },
    ]);
  });

  test('an image is found through a layered texture, in whichever video carries it', () => {
    const { scene, node } = meshScene();
    const layered = scene.add('LayeredTexture', '', '', '', [
      scene.add('Material', '', '', '', [node]),
      'Maya|baseColor',
    ]);
    const texture = scene.add(
      'Texture',
      '',
      '',
      `FileName: "D:\\a\\skin.png"\n${properties({ WrapModeU: 1 })}`,
      [layered],
    );
    scene.add('Video', '', 'Clip', 'Filename: "D:\\a\\skin.png"\n', [texture]);
    scene.add(
      'Video',
      '',
      'Clip',
      `Filename: "skin.png"\nContent: ,\n"${PNG.slice(0, 30)}",\n"${PNG.slice(30)}"\n`,
    );
    expect(pose(scene).model.meshes[0].material.colorTexture).toMatchObject({
      bytes: png,
      sampler: { wrapU: 'clamp', wrapV: 'repeat' },
    });
  });

  test('a black colour under a missing texture gives way to grey', () => {
    const { scene, node } = meshScene();
    const material = scene.add('Material', '', '', properties({ DiffuseColor: [0, 0, 0] }), [node]);
    scene.add('Texture', '', '', 'FileName: "skin.png"\n', [material, 'DiffuseColor']);
    expect(Math.min(...pose(scene).model.meshes[0].material.color)).toBeGreaterThan(0.5);
  });

  test('external images are listed, and attached where they are found', async () => {
    const { scene, node } = meshScene();
    const material = scene.add('Material', '', '', properties({ DiffuseColor: [0, 1, 0] }), [node]);
    for (const [property, name] of [
      ['DiffuseColor', 'skin'],
      ['NormalMap', 'dents'],
      ['SpecularColor', 'gloss'],
    ])
      scene.add('Texture', '', '', `RelativeFilename: "..\\maps\\${name}.png"\n`, [material, property]);
    const read = readFbx(`${scene}`);
    expect(read.model.meshes[0].material.color).toEqual([0, 1, 0, 1]);
    expect(read.dropped).toMatchObject([{ message: expect.stringContaining('gloss.png') }]);

    const result = await resolveFbxTextures(read, async (path) =>
      path === '../maps/skin.png' ? png : undefined,
    );
    expect(result.model.meshes[0].material).toMatchObject({
      color: [1, 1, 1, 1],
      colorTexture: { bytes: png },
    });
    expect(result.externalTextures).toMatchObject([
      { slot: 'normalTexture', material: result.model.meshes[0].material },
    ]);
    expect(result.warnings).toMatchObject([
      { code: 'missing-texture', message: expect.stringContaining('dents.png') },
    ]);
  });
});
