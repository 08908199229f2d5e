import { defineConfig } from 'vite';
import { sourceAlias } from '../../source-alias.ts';

export default defineConfig({ base: './', resolve: { alias: sourceAlias } });
