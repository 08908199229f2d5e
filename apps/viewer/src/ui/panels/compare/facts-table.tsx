import { clipDuration, type Mesh, modelHeight } from '@ossein/core';
import type { VNode } from 'preact';
import type { Actor } from '../../../state/stage/actor';
import { actors } from '../../../state/stage/stage';
import { cssColor, FORMAT_NAMES, formatBytes, formatLength, formatNumber } from '../../format';

function mostInfluences({ influences: { offsets } }: Mesh): number {
  return offsets.subarray(1).reduce((most, end, vertex) => Math.max(most, end - offsets[vertex]), 0);
}

function factsOf(actor: Actor): Record<string, string | number | undefined> {
  const model = actor.model.value;
  const clip = actor.clip.value;
  const { bytes, format } = actor.source.value;
  return {
    Format: FORMAT_NAMES[format],
    Joints: model.skeleton.names.length,
    Vertices: model.meshes.reduce((sum, mesh) => sum + mesh.positions.length / 3, 0),
    Influences: Math.max(0, ...model.meshes.map(mostInfluences)),
    Frames: clip?.frameCount,
    Rate: clip && `${formatNumber(clip.frameRate)} fps`,
    Duration: clip && `${clipDuration(clip).toFixed(2)} s`,
    Height: formatLength(
      modelHeight({ ...model, space: actor.space.value }) * actor.space.value.metersPerUnit,
    ),
    'File size': bytes && formatBytes(bytes),
  };
}

export function FactsTable(): VNode {
  const columns = actors.value.map(factsOf);
  return (
    <div class="scroll">
      <table>
        <tbody>
          <tr>
            <th />
            {actors.value.map((actor) => (
              <th key={actor} scope="col" title={actor.name.value}>
                <i class="dot" style={{ background: cssColor(actor.color) }} />
                &nbsp;{actor.name}
              </th>
            ))}
          </tr>
          {Object.keys(columns[0] ?? {}).map((label) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {columns.map((facts, i) => (
                <td key={i}>{facts[label] || '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
