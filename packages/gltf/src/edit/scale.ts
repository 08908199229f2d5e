import { boundsOf, type Draft } from '../draft/draft';
import { primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { makeSparse } from '../read/geometry';
import { controlNodes } from '../read/vrm';
import { writeOffsets } from '../write/morph-targets';
import { changeKeys } from './channels';
import { expandDraco } from './draco';

/** Where the JSON holds lengths, as paths in which each step is a pattern. All numbers at such a place are lengths. */
const LENGTHS = [
  'nodes/*/translation',
  'nodes/*/matrix/12|13|14',
  'nodes/*/extras/ossein/tips',
  'cameras/*/perspective|orthographic/znear|zfar|xmag|ymag',
  'extensions/KHR_lights_punctual/lights/*/range',
  'materials/*/extensions/KHR_materials_volume/thicknessFactor|attenuationDistance',
  'extensions/VRM/firstPerson/firstPersonBoneOffset',
  'extensions/VRM/secondaryAnimation/boneGroups/*/hitRadius',
  'extensions/VRM/secondaryAnimation/colliderGroups/*/colliders/*/offset|radius',
  'extensions/VRMC_vrm|VRMC_vrm_animation/lookAt/offsetFromHeadBone',
  'extensions/VRMC_springBone/springs/*/joints/*/hitRadius',
  'extensions/VRMC_springBone/colliders/*/shape/*/offset|radius|tail',
  'extensions/VRMC_springBone/colliders/*/extensions/VRMC_springBone_extended_collider/shape/*/offset|radius|tail',
];

/** Multiplies every length in a draft, so that no node needs a scale for it. */
export function scaleLengths(source: Source, draft: Draft, factor: number): void {
  const { json, accessors, report } = draft;
  const paths = LENGTHS.map((path) => path.split('/'));
  for (const path of paths) scaleAt(json, path, factor);

  const scaleAll = (values: Float32Array): void => {
    for (let i = 0; i < values.length; i++) values[i] *= factor;
  };
  // The translation of a VRM animation's expression is a weight.
  const weights = new Set([...controlNodes(source.gltf)].map((node) => `/nodes/${node}/translation`));
  changeKeys(draft, (pointer) => {
    const steps = pointer.split('/').slice(1);
    const isLength = paths.some((path) => path.every((pattern, i) => matches(pattern, steps[i])));
    return isLength && !weights.has(pointer) ? scaleAll : undefined;
  });

  if (expandDraco(source, draft) > 0)
    report.warn('compression-dropped', 'the scaled meshes are no longer compressed with Draco');
  /** Points `owner[key]` at a changed copy of its accessor, which all who shared the accessor share. */
  const copies = new Map<number, number>();
  const replace = <Key extends string>(
    owner: Partial<Record<Key, number>> | undefined,
    key: Key,
    size: number,
    write: (values: Float32Array) => number,
  ): void => {
    const index: number | undefined = owner?.[key];
    if (!owner || index === undefined) return;
    const copy = copies.get(index) ?? write(accessors.floats(index, size).slice());
    copies.set(index, copy);
    owner[key] = copy;
  };
  const writePoints = (points: Float32Array): number => {
    scaleAll(points);
    return draft.addAccessor(points, 'VEC3', 'vertices', boundsOf(points, 3));
  };
  for (const { attributes, targets } of primitivesOf(json)) {
    replace(attributes, 'POSITION', 3, writePoints);
    for (const target of targets ?? []) {
      replace(target, 'POSITION', 3, (offsets) => {
        scaleAll(offsets);
        const { vertices, positions } = makeSparse(offsets);
        return writeOffsets(draft, offsets.length / 3, vertices, positions);
      });
    }
  }
  for (const { extensions } of json.nodes ?? [])
    replace(extensions?.EXT_mesh_gpu_instancing?.attributes, 'TRANSLATION', 3, writePoints);
  for (const skin of json.skins ?? []) {
    replace(skin, 'inverseBindMatrices', 16, (matrices) => {
      for (let at = 0; at < matrices.length; at += 16) scaleAll(matrices.subarray(at + 12, at + 15));
      return draft.addAccessor(matrices, 'MAT4', 'binds');
    });
  }
}

function matches(pattern: string, key: string | undefined): boolean {
  return key !== undefined && (pattern === '*' || pattern.split('|').includes(key));
}

/** Multiplies the numbers at the end of `path`, and those in any list or object there. */
function scaleAt(owner: object, [pattern = '*', ...rest]: readonly string[], factor: number): void {
  for (const [key, value] of Object.entries(owner)) {
    if (!matches(pattern, key)) continue;
    if (value instanceof Object) scaleAt(value, rest, factor);
    else if (typeof value === 'number' && rest.length === 0) Reflect.set(owner, key, value * factor);
  }
}
