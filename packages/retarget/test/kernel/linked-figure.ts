import { packInfluences } from '@ossein/core';
import { seededRandom } from '@ossein/testing';
import { Linkage } from '../../src/contact/linkage';
import { Posture } from '../../src/contact/posture';
import { Shell } from '../../src/contact/shell';
import { Figure } from '../../src/map/figure';
import { resolveMap } from '../../src/map/map-joints';
import { bodiesOf } from '../../src/parties';
import { Physique } from '../../src/shape/physique';
import { stanceAt } from '../../src/stance';
import { PairTransfer } from '../../src/transfer/pair-transfer';
import { Transfer } from '../../src/transfer/transfer';
import { animate, createFigure } from '../figures';

const CROUCH = {
  thigh_l: [-70, 0, 10],
  calf_l: [90, 0, 0],
  foot_l: [-40, 0, 0],
  spine_02: [30, 10, 0],
  upperarm_l: [0, 0, -80],
  lowerarm_l: [0, -70, 0],
  upperarm_r: [0, 20, 85],
};

/** Every other vertex gives part of its weight to the parent of its joint. */
function createBlendedFigure() {
  const model = createFigure();
  const [mesh] = model.meshes;
  const { names, parents } = model.skeleton;
  const pelvis = names.indexOf('pelvis');
  const influences = packInfluences(mesh.positions.length / 3, (vertex, add) => {
    const joint = mesh.influences.joints[vertex];
    const share = (vertex % 2) * 0.35;
    add(joint, 1 - share);
    add(Math.max(pelvis, parents[joint]), share);
  });
  return { ...model, meshes: [{ ...mesh, influences }] };
}

/** A figure with blended skin, in a crouch, with a seeded correction of up to half a radian at each hinge. */
export function linkFigure(heap, seed) {
  const model = createBlendedFigure();
  const figure = new Figure(model);
  const { source, target } = bodiesOf(figure, figure, resolveMap(figure, figure));
  const shell = new Shell(heap, new Physique(target, false));
  const transfer = new Transfer(heap, source, target, new PairTransfer(figure, figure, []));
  const linkage = new Linkage(shell, transfer);
  const stance = stanceAt(
    model.skeleton,
    animate(model, 0, () => CROUCH),
    0,
  );
  const copy = transfer.copy(stance, [0.3, 0.7, 2]);
  const draft = linkage.draft(transfer.pose(copy));
  const posture = new Posture(linkage);
  const random = seededRandom(seed);
  const correction = Float64Array.from({ length: linkage.size }, () => random() - 0.5);
  const poseAt = (values) => posture.set({ draft, frame: 0 }, [heap.putDoubles(values)]);
  return { shell, transfer, linkage, copy, posture, correction, poseAt, random };
}

export const pointsOf = ({ starts }, patch) =>
  Array.from({ length: starts[patch + 1] - starts[patch] }, (_, i) => starts[patch] + i);
