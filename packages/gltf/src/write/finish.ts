import type { ReadOptions, WriteResult } from '@ossein/core';
import type { Draft } from '../draft/draft';
import { pack } from '../draft/pack';
import type { WriteClipOptions } from './clips';

/** The file that a draft describes, compressed if that is asked for. The encoder is loaded only then. */
export async function finish(draft: Draft, options: WriteClipOptions & ReadOptions): Promise<WriteResult> {
  return options.compress
    ? (await import('../compress/compress')).packCompressed(draft, options)
    : pack(draft, options);
}
