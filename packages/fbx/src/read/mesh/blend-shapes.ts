import { allWithin, LARGEST_VALUE } from '@ossein/core';
import type { Series } from '../animation/series';
import type { Timeline } from '../animation/timeline';
import type { Morph } from '../rig/assemble';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { asText, childrenNamed, doublesOf, type FbxRecord, integersOf, numberOf } from '../tree/record';

/** What one morph does to a geometry's points. */
export interface Shape {
  /** Index into the model's morphs. */
  readonly morph: number;
  readonly points: Int32Array;
  /** xyz for each of `points`. */
  readonly offsets: Float64Array;
  readonly normalOffsets?: Float64Array;
}

/** A slider, in percent, that blends through one shape or several. */
interface Channel {
  readonly name: string;
  /** The object and the property that a take animates. */
  readonly driver: readonly [object: FbxObject, property: string];
  /** Where the slider stands when no take plays. */
  readonly percent: number;
  /** Each shape, with the percentage at which it is reached. */
  readonly stops: readonly { readonly record: FbxRecord; readonly percent: number }[];
  /** Blender's: a percentage for each offset of the one shape, which scales it. */
  readonly strengths?: Float64Array;
}

const FULL = 100;
/** What a morph's weight takes in a pose, and the array that holds it on one timeline. */
const MORPH_BYTES = 256;

/** Reads a geometry's shapes, and adds a morph for each to `morphs`. */
export function readShapes(
  geometry: FbxObject,
  morphs: Morph[],
  timelines: readonly Timeline[],
  scene: Scene,
): Shape[] {
  return [...readChannels(geometry, scene), ...readOldChannels(geometry)].flatMap((channel) => {
    const { name, driver, percent, stops, strengths } = channel;
    const sliders = timelines.map((timeline) => timeline.evaluate(...driver, Float64Array.of(percent)));
    // The unshaped mesh is a stop too.
    const ladder = [...new Set([0, ...stops.map((stop) => stop.percent)])].sort((a, b) => a - b);
    return stops.map((stop) => {
      const isMain = stops.length === 1 || stop.percent === ladder.at(-1);
      const weights = sliders.map((slider, take) => {
        timelines[take].spend(MORPH_BYTES + slider.length * 4 + ladder.length);
        return weightsOfStop(ladder, stop.percent, slider);
      });
      const morph =
        morphs.push({ name: isMain ? name : `${name}_${Number(stop.percent.toFixed(2))}`, weights }) - 1;
      return { morph, ...readOffsets(stop.record, strengths, name, scene) };
    });
  });
}

function readChannels(geometry: FbxObject, { creator, budget }: Scene): Channel[] {
  const channels = geometry
    .sourcesOf('Deformer', 'BlendShape')
    .flatMap((deformer) => deformer.sourcesOf('Deformer', 'BlendShapeChannel'));
  budget.spendOnRecords(channels.length, 0);
  return channels.map((channel) => {
    const shapes = channel.sourcesOf('Geometry', 'Shape');
    const fullWeights = doublesOf(channel.record, 'FullWeights');
    const arePerOffset = shapes.length === 1 && (fullWeights.length > 1 || creator.includes('Blender'));
    const stated = channel.properties.has('DeformPercent') ? channel.number('DeformPercent') : undefined;
    return {
      name: channel.name || shapes[0]?.name,
      driver: [channel, 'DeformPercent'],
      percent: stated ?? numberOf(channel.record, 'DeformPercent') ?? 0,
      stops: shapes.map(({ record }, i) => ({
        record,
        percent: !arePerOffset && Math.abs(fullWeights[i]) < LARGEST_VALUE ? fullWeights[i] : FULL,
      })),
      strengths: arePerOffset ? fullWeights : undefined,
    };
  });
}

/** Up to version 7100 a geometry holds its shapes. It, or its model, has a property of the same name for each. */
function readOldChannels(geometry: FbxObject): Channel[] {
  const model = geometry.destinations[0]?.object;
  return childrenNamed(geometry.record, 'Shape').map((record) => {
    const name = asText(record.values[0]);
    const owner = !geometry.properties.has(name) && model?.properties.has(name) ? model : geometry;
    return {
      name,
      driver: [owner, name],
      percent: owner.number(name) ?? 0,
      stops: [{ record, percent: FULL }],
    };
  });
}

/** The names of the properties by which an object drives blend shapes. */
export function slidersOf(object: FbxObject): Set<string> {
  const shapes = [object, ...object.sourcesOf('Geometry')].flatMap(({ record }) =>
    childrenNamed(record, 'Shape'),
  );
  return new Set(['DeformPercent', ...shapes.map(({ values }) => asText(values[0]))]);
}

/**
 * The slider blends between the two stops around it, and beyond the ladder's ends it carries on as between the
 * last two.
 */
function weightsOfStop(ladder: readonly number[], stop: number, slider: Series): Series {
  const rung = ladder.indexOf(stop);
  const last = ladder.length - 1;
  return slider.map((percent) => {
    if (last === 0) return 0;
    const isBelow = rung === last || (rung > 0 && percent < stop);
    const neighbour = isBelow ? rung - 1 : rung + 1;
    const weight = (percent - ladder[neighbour]) / (stop - ladder[neighbour]);
    return neighbour === (isBelow ? 0 : last) ? weight : Math.max(0, weight);
  });
}

function readOffsets(
  record: FbxRecord,
  strengths: Float64Array | undefined,
  name: string,
  { report, budget }: Scene,
): Omit<Shape, 'morph'> {
  const listed = integersOf(record, 'Indexes');
  let offsets = doublesOf(record, 'Vertices');
  const points = listed.subarray(0, Math.floor(offsets.length / 3));
  budget.spend(offsets.length * 4, `the blend shape "${name}"`);
  if (strengths?.length === points.length)
    offsets = offsets.map((offset, i) => (offset * strengths[Math.floor(i / 3)]) / FULL);
  if (!allWithin(offsets, LARGEST_VALUE)) {
    report.warn(
      'non-finite-number',
      `the blend shape "${name}" has offsets that are not finite, which are read as 0`,
    );
    offsets = offsets.map((offset) => (Math.abs(offset) < LARGEST_VALUE ? offset : 0));
  }
  // Most exporters write normals, and fill them with zeros.
  const normals = doublesOf(record, 'Normals');
  const hasNormals = normals.length === offsets.length && !allWithin(normals, 1e-6) && allWithin(normals, 4);
  return { points, offsets, ...(hasNormals && { normalOffsets: normals }) };
}
