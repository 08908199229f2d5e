import {
  boxAround,
  type Clip,
  computePalette,
  copyPose,
  createRestClip,
  describeDistance,
  farthestApart,
  jointPositions,
  type Limits,
  localToModel,
  type Model,
  NEGLIGIBLE,
  type Pose,
  sampleFrame,
  skinPositions,
  unscaleClip,
  type Warning,
  type WriteResult,
} from '@ossein/core';
import { type Printer, printable } from '@ossein/text';
import { printHeader, printJoint, rotationDecimals, storedComponents } from './print';
import { makeRigid, type RigidSkeleton, skinAt } from './rigid-skeleton';
import { atWholeFrameRate } from './whole-frame-rate';

/** What `writeMd5Anim` writes. */
export interface WriteMd5AnimOptions {
  /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
  readonly clip?: Clip;
  /** Bounds what resampling to a whole frame rate may make. */
  readonly limits?: Partial<Limits>;
}

/** Change under this, as a share of the model's size or of a unit quaternion, is float32 noise. */
const STILL = 3e-7;

/**
 * Writes one clip as a version 10 .md5anim, in the model's own axes and units. It fits what `writeMd5Mesh`
 * makes of the same model, and the .md5mesh that the model was read from. Bounds enclose the model's meshes,
 * or its joints if it has none.
 */
export function writeMd5Anim(model: Model, options: WriteMd5AnimOptions = {}): WriteResult {
  const source = options.clip ?? model.clips[0] ?? createRestClip(model.skeleton.rest, 24);
  const rig = makeRigid(model);
  const whole = atWholeFrameRate(model.skeleton, source, rig.size, options.limits);
  const { clip, scaleChange } = unscaleClip(rig.skeleton, rig.shiftClip(whole.clip));
  const flags = findFlags(clip, rig);
  const componentCount = flags.reduce((sum, bits) => sum + countBits(bits), 0);

  const printer = printHeader({
    numFrames: clip.frameCount,
    numJoints: flags.length,
    frameRate: clip.frameRate,
    numAnimatedComponents: componentCount,
  });
  printHierarchy(printer, rig, flags);
  printBounds(printer, model, rig, clip);
  printer.text('\nbaseframe {\n');
  for (let joint = 0; joint < flags.length; joint++)
    printJoint(printer.text('\t'), clip.base, joint, rig.decimals);
  printer.text('}\n');
  printFrames(printer, clip, flags, rig.decimals);

  const warnings = [...rig.warnings, ...whole.warnings];
  if (scaleChange > NEGLIGIBLE)
    warnings.push(...describeScaleLoss(model, rig, whole.clip, clip, scaleChange));
  if (!options.clip && model.clips.length > 1) {
    const message = `an .md5anim holds one clip: wrote "${printable(source.name)}", the first of ${model.clips.length}`;
    warnings.push({ code: 'clips-dropped', message });
  }
  return { bytes: printer.finish(), warnings };
}

/** Per joint, a bit for each of its six components that ever differs from the baseframe as written. */
function findFlags(clip: Clip, { size, decimals }: RigidSkeleton): Uint8Array {
  const flags = new Uint8Array(clip.base.rotations.length / 4);
  const animated = [...new Set([...clip.translations.joints, ...clip.rotations.joints])];
  const now = new Float64Array(6);
  const bases = animated.map((joint) => {
    const w = storedComponents(now, clip.base, joint);
    return now.map((value, c) => Number(value.toFixed(c < 3 ? decimals : rotationDecimals(w))));
  });
  const distance = STILL * size + 10 ** -decimals;
  const pose = copyPose(clip.base);
  for (let frame = 1; frame < clip.frameCount; frame++) {
    sampleFrame(clip, frame, pose);
    animated.forEach((joint, i) => {
      const w = storedComponents(now, pose, joint);
      const lastPlace = 10 ** -rotationDecimals(w);
      for (let c = 0; c < 6; c++) {
        // An error in x, y or z reaches w magnified by 1 / w.
        const tolerance = c < 3 ? distance : STILL * w + lastPlace;
        if (!(Math.abs(now[c] - bases[i][c]) <= tolerance)) flags[joint] |= 1 << c;
      }
    });
  }
  // assimp refuses frames that hold no number.
  if (!flags.some(Boolean)) flags[0] = 1;
  return flags;
}

function countBits(bits: number): number {
  return bits && (bits & 1) + countBits(bits >> 1);
}

function printHierarchy(printer: Printer, { names, skeleton }: RigidSkeleton, flags: Uint8Array): void {
  printer.text('\nhierarchy {\n');
  let start = 0;
  flags.forEach((bits, joint) => {
    // The engine checks the start index even of a joint with no flags.
    printer.text(`\t"${names[joint]}"\t${skeleton.parents[joint]} ${bits} ${bits ? start : 0}\n`);
    start += countBits(bits);
  });
  printer.text('}\n');
}

function printBounds(printer: Printer, model: Model, rig: RigidSkeleton, clip: Clip): void {
  const hasVertices = model.meshes.some(({ positions }) => positions.length > 0);
  const pose = copyPose(clip.base);
  const margin = rig.size * 1e-5;
  printer.text('\nbounds {\n');
  for (let frame = 0; frame < clip.frameCount; frame++) {
    sampleFrame(clip, frame, pose);
    const { min, max } = boxAround(
      hasVertices ? skinRigidly(model, rig, pose) : [jointPositions(rig.skeleton, pose)],
    );
    printer.text('\t(');
    for (const low of min) printer.number(low - margin, rig.decimals);
    printer.text(' ) (');
    for (const high of max) printer.number(high + margin, rig.decimals);
    printer.text(' )\n');
  }
  printer.text('}\n');
}

function printFrames(printer: Printer, clip: Clip, flags: Uint8Array, decimals: number): void {
  const pose = copyPose(clip.base);
  const components = new Float64Array(6);
  for (let frame = 0; frame < clip.frameCount; frame++) {
    sampleFrame(clip, frame, pose);
    printer.text(`\nframe ${frame} {\n`);
    flags.forEach((bits, joint) => {
      if (bits === 0) return;
      const w = storedComponents(components, pose, joint);
      printer.text('\t');
      for (let c = 0; c < 6; c++) {
        if (bits & (1 << c)) printer.number(components[c], c < 3 ? decimals : rotationDecimals(w));
      }
      printer.text('\n');
    });
    printer.text('}\n');
  }
}

/** Every mesh's positions as the written files give them. */
function skinRigidly(
  { meshes }: Model,
  { skeleton, shift, toJoints }: RigidSkeleton,
  pose: Pose,
): Float32Array[] {
  const palette = computePalette(localToModel(skeleton, pose).subarray(shift * 12), toJoints);
  return meshes.map((mesh) => skinPositions(mesh, palette));
}

function describeScaleLoss(
  model: Model,
  rig: RigidSkeleton,
  scaled: Clip,
  rigid: Clip,
  scaleChange: number,
): Warning[] {
  const scaledPose = copyPose(scaled.base);
  const rigidPose = copyPose(rigid.base);
  let distance = 0;
  for (let frame = 0; frame < scaled.frameCount; frame++) {
    const written = skinRigidly(model, rig, sampleFrame(rigid, frame, rigidPose));
    skinAt(model, sampleFrame(scaled, frame, scaledPose)).forEach((exact, mesh) => {
      distance = Math.max(distance, farthestApart(exact, written[mesh]));
    });
  }
  if (model.meshes.length > 0 && distance <= NEGLIGIBLE * rig.size) return [];
  const change = `"${printable(scaled.name)}" changes scale by up to ${Number((scaleChange * 100).toPrecision(2))}%`;
  const effect = distance > 0 ? `, but vertices move by up to ${describeDistance(distance, rig.size)}` : '';
  return [
    { code: 'scale-dropped', message: `MD5 has no scale, and ${change}; joint positions are kept${effect}` },
  ];
}
