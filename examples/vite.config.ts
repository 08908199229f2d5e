// Serves and builds the example pages. Your own project needs none of this: it installs the packages.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { sourceAlias } from '../source-alias.ts';

const PAGES = ['three-crowd', 'react-three-fiber', 'webgl2'];

export default defineConfig({
  resolve: { alias: sourceAlias },
  build: {
    rollupOptions: {
      input: PAGES.map((page) => fileURLToPath(new URL(`${page}/index.html`, import.meta.url))),
    },
  },
});
