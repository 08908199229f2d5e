import { add, axisVector, distance, mean, type Space, scale, subtract } from '@ossein/core';
import type { Figure } from '../map/figure';
import type { ResolvedMap } from '../map/map-joints';
import { setQuat } from '../packed';
import { frameOf, inverse, multiply, type Quat, rotate } from '../rotation';
import type { Stance } from '../stance';
import { Poser } from './poser';

const worldOf = ({ up, forward }: Space): Quat => frameOf(axisVector(up), axisVector(forward));

/** Turns joints from their rest pose as their sources turn from theirs. Needs no anatomy. */
export class PairTransfer {
  readonly poser: Poser;
  readonly targets: readonly number[];
  private readonly turn: Quat;
  private readonly ratio: number;
  private readonly top?: ResolvedMap['pairs'][number];

  constructor(
    private readonly source: Figure,
    private readonly target: Figure,
    private readonly pairs: ResolvedMap['pairs'],
  ) {
    const { skeleton, space } = target.model;
    this.poser = new Poser(skeleton, skeleton.rest);
    this.targets = pairs.map((pair) => pair.target);
    this.turn = multiply(worldOf(space), inverse(worldOf(source.model.space)));
    const spread = (figure: Figure, party: 'source' | 'target'): number => {
      const points = pairs.map((pair) => figure.at(pair[party]));
      const centre = mean(points);
      return points.reduce((sum, point) => sum + distance(point, centre), 0);
    };
    const size = spread(source, 'source');
    this.ratio =
      size > 0 ? spread(target, 'target') / size : source.model.space.metersPerUnit / space.metersPerUnit;
    this.top = pairs.toSorted((a, b) => a.target - b.target)[0];
  }

  /** @param turn from the source's model space to the target's */
  addRotations(stance: Stance, turn: Quat, rotations: Float64Array): void {
    for (const { source, target } of this.pairs) {
      const change = multiply(stance.rotation(source), inverse(this.source.rest.rotation(source)));
      setQuat(
        rotations,
        target,
        multiply(multiply(turn, change), multiply(inverse(turn), this.target.rest.rotation(target))),
      );
    }
  }

  /** Poses the target by the pairs alone. The topmost carries the travel, scaled to the target's size. */
  pose(stance: Stance): void {
    const rotations = new Float64Array(this.poser.pose.rotations.length);
    this.addRotations(stance, this.turn, rotations);
    this.poser.turn(rotations);
    if (!this.top) return;
    const travel = subtract(stance.position(this.top.source), this.source.at(this.top.source));
    this.poser.move(
      this.top.target,
      add(this.target.at(this.top.target), scale(rotate(this.turn, travel), this.ratio)),
    );
  }
}
