import { OsseinError, type Warning } from '@ossein/core';
import { signal } from '@preact/signals';

export interface Notice extends Warning {
  readonly severity: 'warning' | 'error';
}

export const notices = signal<readonly Notice[]>([]);

export function asWarnings(warnings: readonly Warning[], file?: string): Notice[] {
  return warnings.map((warning) => ({ ...warning, file: warning.file ?? file, severity: 'warning' }));
}

/** Plain data, since an error loses its fields on the way out of a worker. */
export function asError(error: unknown, file?: string): Notice {
  if (error instanceof OsseinError) {
    const { code, reason, line, column } = error;
    return { severity: 'error', code, message: reason, file: error.file ?? file, line, column };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { severity: 'error', code: 'failed', message, file };
}

export function report(added: readonly Notice[]): void {
  const all = [...notices.value, ...added];
  notices.value = [...new Map(all.map((notice) => [JSON.stringify(notice), notice])).values()];
}

export function dismiss(matches: (notice: Notice) => boolean): void {
  notices.value = notices.value.filter((notice) => !matches(notice));
}

/** Runs something that the user asked for, and reports its failure beside `file`. */
export async function attempt(action: () => unknown, file?: string): Promise<void> {
  try {
    await action();
  } catch (error) {
    report([asError(error, file)]);
  }
}
