import { asError } from '../notice';
import { JOBS, type Progress } from './jobs';

self.onmessage = async ({ data }: MessageEvent): Promise<void> => {
  try {
    const job = JOBS[data.name as keyof typeof JOBS];
    postMessage({ result: await job(data.input, (progress: Progress) => postMessage({ progress })) });
  } catch (error) {
    postMessage({ failure: asError(error) });
  }
};
