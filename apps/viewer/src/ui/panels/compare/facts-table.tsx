import { clipDuration, type Mesh, modelHeight } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatName } from '../../../state/files/outputs';
import type { Actor } from '../../../state/stage/actor';
import { actors } from '../../../state/stage/stage';
import { Name } from '../../controls/name';
import { cssColor, formatBytes, formatLength, formatNumber } from '../../format';

function mostInfluences({ influences: { offsets } }: Mesh): number {
  return offsets.subarray(1).reduce((most, end, vertex) => Math.max(most, end - offsets[vertex]), 0);
}

function factsOf(actor: Actor): Record<string, string | number | undefined> {
  const model = actor.model.value;
  const clip = actor.clip.value;
  const { bytes } = actor.source.value;
  return {
    Format: formatName(actor.source.value),
    Joints: model.skeleton.names.length,
    Vertices: model.meshes.reduce((sum, mesh) => sum + mesh.positions.length / 3, 0),
    Influences: Math.max(0, ...model.meshes.map(mostInfluences)),
    Frames: clip?.frameCount,
    Rate: clip && `${formatNumber(clip.frameRate)} fps`,
    Duration: clip && `${clipDuration(clip).toFixed(2)} s`,
    Height: formatLength(modelHeight(model) * model.space.metersPerUnit),
    'File size': bytes && formatBytes(bytes),
  };
}

/** The least width of a column, in rem. */
const COLUMN = 5.6;

/** A column for each character. Those that do not fit go on in another table below. */
export function FactsTable(): VNode {
  const box = useRef<HTMLDivElement>(null);
  const fitting = useSignal(3);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      fitting.value = Math.max(1, Math.floor(contentRect.width / rem / COLUMN) - 1);
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const all = actors.value;
  const tables = Math.ceil(all.length / fitting.value);
  const columns = Math.ceil(all.length / tables);
  return (
    <div class="facts" ref={box} data-files={Math.min(5, all.length)}>
      {Array.from({ length: tables }, (_, i) => (
        <Facts key={i} some={all.slice(i * columns, (i + 1) * columns)} columns={columns} />
      ))}
    </div>
  );
}

function Facts({ some, columns }: { some: readonly Actor[]; columns: number }): VNode {
  const facts = some.map(factsOf);
  return (
    <table style={{ width: `calc(5rem + (100% - 5rem) * ${some.length / columns})` }}>
      <tbody>
        <tr>
          <th />
          {some.map((actor) => (
            <th key={actor} scope="col" style={{ borderColor: cssColor(actor.color) }}>
              <Name text={actor.name.value} />
            </th>
          ))}
        </tr>
        {Object.keys(facts[0] ?? {}).map((label) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {facts.map((own, i) => (
              <td key={i}>{own[label] || '–'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
