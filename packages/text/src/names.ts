/** Text from a file, with nothing that could break a line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, '_');
}

/** A path's last part, with either kind of slash. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A clip is named after its file. */
export function clipName(file: string | undefined): string {
  return baseName(file ?? '').replace(/\.[^.]*$/, '') || 'clip';
}
