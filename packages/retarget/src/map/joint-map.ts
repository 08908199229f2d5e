import { OsseinError, type Skeleton, type Warning } from '@ossein/core';
import { readJson } from '@ossein/text';
import * as v from 'valibot';
import { ROLES, type Role, type Roles } from './roles';

/** A joint's name; or its index, from 0, where the name is empty or repeats. */
export type JointReference = string | number;

/** The joints that play each role in one skeleton. A role that is left out has no joint. */
export type RoleMap = Readonly<Partial<Record<Role, JointReference>>>;

/** Which joints of a target follow which joints of a source. Plain data, as the JSON file holds it. */
export interface JointMap {
  readonly version: 1;
  /** Found from the skeleton if left out, so that a map with only `target` serves every motion. */
  readonly source?: RoleMap;
  /** Found from the skeleton if left out. */
  readonly target?: RoleMap;
  /** Joints with no human role: a tail, or a whole animal. Each turns from its rest pose as its source does. */
  readonly pairs?: readonly { readonly source: JointReference; readonly target: JointReference }[];
}

const reference = v.union(
  [v.string(), v.pipe(v.number(), v.integer('expected a whole number'), v.minValue(0, 'expected 0 or more'))],
  "expected a joint's name or index",
);
const roleMap = v.strictObject(Object.fromEntries(ROLES.map((role) => [role, v.optional(reference)])));
const schema = v.strictObject({
  version: v.literal(1, ({ input, received }) => {
    const advice =
      Number(input) > 1 ? 'that version needs a newer Ossein' : 'write the number 1, without quotes';
    return `expected 1, found ${received}; ${advice}`;
  }),
  source: v.optional(roleMap),
  target: v.optional(roleMap),
  pairs: v.optional(v.array(v.strictObject({ source: reference, target: reference }))),
});

/**
 * Reads a joint map file. A wrong field throws an `OsseinError` that names it.
 * @param options `file` names the input in messages; `encoding` is the `TextDecoder` label of a legacy code page
 */
export function readJointMap(
  input: Uint8Array | string,
  options: { readonly file?: string; readonly encoding?: string } = {},
): { map: JointMap; warnings: readonly Warning[] } {
  const keywords = [...Object.keys(schema.entries), ...ROLES];
  const { value, warnings } = readJson(input, schema, { ...options, kind: 'a joint map', keywords });
  return { map: value, warnings };
}

/** The text of a joint map file. Throws as `readJointMap` would, rather than write one that cannot be read. */
export function writeJointMap(map: JointMap): string {
  return `${JSON.stringify(readJointMap(JSON.stringify(map)).map, undefined, 2)}\n`;
}

export function describeRoles({ names }: Skeleton, roles: Roles): RoleMap {
  return Object.fromEntries(
    ROLES.flatMap((role) => {
      const joint = roles[role];
      if (joint === undefined) return [];
      const name = names[joint];
      return [[role, name && names.indexOf(name) === names.lastIndexOf(name) ? name : joint]];
    }),
  );
}

/** @param field where the reference stands in the map, for errors */
export function resolveJoint({ names }: Skeleton, joint: JointReference, field: string): number {
  const find = (fold: (name: string) => string): number[] =>
    [...names.keys()].filter((index) =>
      typeof joint === 'number' ? index === joint : fold(names[index]) === fold(joint),
    );
  const exact = find((name) => name);
  const found = exact.length > 0 ? exact : find((name) => name.normalize('NFKC').trim().toLowerCase());
  if (found.length === 1) return found[0];
  const reason =
    found.length > 1
      ? `${found.length} joints are called ${JSON.stringify(joint)}; give an index instead: ${found.join(' or ')}`
      : `the skeleton has no joint ${JSON.stringify(joint)} among its ${names.length}${/^"\d+"$/.test(JSON.stringify(joint)) ? '; write an index without quotes' : ''}`;
  throw new OsseinError('invalid-field', `joint map, ${field}: ${reason}`);
}
