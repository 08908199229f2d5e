import { GCProfiler, getHeapStatistics } from 'node:v8';
import { Animator, createMask, extractRootMotion, type Model, makeAdditive } from '@ossein/core';
import { createAnimator } from '@ossein/crowd';
import { createSkinner } from '@ossein/skin-cpu';
import { generateCharacter, midMotionPalette } from '../data/character';
import { generateFace } from '../data/face';
import { FRAME_SECONDS, fullCrowd, singleCharacter } from '../playback';
import type { Row } from '../rows';

const FRAMES = 20_000;
const ROUNDS = 5;
const BACKENDS = ['simd', 'typescript'] as const;

function bytesPerFrame(frame: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let i = 0; i < FRAMES; i++) frame();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  // Measuring takes a few hundred bytes in all, and the smallest object twelve in each frame.
  return Math.floor(Math.max(0, bytes) / FRAMES);
}

function layeredCharacter(model: Model, animator: Animator): () => void {
  const [clip] = model.clips;
  animator.play(extractRootMotion(model, clip));
  animator.play(clip, { fade: 1e6, speed: 0.7 });
  animator.addLayer({ mask: createMask(model.skeleton, 3), weight: 0.6 }).play(clip, { speed: -1 });
  animator.addLayer({ additive: true, weight: 0.3 }).play(makeAdditive(clip));
  for (const name of model.skeleton.morphs?.slice(0, 1) ?? []) animator.setWeight(name, 0.5);
  return () => {
    animator.update(FRAME_SECONDS);
    animator.evaluate();
  };
}

function morphingCharacter(): () => void {
  const model = generateFace({ joints: 12, vertices: 20 });
  const animator = createAnimator(model);
  const advance = layeredCharacter(model, animator);
  const skinners = BACKENDS.map((backend) => createSkinner(model.meshes[0], { backend }));
  return () => {
    advance();
    for (let i = 0; i < skinners.length; i++) skinners[i].skin(animator.palette, animator.pose.weights);
  };
}

export function* allocation(): Iterable<Row> {
  const model = generateCharacter({ joints: 12 });
  const palette = midMotionPalette(model);
  const crowd = fullCrowd(model, 8);
  crowd.play(0, model.clips[0], { fade: 1e6 });
  const skinners = BACKENDS.flatMap((backend) =>
    (['linear', 'dual-quaternion'] as const).map((method) =>
      createSkinner(model.meshes[0], { backend, method }),
    ),
  );
  const frames = {
    'one character': singleCharacter(model),
    'one that fades, with layers and root motion': layeredCharacter(model, new Animator(model.skeleton)),
    'the same with SIMD, and with morphs that both CPU skinners apply': morphingCharacter(),
    'a crowd': () => crowd.update(FRAME_SECONDS),
    'the CPU skinners': () => {
      for (let i = 0; i < skinners.length; i++) skinners[i].skin(palette);
    },
  };
  for (const [name, frame] of Object.entries(frames)) {
    // Until it is optimised, JavaScript boxes its numbers; the best round is the steady state.
    const value = Math.min(...Array.from({ length: ROUNDS }, () => bytesPerFrame(frame)));
    yield { work: `Allocated per frame by ${name}`, value, unit: 'bytes', ceiling: 0 };
  }
}
