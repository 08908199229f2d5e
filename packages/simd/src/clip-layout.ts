// Rearranges a clip for assembly/joints.ts: joints in groups of four, with one vector per component.
import { CHANNELS, type Clip } from '@ossein/core';

export interface ClipLayout {
  readonly bytes: number;
  write(buffer: ArrayBuffer, address: number): void;
}

/**
 * A table of (address, bytes per frame) for each channel of each group, then the channels that are
 * constant over a whole group, then the frames. The last frame is stored twice, so each has a next.
 */
export function layOutClip(clip: Clip): ClipLayout {
  const { base, frameCount } = clip;
  const jointCount = base.rotations.length / 4;
  const groupCount = Math.ceil(jointCount / 4);
  const trackOf = CHANNELS.map(
    ([channel]) => new Map(Array.from(clip[channel].joints, (joint, i) => [joint, i])),
  );

  // Counted in floats. The table takes six per group, and eight keep the vectors aligned.
  let constantsEnd = groupCount * 8;
  let frameSize = 0;
  const entries = Array.from({ length: groupCount * 3 }, (_, entry) => {
    const [channel, size] = CHANNELS[entry % 3];
    const joints = [0, 1, 2, 3].map((lane) => Math.min(Math.floor(entry / 3) * 4 + lane, jointCount - 1));
    const tracks = joints.map((joint) => trackOf[entry % 3].get(joint));
    const animated = tracks.some((track) => track !== undefined);
    const offset = animated ? frameSize : constantsEnd;
    if (animated) frameSize += size * 4;
    else constantsEnd += size * 4;
    return { channel, size, joints, tracks, animated, offset };
  });
  const length = constantsEnd + frameSize * (frameCount + 1);

  function write(buffer: ArrayBuffer, address: number): void {
    const table = new Uint32Array(buffer, address, groupCount * 6);
    const floats = new Float32Array(buffer, address, length);
    entries.forEach(({ channel, size, joints, tracks, animated, offset }, entry) => {
      const start = animated ? constantsEnd + offset : offset;
      table.set([address + start * 4, animated ? frameSize * 4 : 0], entry * 2);
      const trackCount = clip[channel].joints.length;
      for (let frame = 0; frame <= (animated ? frameCount : 0); frame++) {
        const row = Math.min(frame, frameCount - 1) * trackCount;
        for (let lane = 0; lane < 4; lane++) {
          const track = tracks[lane];
          const values = track === undefined ? base[channel] : clip[channel].values;
          const from = (track === undefined ? joints[lane] : row + track) * size;
          for (let c = 0; c < size; c++) floats[start + frame * frameSize + c * 4 + lane] = values[from + c];
        }
      }
    });
  }
  return { bytes: length * 4, write };
}
