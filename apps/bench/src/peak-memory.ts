// Run as a process of its own: prints how many bytes reading a BVH file adds to the peak, file included.
import { readFileSync } from 'node:fs';
import { readBvh } from '@ossein/bvh';

const idle = process.memoryUsage.rss();
readBvh(readFileSync(process.argv[2]));
console.log(process.resourceUsage().maxRSS * 1024 - idle);
