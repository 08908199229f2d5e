export { exportWithClips } from './export/add-clips';
export { type ExportOptions, type ExportResult, exportModel } from './export/export';
export { type ExportCharacterOptions, exportCharacter } from './export/export-character';
export type { Folder, InputFile } from './files';
export type { FileKind, Format, MaterialProperty } from './format';
export { EXPORT_SPACES, FORMATS, formatOfPath, kindOfPath, listFormats, OPENED_EXTENSIONS } from './formats';
/** @internal */
export * from './internal';
export { joinCharacters } from './open/join';
export { type Character, type OpenOptions, type OpenResult, type Original, openFiles } from './open/open';
