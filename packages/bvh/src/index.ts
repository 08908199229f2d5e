export { type PositionRule, type ReadBvhOptions, readBvh } from './read';
export { type WriteBvhOptions, writeBvh } from './write';
