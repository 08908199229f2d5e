export { type PositionRule, type ReadBvhOptions, readBvh } from './read/read';
export { type WriteBvhOptions, writeBvh } from './write/write';
