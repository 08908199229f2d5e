import { formatDiagnostic } from '@ossein/core';
import type { VNode } from 'preact';
import type { Notice } from '../state/notices';
import { fileName } from '../state/sources';

/** Errors show at once; warnings unfold on request. */
export function NoticeList({ notices }: { notices: readonly Notice[] }): VNode | null {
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
        <details>
          <summary class="warning">
            {warnings.length} {warnings.length === 1 ? 'warning' : 'warnings'}
          </summary>
          {warnings}
        </details>
      )}
    </div>
  );
}
