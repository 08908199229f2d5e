export * from './browser';
export * from './corpus';
export * from './measure';
export * from './random';
