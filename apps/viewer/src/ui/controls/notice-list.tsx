import { formatDiagnostic } from '@ossein/core';
import type { VNode } from 'preact';
import { fileName } from '../../state/names';
import type { Notice } from '../../state/notice';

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
      .map((notice, index) => (
        <p key={index} class={severity} role={severity === 'error' ? 'alert' : undefined} title={notice.file}>
          {formatDiagnostic({ ...notice, file: notice.file && fileName(notice.file) })}
        </p>
      ));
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
