import { type Character, FORMATS, type Format, formatOfPath } from '@ossein/io';

/** A way to write a character. */
export interface Output {
  readonly format: Format;
  readonly compress?: boolean;
  /** For a button: "GLB", "MD5". */
  readonly label: string;
  /** For a comparison: "glTF", "Compressed glTF". */
  readonly title: string;
}

/** A family is offered once, in its first format that holds meshes if it has one, and in each for a special use, such as .vrma. */
function isOffered(format: Format): boolean {
  const family = FORMATS.filter((other) => other.family === format.family && other.writable && !other.needs);
  return format.needs ? format.writable : format === (family.find(({ holds }) => holds.meshes) ?? family[0]);
}

export const OUTPUTS: readonly Output[] = FORMATS.filter(isOffered).flatMap((format) => {
  const { extension, family, title, options } = format;
  const plain = { format, label: extension.startsWith(family) ? title : extension.toUpperCase(), title };
  const compressed = {
    format,
    compress: true,
    label: `Compressed ${plain.label}`,
    title: `Compressed ${title}`,
  };
  return options.includes('compress') && !format.needs ? [plain, compressed] : [plain];
});

/** What to call a character's format: "glTF", or for a special kind of it, "VRM". */
export function formatName({ format: family, paths }: Character): string | undefined {
  const named = formatOfPath(paths[0]);
  if (named?.needs && named.family === family) return named.extension.toUpperCase();
  return FORMATS.find((format) => format.family === family)?.title;
}
