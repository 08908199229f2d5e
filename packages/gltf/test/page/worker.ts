import { count } from './count';

self.onmessage = async ({ data }) => postMessage(await count(data).catch(String));
