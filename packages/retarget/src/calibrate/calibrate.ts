import type { Vector3 } from '@ossein/core';
import { ARM, LEG, SIDES } from '../map/roles';
import { type Quat, rotate, UP } from '../rotation';
import type { Body } from './body';
import { fitFoot } from './fit-foot';
import { fitHand } from './fit-hand';
import { fitLimb } from './fit-limb';
import { fitTrunk } from './fit-trunk';
import { Fitter } from './fitter';

/**
 * Per joint, the constant that turns its model-space rotation into its anatomical frame, which means the
 * same in every rig. Trunk, head and feet have +Y up and +Z forward when standing. A limb has +Y along
 * the bone and +Z the way that it flexes; a hand has +Z on the thumb's side.
 */
export type Calibration = Map<number, Quat>;

export function calibrate(body: Body, worldUp: Vector3): Calibration {
  const fitter = new Fitter(body);
  fitTrunk(fitter);
  for (const side of SIDES) {
    fitLimb(fitter, side, ARM);
    fitLimb(fitter, side, LEG);
    fitHand(fitter, side);
    fitFoot(fitter, side, worldUp);
  }
  if (body.loan) {
    const { lender, joints } = body.loan;
    const lent = calibrate(lender, rotate(lender.world(), UP));
    for (const [joint, own] of fitter.frames)
      fitter.frames.set(joint, lent.get(joints.get(joint) ?? -1) ?? own);
  }
  return fitter.frames;
}
