export { type FileKind, kindOfPath } from './detect';
export { exportWithClips } from './export/add-clips';
export { EXPORT_SPACES, type ExportOptions, type ExportResult, exportModel } from './export/export';
export type { Folder, InputFile } from './files';
export { type Character, type OpenOptions, type OpenResult, openFiles } from './open/open';
