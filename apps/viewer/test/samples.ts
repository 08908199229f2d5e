import { readdirSync, readFileSync } from 'node:fs';
import { bakeClip, changeSpace, GLTF_SPACE } from '@ossein/core';
import { writeGltf } from '@ossein/gltf';
import { encodePng } from '@ossein/image';
import { openFiles } from '@ossein/io';

const DEMO = new URL('../../../fixtures/demo/', import.meta.url);

export function file(name, contents) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) };
}

export function demoFiles(pattern) {
  return readdirSync(DEMO)
    .filter((name) => pattern.test(name))
    .map((name) => file(name, readFileSync(new URL(name, DEMO))));
}

/** One of `fixtures/cast`: `walker`, or `child` and `giant`, which have no clips. */
export function castFile(name) {
  return file(`${name}.glb`, readFileSync(new URL(`../cast/${name}.glb`, DEMO)));
}

export async function modelIn({ name, buffer }) {
  const { characters, errors } = await openFiles([{ path: name, bytes: new Uint8Array(buffer) }]);
  if (characters.length !== 1 || errors.length > 0)
    throw errors[0] ?? new Error(`${name} is not one character`);
  return characters[0].model;
}

/** The walker standing for four seconds: 5 cm too low in frames 20 to 30, and gliding at 60 cm/s from 80 to 100. */
export async function unsteadyWalker() {
  const model = await modelIn(castFile('walker'));
  const clip = bakeClip(
    { name: 'unsteady', frameRate: 30, frameCount: 121 },
    model.skeleton.rest,
    (frame, pose) => {
      pose.translations.set([
        0.02 * Math.min(20, Math.max(0, frame - 80)),
        frame >= 20 && frame <= 30 ? -0.05 : 0,
      ]);
    },
  );
  return file('unsteady.glb', (await writeGltf({ ...model, clips: [clip] }, { binary: true })).bytes);
}

/** The card as a GLB, with changes to its material, its mesh or its skeleton. */
export async function glbCard(name, { material = {}, mesh = {}, skeleton = {} }) {
  const model = changeSpace(await modelIn(card()), GLTF_SPACE);
  const [own] = model.meshes;
  const rest = {
    ...model.skeleton.rest,
    weights: skeleton.morphs && new Float32Array(skeleton.morphs.length),
  };
  const { bytes } = await writeGltf(
    {
      ...model,
      skeleton: { ...model.skeleton, ...skeleton, rest },
      meshes: [{ ...own, ...mesh, material: { ...own.material, ...material } }],
    },
    { binary: true },
  );
  return file(`${name}.glb`, bytes);
}

/** A picture of 16 by 16 pixels, from their RGBA by row. */
export function image(name, colorOfRow) {
  const data = Uint8Array.from(Array.from({ length: 256 }, (_, i) => colorOfRow(i >> 4)).flat());
  return file(name, encodePng({ width: 16, height: 16, data }));
}

function bvh(name, hierarchy, row, seconds = 0.4) {
  const rows = Array.from({ length: seconds * 10 + 1 }, (_, frame) => row(frame));
  return file(
    name,
    `HIERARCHY\n${hierarchy}\nMOTION\nFrames: ${rows.length}\nFrame Time: 0.1\n${rows.join('\n')}\n`,
  );
}

const base = (height) => `base { OFFSET 0 0 0 CHANNELS 3 Xposition Yposition Zposition
  JOINT top { OFFSET 0 ${height - 10} 0 CHANNELS 3 Zrotation Xrotation Yrotation End Site { OFFSET 0 10 0 } } }`;

/** A post, in centimetres, that slides along X by `stride` in each tenth of a second. */
export function post(name, stride = 0, { height = 170, seconds = 0.4 } = {}) {
  return bvh(name, `ROOT ${base(height)}`, (frame) => `${frame * stride} 0 0 0 0 0`, seconds);
}

/** A post that starts 20 m from a root that stays behind, and passes it. */
export function tetheredPost(name) {
  const hierarchy = `ROOT floor { OFFSET 0 0 0 CHANNELS 3 Zrotation Xrotation Yrotation JOINT ${base(170)} }`;
  return bvh(name, hierarchy, (frame) => `0 0 0 ${frame * 80 - 2000} 0 0 0 0 0`, 4);
}

const CARRIERS = ['a', 'b', 'c', 'd', 'e'];

/**
 * A one-sided card, 40 by 70 inches. Its top edge follows five joints, `e` with a tenth of the weight and a bind
 * position that is 10 inches out.
 */
export function card() {
  const corners = [
    [-20, 0],
    [20, 0],
    [20, 70],
    [-20, 70],
  ];
  const weights = [];
  const verts = corners.map(([y, z], i) => {
    const own = z
      ? CARRIERS.map((name, j) =>
          name === 'e' ? `${j + 1} 0.1 ( 10 ${y} ${z} )` : `${j + 1} 0.225 ( 0 ${y} ${z} )`,
        )
      : [`0 1 ( 0 ${y} ${z} )`];
    return `vert ${i} ( ${y > 0 ? 1 : 0} ${z ? 0 : 1} ) ${weights.push(...own) - own.length} ${own.length}`;
  });
  return file(
    'card.md5mesh',
    `MD5Version 10\ncommandline ""\nnumJoints 6\nnumMeshes 1
    joints {\n"origin" -1 ( 0 0 0 ) ( 0 0 0 )\n${CARRIERS.map((name) => `"${name}" 0 ( 0 0 0 ) ( 0 0 0 )`).join('\n')}\n}
    mesh {\nshader "card"\nnumverts 4\n${verts.join('\n')}\nnumtris 2\ntri 0 0 2 1\ntri 1 0 3 2
    numweights ${weights.length}\n${weights.map((weight, i) => `weight ${i} ${weight}`).join('\n')}\n}\n`,
  );
}

/** Moves the card's joint `e`. Each frame is its height and the z of its quaternion. */
export function cardMotion(name, frames) {
  const rest = '( 0 0 0 ) ( 0 0 0 )\n';
  return file(
    `${name}.md5anim`,
    `MD5Version 10\ncommandline ""\nnumFrames ${frames.length}\nnumJoints 6\nframeRate 1\nnumAnimatedComponents 2
    hierarchy {\n"origin" -1 0 0\n${CARRIERS.map((joint) => `"${joint}" 0 ${joint === 'e' ? 36 : 0} 0`).join('\n')}\n}
    bounds {\n${rest.repeat(frames.length)}}\nbaseframe {\n${rest.repeat(6)}}
    ${frames.map((values, i) => `frame ${i} {\n${values.join(' ')}\n}`).join('\n')}\n`,
  );
}
