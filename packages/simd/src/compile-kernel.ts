/**
 * Whether compiling a kernel has failed here. It is not tried again for any kernel, since a Content Security
 * Policy logs and reports every attempt.
 */
let refused = false;

/**
 * The first build that the host can run; nothing where WebAssembly is missing, forbidden or without SIMD.
 * @param builds In hexadecimal.
 */
export function compileKernel(builds: readonly string[]): WebAssembly.Module | undefined {
  const module = refused ? undefined : compile(builds);
  refused = !module;
  return module;
}

function compile(builds: readonly string[]): WebAssembly.Module | undefined {
  try {
    const binary = builds.map(decode).find((candidate) => WebAssembly.validate(candidate));
    return binary && new WebAssembly.Module(binary);
  } catch {
    return undefined;
  }
}

function decode(hexadecimal: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hexadecimal.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hexadecimal.slice(i * 2, i * 2 + 2), 16);
  return bytes;
}
