import type { Vector3 } from '@ossein/core';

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

/** An error, to the hundredth of a millimetre: less is rounding. */
export function formatError(metres: number): string {
  return formatLength(Math.round(metres * 1e5) / 1e5);
}

export function formatBytes(bytes: number): string {
  return bytes >= 1e6 ? `${formatNumber(bytes / 1e6)} MB` : `${formatNumber(bytes / 1e3)} kB`;
}

export function jointLabel(names: readonly string[], joint: number): string {
  return names[joint] || `joint ${joint}`;
}
