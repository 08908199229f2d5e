import { type BoneTip, createPose, type RotationOrder, type Skeleton, type Vector3 } from '@ossein/core';
import type { Scanner } from '@ossein/text';
import { DEFAULT_ORDER, ROTATION_ORDERS } from '../rotation-order';

/** One column of the motion. */
export interface Channel {
  readonly joint: number;
  readonly kind: (typeof KINDS)[number];
  /** 0, 1 or 2 for x, y or z. */
  readonly axis: number;
}

export interface Hierarchy {
  readonly skeleton: Skeleton;
  /** In file order. */
  readonly channels: readonly Channel[];
}

interface Joint {
  readonly name: string;
  readonly parent: number;
  offset?: Vector3;
  /** Its rotation channels' axes as listed, such as `ZXY`. */
  axes: string;
}

const KINDS = ['position', 'rotation', 'scale'] as const;
const CHANNEL_NAMES = /* @__PURE__ */ KINDS.flatMap((kind) => [...'xyz'].map((axis) => axis + kind));

/** Reads up to and including MOTION, or to the file's end. */
export function readHierarchy(scanner: Scanner): Hierarchy {
  const joints: Joint[] = [];
  const tips: BoneTip[] = [];
  const channels: Channel[] = [];
  const open: number[] = [];
  const closeAll = (): void => {
    if (open.length > 0) scanner.warn('unbalanced-braces', `supplied ${open.length} missing "}"`);
    open.length = 0;
  };
  const openJoint = (): void => {
    const name = readName(scanner) || (scanner.sees('{') || scanner.atEnd() ? '' : readName(scanner));
    scanner.expect('{');
    open.push(joints.push({ name, parent: open.at(-1) ?? -1, axes: '' }) - 1);
    scanner.limit('joints', joints.length);
    scanner.limit('depth', open.length);
  };

  while (open.length > 0 || joints.length === 0 || !scanner.atEnd()) {
    const joint = open.at(-1) ?? -1;
    if (scanner.accept('joint')) {
      if (joint < 0) scanner.warn('joint-outside-root', 'read a JOINT that is inside no ROOT as a root');
      openJoint();
    } else if (joint >= 0 && scanner.accept('offset')) {
      joints[joint].offset = readVector(scanner);
    } else if (joint >= 0 && scanner.accept('channels')) {
      for (const channel of readChannels(scanner, joint)) {
        channels.push(channel);
        if (channel.kind === 'rotation') joints[joint].axes += 'XYZ'[channel.axis];
      }
      if (channels.length > joints.length * CHANNEL_NAMES.length)
        throw scanner.error('syntax', 'CHANNELS is repeated, and lists more than the joints can have');
    } else if (scanner.accept('}')) {
      if (open.pop() === undefined) scanner.warn('unbalanced-braces', 'ignored a surplus "}"');
    } else if (joint >= 0 && (scanner.accept('end') || scanner.accept('endsite'))) {
      tips.push({ joint, offset: readEndSite(scanner) });
      scanner.limit('joints', tips.length);
    } else if (scanner.accept('root')) {
      closeAll();
      openJoint();
    } else if (joints.length > 0 && (scanner.accept('motion') || scanner.sees('frames'))) {
      closeAll();
      break;
    } else if (!scanner.accept('hierarchy')) {
      throw scanner.unexpected(joint < 0 ? 'ROOT or MOTION' : 'OFFSET, CHANNELS, JOINT, End Site or "}"');
    }
  }

  const rest = createPose(joints.length);
  joints.forEach(({ offset }, joint) => {
    if (offset) rest.translations.set(offset, joint * 3);
    else scanner.warn('offset-missing', `joint ${joint} has no OFFSET, and was placed at its parent`);
  });
  const skeleton = {
    names: joints.map(({ name }) => name),
    parents: Int32Array.from(joints, ({ parent }) => parent),
    rest,
    tips,
    rotationOrders: joints.map(({ axes }) => orderOf(axes)),
  };
  return { skeleton, channels };
}

/** Without a comment after it, or the NULs that pad a C string. */
function readName(scanner: Scanner): string {
  return scanner
    .textUntil('{')
    .split(/\s\/\/|\0/, 1)[0]
    .trim();
}

function readVector(scanner: Scanner): Vector3 {
  const vector = new Float64Array(3);
  scanner.finiteNumbers(vector, 0, 3);
  return [vector[0], vector[1], vector[2]];
}

function readChannels(scanner: Scanner, joint: number): Channel[] {
  const start = scanner.offset;
  const declared = scanner.number();
  const channels: Channel[] = [];
  while (channels.length < CHANNEL_NAMES.length) {
    const isSameLine = !scanner.atLineEnd();
    const index = CHANNEL_NAMES.findIndex((name) => scanner.accept(name));
    if (index < 0 && isSameLine && channels.length < declared)
      throw scanner.unexpected('a channel such as Xrotation');
    if (index < 0) break;
    channels.push({ joint, kind: KINDS[Math.floor(index / 3)], axis: index % 3 });
  }
  if (channels.length !== declared)
    scanner.warn('channel-count', `CHANNELS gives ${declared}, but lists ${channels.length}`, start);
  return channels;
}

function readEndSite(scanner: Scanner): Vector3 {
  scanner.textUntil('{');
  scanner.expect('{');
  const offset = scanner.accept('offset') ? readVector(scanner) : ([0, 0, 0] as const);
  if (scanner.accept('channels')) scanner.expect('0');
  if (!scanner.accept('}')) scanner.warn('unbalanced-braces', 'supplied the missing "}" of an End Site');
  return offset;
}

function orderOf(axes: string): RotationOrder {
  return ROTATION_ORDERS.find((order) => order.includes(axes)) ?? DEFAULT_ORDER;
}
