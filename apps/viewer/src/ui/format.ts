import type { Vector3 } from '@ossein/core';

export const FORMAT_NAMES = { md5: 'MD5', bvh: 'BVH', gltf: 'glTF', fbx: 'FBX' };

export function cssColor(color: Vector3): string {
  return `rgb(${color.map((channel) => Math.round(channel * 255)).join(' ')})`;
}

export const AXIS_COLORS = ['#ff7d75', '#6fd582', '#74aeff'];

export function formatNumber(value: number): string {
  return (value || 0).toLocaleString('en', { maximumSignificantDigits: 3 });
}

export function formatLength(metres: number): string {
  return metres >= 1 ? `${formatNumber(metres)} m` : `${formatNumber(metres * 1000)} mm`;
}

export function formatBytes(bytes: number): string {
  return bytes >= 1e6 ? `${formatNumber(bytes / 1e6)} MB` : `${formatNumber(bytes / 1e3)} kB`;
}

export function jointLabel(names: readonly string[], joint: number): string {
  return names[joint] || `joint ${joint}`;
}
