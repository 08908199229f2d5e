import type { UserFile } from '../work/jobs';

async function sameContents(a: Blob, b: Blob): Promise<boolean> {
  if (a.size !== b.size) return false;
  try {
    const [x, y] = [new Uint8Array(await a.arrayBuffer()), new Uint8Array(await b.arrayBuffer())];
    return x.every((byte, i) => byte === y[i]);
  } catch {
    // Browsers refuse to read a file that has changed since it was opened.
    return false;
  }
}

/**
 * Gives new files paths that no different file has. Browsers tell only the name of a loose file, so those that
 * clash go to a made-up folder, `(2)/`, with the files that came with them.
 */
export async function keepApart(
  added: readonly UserFile[],
  earlier: ReadonlyMap<string, UserFile>,
): Promise<UserFile[]> {
  const placed = new Map<string, UserFile>();
  const isTaken = async (path: string, blob: Blob): Promise<boolean> => {
    const holder = placed.get(path) ?? earlier.get(path);
    return holder !== undefined && !(await sameContents(holder.blob, blob));
  };
  const inCopy = (copy: number, path: string): string => (copy > 1 ? `(${copy})/${path}` : path);
  const freeCopy = async (sources: readonly UserFile[], first: number): Promise<number> => {
    for (const { path, blob } of sources)
      if (await isTaken(inCopy(first, path), blob)) return freeCopy(sources, first + 1);
    return first;
  };

  const shared = await freeCopy(added, 1);
  for (const source of added) {
    const path = inCopy(await freeCopy([source], shared), source.path);
    placed.set(path, { path, blob: source.blob });
  }
  return [...placed.values()];
}

export function isKeptApart(path: string): boolean {
  return /^\(\d+\)\//.test(path);
}
