import { type Axis, DEFAULT_LIMITS, type Limits } from '@ossein/core';
import { isFolder } from '@ossein/io/node';
import { InvalidArgumentError } from 'commander';

/** A decimal number of zero or more, or NaN. `Number` alone would take blanks and hexadecimal. */
function toNumber(text: string): number {
  return /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text.trim()) ? Number(text) : Number.NaN;
}

function expect(isValid: boolean, expected: string): void {
  if (!isValid) throw new InvalidArgumentError(`Expected ${expected}.`);
}

export function parsePositive(text: string): number {
  expect(toNumber(text) > 0, 'a number above zero');
  expect(Number(text) >= 1e-9 && Number(text) <= 1e9, 'a number from 1e-9 to 1e9');
  return Number(text);
}

export function parseCount(text: string): number {
  expect(Number.isInteger(toNumber(text)) && Number(text) > 0, 'a whole number above zero');
  return Number(text);
}

export function parsePort(text: string): number {
  expect(Number.isInteger(toNumber(text)) && Number(text) <= 65_535, 'a port from 0 to 65535');
  return Number(text);
}

export function parseAxis(text: string): Axis {
  expect(/^[+-]?[xyz]$/i.test(text), 'x, y, z, -x, -y or -z');
  return text.toLowerCase().padStart(2, '+') as Axis;
}

const METERS = new Map(Object.entries({ m: 1, dm: 0.1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 }));

export function parseUnit(text: string): number {
  const meters = METERS.get(text.toLowerCase()) ?? toNumber(text);
  expect(meters >= 1e-9 && meters <= 1e9, `${[...METERS.keys()].join(', ')} or a number of metres`);
  return meters;
}

/** One of some words, in any case. */
export function parseChoice<Word extends string>(words: readonly Word[]): (text: string) => Word {
  return (text) => {
    const index = words.findIndex((word) => word.toLowerCase() === text.toLowerCase());
    expect(index >= 0, `one of ${words.join(', ')}`);
    return words[index];
  };
}

export function parseEncoding(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError('Expected an encoding such as windows-1252, shift_jis or gbk.');
  }
}

export function parseFrames(text: string): (number | 'last')[] {
  const frames = text.split(',').map((item) => (/^\s*last\s*$/i.test(item) ? 'last' : toNumber(item)));
  expect(!frames.includes(Number.NaN), 'frame numbers or "last", such as 0,7.5,last');
  return frames;
}

export function parseRange(text: string): [start: number, end: number] {
  const ends = text.split(':');
  const [start, end] = [ends[0] ? toNumber(ends[0]) : 0, ends[1] ? toNumber(ends[1]) : Infinity];
  expect(ends.length === 2 && start <= end, 'seconds as START:END, such as 1.5:4, 2: or :3');
  return [start, end];
}

export interface Tolerance {
  readonly amount: number;
  /** Whether the amount is a percentage of the skeleton's size, rather than a distance. */
  readonly isPercent: boolean;
}

export function parseTolerance(text: string): Tolerance {
  const amount = toNumber(text.replace(/%$/, ''));
  expect(amount >= 0, 'a distance, or a share of the size such as 0.01%');
  return { amount, isPercent: text.endsWith('%') };
}

export function addLimit(text: string, limits: Partial<Limits> = {}): Partial<Limits> {
  const [, typed = '', digits = '', suffix = ''] = /^(\w+)=(.+?)(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  const amount = toNumber(digits) * 1024 ** (suffix ? 'kmg'.indexOf(suffix.toLowerCase()) + 1 : 0);
  const names = Object.keys(DEFAULT_LIMITS);
  const name = names.find((known) => known.toLowerCase() === typed.toLowerCase()) ?? '';
  expect(name !== '' && amount > 0, `NAME=VALUE, such as fileBytes=2G, for ${names.join(', ')}`);
  return { ...limits, [name]: amount };
}

export function addText(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function addFolder(text: string, earlier?: readonly string[]): string[] {
  expect(isFolder(text), 'a folder that exists');
  return addText(text, earlier);
}
