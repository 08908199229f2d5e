import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export interface Package {
  /** Relative to the repository. */
  readonly folder: string;
  readonly manifest: {
    readonly name: string;
    readonly version: string;
    readonly private?: boolean;
    readonly files: readonly string[];
    readonly dependencies?: Readonly<Record<string, string>>;
  };
}

export const PUBLISHED: readonly Package[] = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')),
  }))
  .filter(({ manifest }) => !manifest.private);

/** The packages named, and those of ours that they depend on. */
export function withDependencies(names: readonly string[]): Package[] {
  const found = PUBLISHED.filter(({ manifest }) => names.includes(manifest.name));
  const below = found.flatMap(({ manifest }) => withDependencies(Object.keys(manifest.dependencies ?? {})));
  return [...new Set([...found, ...below])];
}
