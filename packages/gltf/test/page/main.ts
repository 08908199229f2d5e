import { count } from './count';

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

globalThis.countInBoth = (bytes) =>
  Promise.all([
    count(bytes),
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage(bytes);
    }),
  ]);
