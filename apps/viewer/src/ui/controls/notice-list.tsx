import { formatDiagnostic } from '@ossein/core';
import type { VNode } from 'preact';
import { fileName } from '../../state/names';
import type { Notice } from '../../state/notice';

/** The libraries give their advice as options of the command, which the viewer has controls for. */
function inOurTerms(notice: Notice): string {
  if (notice.code === 'not-biped')
    return 'Both need hips, arms and legs in the joint map. Choose the missing joints below, or for an animal, add pairs.';
  if (notice.code === 'animation-unpaired')
    return 'this is a motion of another rig; to put it on a character, select that one and borrow it';
  return notice.message
    .replace(/, and --source-.*/, '. If that is wrong, set it under Axes and size.')
    .replace(/, and --[a-z].*| \(--map\)/, '');
}

export function NoticeLine({ notice }: { notice: Notice }): VNode {
  const { severity, file } = notice;
  return (
    <p class={severity} role={severity === 'error' ? 'alert' : undefined} title={file}>
      {formatDiagnostic({ ...notice, message: inOurTerms(notice), file: file && fileName(file) })}
    </p>
  );
}

/** Errors show at once; warnings unfold on request. */
export function NoticeList({
  notices,
  unfolded,
}: {
  notices: readonly Notice[];
  unfolded?: boolean;
}): VNode | null {
  if (notices.length === 0) return null;
  const lines = (severity: Notice['severity']): VNode[] =>
    notices
      .filter((notice) => notice.severity === severity)
      .map((notice, index) => <NoticeLine key={index} notice={notice} />);
  const warnings = lines('warning');
  return (
    <div class="notices">
      {lines('error')}
      {warnings.length > 0 && (
        <details open={unfolded}>
          <summary class="warning">
            {warnings.length} {warnings.length === 1 ? 'warning' : 'warnings'}
          </summary>
          {warnings}
        </details>
      )}
    </div>
  );
}
