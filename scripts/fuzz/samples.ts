// Sound files to mutate: the tiny fixtures, and versions of them that use the rest of each format.

import { readFileSync } from 'node:fs';
import { readFbx, writeFbx } from '@ossein/fbx';
import { zipSync } from 'fflate';
import { armScene, OLD_SCENE } from '../../packages/fbx/test/scenes';

const [arm, fanMesh, fanAnim] = ['arm.bvh', 'fan.md5mesh', 'fan.md5anim'].map((name) =>
  readFileSync(new URL(`../../fixtures/tiny/${name}`, import.meta.url), 'utf8'),
);

/** An .md5mesh with a name, flags and colours. */
export function asVersion11(mesh: string): string {
  return mesh
    .replace('MD5Version 10', 'MD5Version 11')
    .replace('  shader', '  name "sleeve"\n  flags {\n    vertexColor\n  }\n  shader')
    .replace(/vert \d.*/g, '$& ( 1 0.5 0.25 1 )');
}

/** An .md5mesh of three vertices with normals, tangents and colours. */
export function asVersion12(mesh: string): string {
  const colors = [0, 1, 2].map((vertex) => `  vertexcolor ${vertex} ( 0 ${vertex / 2} 1 1 )\n`);
  return mesh
    .replace('MD5Version 10', 'MD5Version 12')
    .replace(/vert \d.*/g, '$& ( 1 0 0 ) ( 0 0 1 -1 )')
    .replace(/}\n$/, `  numvertexcolors 3\n${colors.join('')}}\n`);
}

const withTenDecimals = (text: string): string =>
  text.replace(/\(.*\)/g, (group) => group.replace(/ \d(?= )/g, '$&.1234567891'));

const scalingArm = arm
  .replace(
    '3 Xrotation Yrotation Zrotation',
    '7 Yposition Xrotation Zrotation Xrotation Xscale Yscale Zscale',
  )
  .replace(/^\d.*/gm, '$& -12.345678 1.5e-1 2 0.5');

const scene = {
  version: 1,
  characters: [
    { files: ['fan.md5mesh', 'fan.md5anim'], clip: 'fan', position: [1, 0, -0.5], attitude: [90, 0, 0] },
    { files: ['arm.bvh'], name: 'arm', loop: false, speed: -1.5, scale: 2, up: '+z', forward: '+x' },
  ],
};
const jointMap = {
  version: 1,
  source: { hips: 'shoulder', leftUpperArm: 1 },
  target: { hips: 'root' },
  pairs: [{ source: 'elbow', target: 4 }],
};
const asJson = (value: object): string[] => [JSON.stringify(value, undefined, 1)];

/** Two by two pixels, after a colour map of two 24-bit entries if `type` calls for one. */
function tga(type: number, bits: number, data: number[]): Uint8Array {
  const map = type % 8 === 1 ? [0, 0, 2, 0, 24] : [0, 0, 0, 0, 0];
  return Uint8Array.of(0, map[2] / 2, type, ...map, 0, 0, 0, 0, 2, 0, 2, 0, bits, 0, ...data);
}
const ramp = (length: number): number[] => Array.from({ length }, (_, i) => i * 16);

const archive = {
  'takes/': new Uint8Array(),
  'takes/arm.bvh': Buffer.from(arm),
  '扇.md5anim': Buffer.from(fanAnim),
};

export const SAMPLES = {
  bvh: [arm, scalingArm, arm.replace(/(?<= 0)\n(?=1)/, ' ')],
  md5mesh: [fanMesh, withTenDecimals(fanMesh), asVersion11(fanMesh), asVersion12(fanMesh)],
  md5anim: [
    fanAnim,
    fanAnim
      .replace('Components 1', 'Components 7')
      .replace('"a" 0 0 0', '"a" 0 63 1')
      .replace(/frame \d {\n.*/g, '$&\n  1.5 -2 3.25 0.1 -0.2 0.333333'),
  ],
  fbx: [armScene(), OLD_SCENE, writeFbx(readFbx(armScene()).model).bytes],
  scene: asJson(scene),
  jointmap: asJson(jointMap),
  tga: [
    tga(2, 32, ramp(16)),
    tga(2, 16, ramp(8)),
    tga(3, 8, ramp(4)),
    tga(9, 8, [...ramp(6), 0x81, 1, 0x01, 0, 1]),
    tga(10, 24, [0x82, ...ramp(3), 0x00, ...ramp(3)]),
  ],
  zip: ([0, 9] as const).map((level) => zipSync(archive, { level, mtime: '2020-01-02' })),
};
