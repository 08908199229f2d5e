// What the command shares. It is left out of the published declarations, and may change in any release.
export { expandAll, readFile } from './inputs';
export { checkFolder } from './outputs';
export { commonFolder, isFolder, walk } from './walk';
