import { getSystemErrorMap } from 'node:util';
import { OsseinError } from '@ossein/core';

/** A failure of the file system as bad input: `walk.bvh: cannot read it: permission denied`. */
export function fileError(file: string, action: 'read' | 'write', cause: unknown): OsseinError {
  if (cause instanceof OsseinError) return cause;
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new OsseinError(
    action === 'read' ? 'cannot-read' : 'cannot-write',
    `cannot ${action} it: ${reason}`,
    { file, cause },
  );
}
