import { distance } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { findShadows } from '../calibrate/shadows';
import { ARM, LEG, SIDES } from '../map/roles';
import { findStitches } from '../map/stitch';
import { setQuat } from '../packed';
import { multiply } from '../rotation';
import type { Point } from '../stance';
import { findMarkers } from './markers';
import type { Poser } from './poser';
import { findProps } from './props';

interface Follower {
  readonly joint: number;
  readonly place: Point;
  /** Whether it also turns with the joint that carries it, having no turn of its own. */
  readonly turns: boolean;
}

/** The joints of a target that hang from elsewhere than the body, and that it must carry along. */
export class Followers {
  /** The joint that takes the travel: the hips, or a skinned joint just above them, which must not stay behind. */
  readonly root: number;
  /** Each after the one that carries it. */
  private readonly list: Follower[];

  /** @param driven the joints that are given rotations */
  constructor(
    private readonly body: Body,
    driven: ReadonlySet<number>,
  ) {
    const { figure, reference } = body;
    const hips = body.joint('hips');
    const isNear = (joint: number): boolean =>
      distance(reference.position(joint), reference.position(hips)) < body.legLength(reference) / 2;
    this.root = figure.tree.path(-1, hips).find((joint) => figure.skin.has(joint) && isNear(joint)) ?? hips;
    const carriers = new Map([
      ...(body.isInPieces ? findPieces(body) : findProps(body, driven)),
      ...findShadows(body, driven),
    ]);
    const tree = figure.tree.rehung(carriers);
    const carried = tree
      .subtree(hips)
      .filter((joint) => carriers.has(joint))
      .map((joint) => {
        const carrier =
          tree
            .path(hips, joint)
            .slice(0, -1)
            .findLast((above) => driven.has(above)) ?? hips;
        return {
          joint,
          place: reference.attach(carrier, reference.position(joint)),
          turns: !driven.has(joint),
        };
      });
    const ends = SIDES.flatMap((side) => [ARM, LEG].map((limb) => body.limbPoints(side, limb))).flatMap(
      ({ loose, end }) => (loose === undefined ? [] : [{ joint: loose, place: end, turns: false }]),
    );
    const markers = [...findMarkers(body, driven)].map(([joint, marked]) => ({
      joint,
      place: reference.attach(marked, reference.position(joint)),
      turns: true,
    }));
    // A foot or a shadow may hang from a marker, and is then put in place again.
    const displacedBy = (marker: Follower) =>
      [...carried, ...ends].filter(({ joint }) => figure.tree.holds(marker.joint, joint));
    this.list = [...carried, ...ends, ...markers.flatMap((marker) => [marker, ...displacedBy(marker)])];
  }

  addRotations(rotations: Float64Array): void {
    const { body } = this;
    const turn = (joint: number, carrier: number) =>
      setQuat(rotations, joint, multiply(body.change(rotations, carrier), body.reference.rotation(joint)));
    if (this.root !== body.joint('hips')) turn(this.root, body.joint('hips'));
    for (const { joint, place, turns } of this.list) if (turns) turn(joint, place.joint);
  }

  move(poser: Poser): void {
    for (const { joint, place } of this.list) poser.move(joint, poser.stance.place(place));
  }
}

/** Each piece with the joint that carries it. A limb that a map takes from within another piece is one too. */
function findPieces(body: Body): Map<number, number> {
  const hips = body.joint('hips');
  const carriers = findStitches(body.figure, hips);
  const tree = body.figure.tree.rehung(carriers);
  for (const side of SIDES) {
    for (const limb of [ARM, LEG]) {
      const { upper } = body.limbPoints(side, limb);
      const trunk = body.trunkAt(limb);
      if (!tree.holds(hips, upper)) carriers.set(upper, tree.holds(hips, trunk) ? trunk : hips);
    }
  }
  return carriers;
}
