// Motion files written as exporters write them: a root with limbs of six joints, and six decimals.
import { seededRandom } from '../../../../testing/random';

const LIMB = 6;

/** Rows of smooth waves within ±`amplitude`. */
function waves(frames: number, columns: number, amplitude: number): string[] {
  const random = seededRandom(2);
  const shapes = Array.from({ length: columns }, () => [random() * amplitude, random() / 5, random() * 7]);
  return Array.from({ length: frames }, (_, frame) =>
    shapes.map(([size, rate, phase]) => (size * Math.sin(frame * rate + phase)).toFixed(6)).join(' '),
  );
}

/** With five limbs, a frame takes about 1 kB. */
export function generateBvh(frames: number, limbs = 5): Uint8Array {
  const rotations = 'Zrotation Yrotation Xrotation';
  const lines = [
    'HIERARCHY',
    'ROOT hips',
    '{',
    'OFFSET 0 0 0',
    `CHANNELS 6 Xposition Yposition Zposition ${rotations}`,
  ];
  for (let limb = 0; limb < limbs; limb++) {
    for (let i = 0; i < LIMB; i++) {
      lines.push(
        `JOINT limb${limb}_${i}`,
        '{',
        `OFFSET ${(limb % 5) - 2} 9.5 0.25`,
        `CHANNELS 3 ${rotations}`,
      );
    }
    lines.push('End Site', '{', 'OFFSET 0 3 0', ...'}'.repeat(LIMB + 1));
  }
  lines.push('}', 'MOTION', `Frames: ${frames}`, 'Frame Time: 0.0333333');
  return Buffer.from(`${lines.concat(waves(frames, 6 + limbs * LIMB * 3, 90)).join('\n')}\n`);
}

/** With five limbs, a frame takes about 1.9 kB. */
export function generateMd5Anim(frames: number, limbs = 5): Uint8Array {
  const joints = Array.from({ length: 1 + limbs * LIMB }, (_, joint) => joint);
  const parentOf = (joint: number): number => (joint % LIMB === 1 ? 0 : joint - 1);
  const block = (title: string, lines: string[]): string => `${title} {\n\t${lines.join('\n\t')}\n}`;
  const parts = [
    `MD5Version 10\ncommandline ""\nnumFrames ${frames}\nnumJoints ${joints.length}\nframeRate 24`,
    `numAnimatedComponents ${joints.length * 6}`,
    block(
      'hierarchy',
      joints.map((joint) => `"joint${joint}" ${parentOf(joint)} 63 ${joint * 6}`),
    ),
    block('bounds', new Array(frames).fill('( -9 -9 -9 ) ( 9 9 9 )')),
    block(
      'baseframe',
      joints.map(() => '( 0 0 1 ) ( 0 0 0 )'),
    ),
    ...waves(frames, joints.length * 6, 0.5).map((row, frame) =>
      block(`frame ${frame}`, row.match(/(\S+ ?){6}/g) ?? []),
    ),
  ];
  return Buffer.from(`${parts.join('\n\n')}\n`);
}
