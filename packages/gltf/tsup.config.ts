import { defineConfig } from 'tsup';
import shared from '../../tsup.config';

// Three builds share one folder, so the first cleans it and spares what the others write.
export default defineConfig([
  { ...shared, format: 'esm', dts: false, clean: ['!index.cjs', '!index.d.*'] },
  // glTF-Transform's CommonJS build requires ES modules, which Node allows only from 20.19.
  { ...shared, format: 'cjs', dts: false, clean: false, noExternal: [/^@gltf-transform\//] },
  { ...shared, dts: { only: true }, clean: false },
]);
