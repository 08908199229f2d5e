// Draco's package reads its WebAssembly from disk, which fails in a browser and in any bundle.
// This puts the binary into a module instead; it runs on install and before each build.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const binary = readFileSync(createRequire(import.meta.url).resolve('draco3dgltf/draco_decoder_gltf.wasm'));
writeFileSync(
  new URL('../src/draco-binary.generated.ts', import.meta.url),
  `/*! The Draco decoder. Copyright The Draco Authors; Apache License 2.0. */
export const DRACO_BINARY: string = '${binary.toString('base64')}';\n`,
);
