import type { VNode } from 'preact';
import { compareFormats, type FormatResult, formatComparison } from '../../../state/compare/formats';
import { saveFile } from '../../../state/files/exporting';
import type { Actor } from '../../../state/stage/actor';
import { Group } from '../../controls/controls';
import { IconButton } from '../../controls/icon-button';
import { NoticeLine, NoticeList } from '../../controls/notice-list';
import { useOutcome } from '../../controls/use-outcome';
import { cssColor, formatBytes, formatError } from '../../format';

/** Warnings that are about the source, and so say nothing of a format. */
const OF_THE_SOURCE = /^(space-|off-floor)/;

export function FormatsGroup({ actor }: { actor: Actor }): VNode {
  const [outcome, run] = useOutcome();
  const comparison = formatComparison.value;
  if (!comparison) {
    return (
      <div class="group">
        <button type="button" class="primary" onClick={() => run(() => compareFormats(actor).then(() => []))}>
          Compare formats
        </button>
        <p class="note">See how each format would keep it.</p>
        <NoticeList notices={outcome} />
      </div>
    );
  }
  const clip = actor.clip.value;
  return (
    <Group title={`${actor.name} in each format`}>
      <table class="formats" aria-label="Formats">
        <thead>
          <tr>
            <th />
            <th scope="col">Size</th>
            <th scope="col">Joints</th>
            <th scope="col">Vertices</th>
            <th />
          </tr>
        </thead>
        {comparison.results.map((result) => (
          <Result key={result.output} result={result} />
        ))}
      </table>
      <p class="note">
        Each was written {clip ? `with the clip “${clip.name}”` : 'at rest'} and read back. The distances are
        the farthest that a joint or a vertex strays from the original.
      </p>
    </Group>
  );
}

function Result({ result }: { result: FormatResult }): VNode {
  const { title } = result.output;
  if ('error' in result) {
    return (
      <tbody>
        <tr>
          <th scope="row">{title}</th>
        </tr>
        <tr>
          <td colSpan={5} class="notices">
            <NoticeLine notice={result.error} />
          </td>
        </tr>
      </tbody>
    );
  }
  const { bytes, jointError, vertexError, download } = result.trial;
  const losses = download.notices.filter(({ code }) => !OF_THE_SOURCE.test(code));
  return (
    <tbody>
      <tr>
        <th scope="row">
          <i class="dot" style={{ background: cssColor(result.actor.color) }} /> {title}
        </th>
        <td>{formatBytes(bytes)}</td>
        <td>{formatError(jointError)}</td>
        <td>{vertexError === undefined ? '–' : formatError(vertexError)}</td>
        <td>
          <IconButton
            icon="download"
            class="quiet"
            label={`Download ${title}`}
            onClick={() => saveFile(download.path, download.blob)}
          />
        </td>
      </tr>
      <tr>
        <td colSpan={5} class="notices">
          {losses.length === 0 && <span class="note">Nothing is left out.</span>}
          {losses.map((loss) => (
            <NoticeLine key={loss.message} notice={{ ...loss, file: undefined }} />
          ))}
        </td>
      </tr>
    </tbody>
  );
}
