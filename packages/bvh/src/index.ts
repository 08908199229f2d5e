export { type PositionRule, type ReadBvhOptions, readBvh } from './read';
