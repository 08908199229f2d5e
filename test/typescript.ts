import { join } from 'node:path';
import ts from 'typescript';
import { root } from './repository';

/** The files and options of the repository's tsconfig.json. */
export function compilerSettings() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}
