import { defineConfig } from 'tsup';
import shared from '../../tsup.config';

// A chunk per codec lets bundlers drop those that are not used.
// fast-png has no CommonJS build, so it is a development dependency, which tsup inlines.
export default defineConfig({
  ...shared,
  entry: ['src/{index,detect,jpeg,png,tga}.ts'],
  splitting: true,
  dts: { entry: 'src/index.ts', compilerOptions: { noCheck: true } },
});
