import { count } from './count';

onmessage = async ({ data }) => postMessage(await count(data).catch(String));
