import { axisVector, cross, type Space, type Vector3 } from '@ossein/core';
import { FRAME_RATES } from '../format';
import { identityRecords, VERSION } from './encode';
import { type Document, field, group, int, type OutRecord, properties, property } from './records';
import type { TakeSummary } from './takes';

const CREATOR = 'Ossein';
/** Mode 0 stands for the importing program's default. */
const FIRST_STATED_TIME_MODE = 1;
const DOCUMENT_ID = 1n;

/** A whole file: the objects, with all that importers expect around them. */
export function layOutSections(
  { objects, connections }: Document,
  space: Space,
  frameRate: number,
  takes: readonly TakeSummary[],
): OutRecord[] {
  const current = takes[0]?.name ?? '';
  const stamp = Object.entries({
    Version: 1000,
    Year: 1970,
    Month: 1,
    Day: 1,
    Hour: 10,
    Minute: 0,
    Second: 0,
    Millisecond: 0,
  });
  return [
    group(
      'FBXHeaderExtension',
      [],
      [
        field('FBXHeaderVersion', int(1003)),
        field('FBXVersion', int(VERSION)),
        field('EncryptionType', int(0)),
        group(
          'CreationTimeStamp',
          [],
          stamp.map(([name, value]) => field(name, int(value))),
        ),
        field('Creator', CREATOR),
      ],
    ),
    ...identityRecords(),
    field('Creator', CREATOR),
    describeSettings(space, frameRate, takes[0]?.stop ?? 0n),
    group(
      'Documents',
      [],
      [
        field('Count', int(1)),
        group(
          'Document',
          [DOCUMENT_ID, 'Scene', 'Scene'],
          [properties([property.text('ActiveAnimStackName', current)]), field('RootNode', 0n)],
        ),
      ],
    ),
    group('References', [], []),
    describeDefinitions(objects),
    group('Objects', [], objects),
    group('Connections', [], connections),
    group('Takes', [], [field('Current', current), ...takes.map(describeTake)]),
  ];
}

function describeSettings({ up, forward, metersPerUnit }: Space, frameRate: number, stop: bigint): OutRecord {
  const describeAxis = (name: string, direction: Vector3): OutRecord[] => {
    const axis = direction.findIndex(Boolean);
    return [property.integer(name, axis), property.integer(`${name}Sign`, direction[axis])];
  };
  const [upward, front] = [up, forward].map(axisVector);
  const centimetres = Number((metersPerUnit * 100).toPrecision(12));
  const mode = FRAME_RATES.indexOf(frameRate, FIRST_STATED_TIME_MODE);
  return group(
    'GlobalSettings',
    [],
    [
      field('Version', int(1000)),
      properties([
        ...describeAxis('UpAxis', upward),
        ...describeAxis('FrontAxis', front),
        ...describeAxis('CoordAxis', cross(upward, front)),
        ...describeAxis('OriginalUpAxis', upward),
        property.double('UnitScaleFactor', centimetres),
        property.double('OriginalUnitScaleFactor', centimetres),
        property.choice('TimeMode', mode < 0 ? FRAME_RATES.indexOf(undefined) : mode),
        property.time('TimeSpanStart', 0n),
        property.time('TimeSpanStop', stop),
        property.double('CustomFrameRate', frameRate),
      ]),
    ],
  );
}

/** Autodesk's reader passes over objects of a type that is not counted here. */
function describeDefinitions(objects: readonly OutRecord[]): OutRecord {
  const counts = new Map([['GlobalSettings', 1]]);
  for (const { name } of objects) counts.set(name, (counts.get(name) ?? 0) + 1);
  return group(
    'Definitions',
    [],
    [
      field('Version', int(100)),
      field('Count', int(objects.length + 1)),
      ...[...counts].map(([type, count]) => group('ObjectType', [type], [field('Count', int(count))])),
    ],
  );
}

function describeTake({ name, stop }: TakeSummary): OutRecord {
  return group(
    'Take',
    [name],
    [field('FileName', `${name}.tak`), field('LocalTime', 0n, stop), field('ReferenceTime', 0n, stop)],
  );
}
