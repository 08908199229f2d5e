/** `1 joint`, `1,024 joints`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  // By hand, since loading Intl takes as long as reading a small file.
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}

export function rounded(value: number, digits = 4): number {
  return Number(value.toPrecision(digits));
}

export function byteSize(bytes: number): string {
  const step = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  return `${rounded(bytes / 1000 ** step, 3)} ${['B', 'kB', 'MB', 'GB'][step]}`;
}

/** The first few names, quoted. */
export function listNames(names: readonly string[], most = 12): string {
  const listed = names.slice(0, most).map((name) => `"${name}"`);
  return listed.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
