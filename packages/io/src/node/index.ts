export { type Batch, type BatchResult, openBatch, planBatches } from './batches';
/** @internal */
export * from './internal';
export { type OpenPathsOptions, type OpenPathsResult, openPaths } from './open-paths';
export { Outputs } from './outputs';
