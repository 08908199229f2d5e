import { defineConfig } from 'tsup';
import shared from '../../tsup.config';

// Three builds share one folder, so the first cleans it and spares what the others write.
// Only the CommonJS build inlines other packages, so it alone writes their licences.
export default defineConfig([
  { ...shared, format: 'esm', dts: false, esbuildPlugins: [], clean: ['!index.cjs', '!index.d.*', '!*.md'] },
  // glTF-Transform's CommonJS build requires ES modules, which Node allows only from 20.19.
  { ...shared, format: 'cjs', dts: false, clean: false, noExternal: [/^@gltf-transform\//] },
  { ...shared, dts: { only: true, compilerOptions: { noCheck: true } }, clean: false },
]);
