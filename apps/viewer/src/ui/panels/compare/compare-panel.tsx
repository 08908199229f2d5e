import type { VNode } from 'preact';
import { formatComparison } from '../../../state/compare/formats';
import type { Actor } from '../../../state/stage/actor';
import { Group } from '../../controls/controls';
import { FactsTable } from './facts-table';
import { FeetGroup } from './feet-group';
import { FormatsGroup } from './formats-group';
import { JointErrorGroup } from './joint-error-group';
import { SkinningErrorGroup } from './skinning-error-group';

export function ComparePanel({ actor }: { actor: Actor }): VNode {
  return (
    <>
      <FormatsGroup actor={actor} />
      {!formatComparison.value && (
        <>
          <Group title="Files">
            <FactsTable />
          </Group>
          <JointErrorGroup actor={actor} />
          <FeetGroup actor={actor} />
          {actor.dressed.value.meshes.length > 0 && <SkinningErrorGroup actor={actor} />}
        </>
      )}
    </>
  );
}
