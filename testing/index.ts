export * from './browser';
export * from './cases';
export * from './corpus';
export * from './measure';
export * from './random';
