// Run as a process of its own, on the built packages: prints how long the first and the third retargeting take.
import { openPaths } from '@ossein/io/node';
import { retarget } from '@ossein/retarget';

const [motion] = (await openPaths(process.argv.slice(-2, -1))).characters;
const [target] = (await openPaths(process.argv.slice(-1))).characters;
const [first, , third] = Array.from({ length: 3 }, () => {
  const start = performance.now();
  retarget(motion.model, target.model);
  return performance.now() - start;
});
console.log(JSON.stringify([first, third]));
