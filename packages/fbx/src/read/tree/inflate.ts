import { unzlibSync } from 'fflate';

export function inflate(stored: Uint8Array, out: Uint8Array): boolean {
  try {
    return unzlibSync(stored, { out }).length === out.length;
  } catch {
    return false;
  }
}
