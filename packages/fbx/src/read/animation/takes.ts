import { OWN_PROPERTIES } from '../../format';
import { remembering } from '../remembering';
import { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { asNumber, asText, child, childrenNamed, type FbxRecord, numberOf } from '../tree/record';
import { type Curve, readCurve } from './keys';
import { readOldCurve } from './old-keys';

/** One number of an animated property. If it has neither member, the layer leaves it alone. */
export interface Component {
  /** Reads the keys; undefined if there are none. */
  readonly curve?: () => Curve | undefined;
  /** The value where there are no keys. */
  readonly value?: number;
}

export interface Layer {
  /** Has the layer's weight and blend modes as properties. */
  readonly object: FbxObject;
  /** By object and property: x, y and z, or one number. */
  readonly animated: Map<FbxObject, Map<string, readonly Component[]>>;
}

export interface Take {
  readonly name: string;
  /** First and last tick, if the file states any that are of use. */
  readonly range?: readonly [start: number, stop: number];
  /** Only where it is known to differ from the file's. */
  readonly frameRate?: number;
  readonly layers: readonly Layer[];
}

const FIRST_VERSION_WITH_STACKS = 7000;
/** Times near the largest 64-bit integer stand for infinity. */
const ENDLESS = 2 ** 62;
const AXES = ['X', 'Y', 'Z'];
const OLD_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['T', 'Lcl Translation'],
  ['R', 'Lcl Rotation'],
  ['S', 'Lcl Scaling'],
]);

export function readTakes(scene: Scene): Take[] {
  const listed = childrenNamed(child(scene.root, 'Takes'), 'Take');
  if (scene.version < FIRST_VERSION_WITH_STACKS) return listed.map((take) => readOldTake(take, scene));

  // A curve may serve several nodes, a node several layers, and a layer several takes.
  const curveOf = remembering(({ record }: FbxObject) => readCurve(record, scene.report));
  const componentsOf = remembering((node: FbxObject) => readComponents(node, curveOf));
  const layerOf = remembering((object: FbxObject) => {
    const layer: Layer = { object, animated: new Map() };
    for (const node of object.sourcesOf('AnimationCurveNode')) {
      scene.budget.spendOnRecords(node.destinations.length, 0);
      for (const { object: target, property } of node.destinations)
        if (property) animate(layer, target, property, componentsOf(node));
    }
    return layer;
  });
  const listedByName = new Map(listed.map((take) => [asText(take.values[0]), take]));
  return scene.objects.all
    .filter(({ type }) => type === 'AnimationStack')
    .map((stack) => ({
      name: stack.name,
      frameRate: Math.max(0, stack.number(OWN_PROPERTIES.frameRate) ?? 0) || undefined,
      range: chooseRange([
        ...['Local', 'Reference'].map((kind) => [
          stack.number(`${kind}Start`) ?? 0,
          stack.number(`${kind}Stop`) ?? 0,
        ]),
        ...listedRanges(listedByName.get(stack.name)),
      ]),
      layers: stack
        .sourcesOf('AnimationLayer')
        .filter((layer) => !layer.number('Mute'))
        .map((object) => {
          const layer = layerOf(object);
          scene.budget.spendOnRecords(0, object.sources.length + layer.animated.size);
          return layer;
        }),
    }));
}

function readComponents(node: FbxObject, curveOf: (curve: FbxObject) => Curve | undefined): Component[] {
  const curves = new Map<string, FbxObject>();
  for (const { object, property } of node.sources)
    if (object.type === 'AnimationCurve' && !curves.has(property)) curves.set(property, object);
  const stated = [...curves.keys(), ...node.properties.keys()].filter((name) => name !== 'd');
  const axes = AXES.map((axis) => `d|${axis}`);
  const names = stated.some((name) => axes.includes(name)) ? axes : stated.slice(0, 1);
  return names.map((name) => {
    const curve = curves.get(name);
    return { curve: curve && (() => curveOf(curve)), value: node.number(name) };
  });
}

/** Before version 7000 a take holds its curves itself, in nested channels, and has one layer. */
function readOldTake(take: FbxRecord, { objects, report }: Scene): Take {
  const layer: Layer = { object: new FbxObject(take, report), animated: new Map() };
  const curveOf = remembering((channel: FbxRecord) => readOldCurve(channel, report));
  const componentOf = (channel: FbxRecord | undefined): Component =>
    channel ? { curve: () => curveOf(channel), value: numberOf(channel, 'Default') } : {};
  const nameOf = ({ values }: FbxRecord): string => asText(values[0]);

  for (const model of take.children) {
    const target = objects.byId.get(model.values[0]);
    if (!target) continue;
    const add = (property: string, channel: FbxRecord): void => {
      const parts = childrenNamed(channel, 'Channel');
      const channels =
        parts.length > 0 ? AXES.map((axis) => parts.find((part) => nameOf(part) === axis)) : [channel];
      animate(layer, target, property, channels.map(componentOf));
    };
    for (const channel of childrenNamed(model, 'Channel')) {
      if (nameOf(channel) !== 'Transform') add(nameOf(channel), channel);
      else
        for (const part of childrenNamed(channel, 'Channel'))
          add(OLD_PROPERTIES.get(nameOf(part)) ?? '', part);
    }
  }
  return { name: nameOf(take), range: chooseRange(listedRanges(take)), layers: [layer] };
}

function animate({ animated }: Layer, target: FbxObject, property: string, components: Component[]): void {
  const properties = animated.get(target) ?? new Map();
  animated.set(target, properties);
  if (!properties.has(property)) properties.set(property, components);
}

function listedRanges(take: FbxRecord | undefined): number[][] {
  return ['LocalTime', 'ReferenceTime'].map((name) =>
    [0, 1].map((end) => asNumber(child(take, name)?.values[end]) ?? 0),
  );
}

/** The first that was set and makes sense. One that was never set runs from zero to zero. */
function chooseRange(candidates: readonly number[][]): Take['range'] {
  const found = candidates.find(
    ([start, stop]) => (start !== 0 || stop !== 0) && start <= stop && start > -ENDLESS && stop < ENDLESS,
  );
  return found && [found[0], found[1]];
}
