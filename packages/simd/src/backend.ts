import { OsseinError } from '@ossein/core';

/** What does the arithmetic: WebAssembly SIMD, or its TypeScript twin. */
export type Backend = 'simd' | 'typescript';

/** The wanted backend's kernel or, if none is named, the SIMD one where it can run. */
export function chooseBackend<Kernel>(
  wanted: Backend | undefined,
  simd: () => Kernel | undefined,
  typescript: () => Kernel,
): { backend: Backend; kernel: Kernel } {
  const kernel = wanted === 'typescript' ? undefined : simd();
  if (kernel) return { backend: 'simd', kernel };
  if (wanted !== 'simd') return { backend: 'typescript', kernel: typescript() };
  throw new OsseinError(
    'simd-unavailable',
    'WebAssembly SIMD is missing, forbidden or out of memory here; leave out "backend" to fall back to TypeScript',
  );
}
