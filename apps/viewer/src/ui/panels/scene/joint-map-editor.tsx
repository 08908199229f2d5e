import { type JointMap, type JointReference, ROLES, type Role } from '@ossein/retarget';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Actor } from '../../../state/stage/actor';
import { referenceTo } from '../../../state/stage/borrowing';
import { bind, Dropdown, Toggle } from '../../controls/controls';
import { jointLabel } from '../../format';

const SIDES = ['source', 'target'] as const;
/** As in `mixamorig:Hips`, where it would leave no room for the name. */
const NAMESPACE = /^.*:(?=.)/;
const FINGER = /Thumb|Index|Middle|Ring|Little/;

type Side = (typeof SIDES)[number];
type Choice = JointReference | undefined;

interface EditorProps extends Record<Side, Actor> {
  map: JointMap;
  onChange(map: JointMap): void;
}

function jointOptions(actor: Actor): [Choice, string][] {
  const { names } = actor.source.value.model.skeleton;
  return [
    [undefined, '–'],
    ...names.map((_, joint): [Choice, string] => [
      referenceTo(names, joint),
      jointLabel(names, joint).replace(NAMESPACE, ''),
    ]),
  ];
}

/** `leftUpperArm` as "Left upper arm". */
function roleLabel(role: Role): string {
  return role[0].toUpperCase() + role.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Which joint of each character plays each human role, and pairs of joints that have none. */
export function JointMapEditor({ source, target, map, onChange }: EditorProps): VNode {
  const options = useMemo(
    () => ({ source: jointOptions(source), target: jointOptions(target) }),
    [source, target],
  );
  const fingers = useSignal(false);
  const pairs = map.pairs ?? [];
  const row = (
    label: string,
    valueOn: (side: Side) => Choice,
    change: (side: Side, joint: Choice) => JointMap,
  ): VNode => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {SIDES.map((side) => (
        <td key={side}>
          <Dropdown
            label={`${label} ${side === 'source' ? 'from' : 'to'}`}
            options={options[side]}
            value={valueOn(side)}
            onChange={(joint) => onChange(change(side, joint))}
          />
        </td>
      ))}
    </tr>
  );
  const firstPair = { source: options.source[1][0] ?? 0, target: options.target[1][0] ?? 0 };
  return (
    <>
      <div class="list">
        <table class="joint-map" aria-label="Joint map">
          <tbody>
            <tr>
              <th scope="col">Joint map</th>
              <th scope="col">{source.name}</th>
              <th scope="col">{target.name}</th>
            </tr>
            {pairs.map((pair, i) =>
              row(
                `Pair ${i + 1}`,
                (side) => pair[side],
                (side, joint) => ({
                  ...map,
                  pairs:
                    joint === undefined ? pairs.toSpliced(i, 1) : pairs.with(i, { ...pair, [side]: joint }),
                }),
              ),
            )}
            {ROLES.filter((role) => fingers.value || !FINGER.test(role)).map((role) =>
              row(
                roleLabel(role),
                (side) => map[side]?.[role],
                (side, joint) => {
                  const { [role]: _, ...others } = map[side] ?? {};
                  return { ...map, [side]: joint === undefined ? others : { ...others, [role]: joint } };
                },
              ),
            )}
          </tbody>
        </table>
      </div>
      <div class="row">
        <Toggle label="Show fingers" {...bind(fingers)} />
        <button
          type="button"
          class="apart"
          title="For a tail, a wing or an animal: any joint with no human role"
          onClick={() => onChange({ ...map, pairs: [...pairs, firstPair] })}
        >
          Add a pair
        </button>
      </div>
    </>
  );
}
