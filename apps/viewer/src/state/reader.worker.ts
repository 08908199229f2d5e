import { type InputFile, openFiles } from '@ossein/io';
import { asError, asWarnings, type Notice } from './notices';
import type { Opened, Progress, Source } from './reader';

const send = (message: Progress | Opened): void => postMessage(message);

self.onmessage = async ({ data: sources }: MessageEvent<Source[]>): Promise<void> => {
  const files: InputFile[] = [];
  const notices: Notice[] = [];
  for (const { path, blob } of sources) {
    try {
      files.push({ path, bytes: new Uint8Array(await blob.arrayBuffer()) });
    } catch (error) {
      notices.push(asError(error, path));
    }
  }
  try {
    const { characters, warnings, errors } = await openFiles(files, { onProgress: send });
    send({
      characters,
      notices: [...notices, ...errors.map((error) => asError(error)), ...asWarnings(warnings)],
    });
  } catch (error) {
    send({ characters: [], notices: [asError(error)] });
  }
};
