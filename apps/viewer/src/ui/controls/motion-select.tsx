import type { Clip } from '@ossein/core';
import type { VNode } from 'preact';
import { type LoadedMotion, loadedMotions } from '../../state/stage/motions';
import { Select } from './controls';

interface MotionSelectProps {
  label: string;
  value: Clip | undefined;
  among?: readonly LoadedMotion[];
  onChange(clip: Clip | undefined): void;
}

export function MotionSelect({ among = loadedMotions(), ...input }: MotionSelectProps): VNode {
  return (
    <Select<Clip | undefined>
      {...input}
      options={[[undefined, 'Choose…'], ...among.map(({ clip, label }) => [clip, label] as const)]}
    />
  );
}
