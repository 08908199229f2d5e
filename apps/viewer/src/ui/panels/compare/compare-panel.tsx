import type { VNode } from 'preact';
import type { Actor } from '../../../state/stage/actor';
import { Group } from '../../controls/controls';
import { FactsTable } from './facts-table';
import { JointErrorGroup } from './joint-error-group';
import { SkinningErrorGroup } from './skinning-error-group';

export function ComparePanel({ actor }: { actor: Actor }): VNode {
  return (
    <>
      <Group title="Files">
        <FactsTable />
      </Group>
      <JointErrorGroup />
      {actor.model.value.meshes.length > 0 && <SkinningErrorGroup actor={actor} />}
    </>
  );
}
