import type { Draft } from '../draft/draft';
import type { ChannelJson } from '../file/json';

/** What a channel animates, as a JSON pointer such as `/nodes/3/rotation`. */
export function pointerOf({ node, path, extensions }: ChannelJson['target']): string {
  return `${extensions?.KHR_animation_pointer?.pointer ?? `/nodes/${node}/${path}`}`;
}

/** Changes a key's numbers in place. It must be linear, so that it holds for a cubic's tangents too. */
export type KeyChange = (values: Float32Array) => void;

/** Gives new values to the channels for whose pointer `changeOf` has a change. Others that share their keys keep them. */
export function changeKeys(draft: Draft, changeOf: (pointer: string) => KeyChange | undefined): void {
  const { json, accessors } = draft;
  const outputs = new Map<KeyChange, Map<number, number>>();
  for (const { channels, samplers } of json.animations ?? []) {
    const users = new Uint32Array(samplers.length);
    for (const { sampler } of channels) users[sampler]++;
    for (const channel of channels) {
      const change = changeOf(pointerOf(channel.target));
      if (!change) continue;
      const sampler = samplers[channel.sampler];
      const changed = outputs.get(change) ?? new Map<number, number>();
      outputs.set(change, changed);
      let output = changed.get(sampler.output);
      if (output === undefined) {
        const values = accessors.floats(sampler.output).slice();
        change(values);
        output = draft.addAccessor(values, json.accessors[sampler.output].type, 'keys');
        changed.set(sampler.output, output);
      }
      if (--users[channel.sampler] > 0) channel.sampler = samplers.length;
      samplers[channel.sampler] = { ...sampler, output };
    }
  }
}
