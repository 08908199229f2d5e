// Puts every human motion of the corpus on every humanoid there, and judges the results.
import { parseArgs } from 'node:util';
import { type Clip, clipDuration, type Model, percentile, trimClip } from '@ossein/core';
import { type HumanoidMeasures, type RetargetOptions, type RetargetResult, retarget } from '@ossein/retarget';
import { floorOf, observe, observerOf } from '../../packages/retarget/src/measure/compare-humanoids';
import { judge, type Observation } from '../../packages/retarget/src/measure/measures';
import type { Observer } from '../../packages/retarget/src/measure/observer';
import { openHumanoids } from './corpus';
import { describe, HUMAN, limitsFor, MEASURES, misses, STYLISED } from './limits';
import { retargetInThree } from './three-peer';

const USAGE = `OSSEIN_CORPUS=folder pnpm retargeting [options]
  --motion <pattern>  only the motion files whose paths match
  --clip <pattern>    only the clips whose names match
  --target <pattern>  only the characters whose paths match
  --seconds <n>       only the start of longer clips
  --every <n>         only one pair in n, spread over motions and characters
  --method <name>     default, feet (contacts: false), plain (footLock: false) or three (retargetClip)
  --all               list every pair, and not only those that miss`;

interface Party {
  readonly model: Model;
  readonly observer: Observer;
}
type Method = (
  source: Party & { floor: number },
  target: Party,
  clips: Clip[],
) => Pick<RetargetResult, 'clips' | 'warnings'>;
const ossein =
  (options: RetargetOptions): Method =>
  (source, target, clips) =>
    retarget(source.model, target.model, { ...options, clips });
const METHODS: Record<string, Method> = {
  default: ossein({}),
  feet: ossein({ contacts: false }),
  plain: ossein({ footLock: false }),
  three: ({ observer, floor }, target, clips) => ({
    clips: clips.map((clip) => retargetInThree(observer.physique, floor, target.observer.physique, clip)),
    warnings: [],
  }),
};

const { values: flags } = parseArgs({
  options: {
    motion: { type: 'string', default: '' },
    clip: { type: 'string', default: '' },
    target: { type: 'string', default: '' },
    seconds: { type: 'string', default: 'Infinity' },
    every: { type: 'string', default: '1' },
    method: { type: 'string', default: 'default' },
    all: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});
const root = process.env.OSSEIN_CORPUS;
const method = METHODS[flags.method];
const [seconds, every] = [Number(flags.seconds), Number(flags.every)];
if (!root || !method || flags.help || !(seconds > 0 && every >= 1)) {
  console.error(USAGE);
  process.exit(flags.help ? 0 : 2);
}

const [motionPattern, clipPattern, targetPattern] = [flags.motion, flags.clip, flags.target].map(
  (text) => new RegExp(text),
);
const humanoids = await openHumanoids(root, new RegExp(`${flags.motion}|${flags.target}`));
const targets = humanoids
  .filter(({ path, model }) => targetPattern.test(path) && model.meshes.length > 0)
  .map(({ path, model }) => ({ path, model, observer: observerOf(model), limits: limitsFor(path) }))
  .filter(({ observer }) => !observer.physique.isBare);

const results: { measures: HumanoidMeasures; isStylised: boolean; missed: string[]; isWarned: boolean }[] =
  [];
let clipCount = 0;
for (const { path, model } of humanoids.filter(({ path }) => motionPattern.test(path))) {
  const clips = model.clips
    .filter(({ name }) => clipPattern.test(name))
    .map((clip) => (clipDuration(clip) > seconds ? trimClip(clip, 0, seconds) : clip));
  if (clips.length === 0) continue;
  const observer = observerOf(model);
  const floor = floorOf(observer);
  const seen: Observation[] = [];
  for (const [t, target] of targets.entries()) {
    const chosen = [...clips.keys()].filter((c) => (clipCount + c + t) % every === 0);
    // A clip on its own character is handed over as it is.
    if (chosen.length === 0 || target.model === model) continue;
    const made = method(
      { model, observer, floor },
      target,
      chosen.map((c) => clips[c]),
    );
    chosen.forEach((c, i) => {
      const { name } = clips[c];
      seen[c] ??= observe(observer, clips[c], floor);
      const { measures } = judge(seen[c], observe(target.observer, made.clips[i], 0));
      const missed = misses(measures, target.limits);
      const warning = made.warnings.find(
        ({ code, message }) => code === 'contact-unmet' && message.startsWith(`"${name}"`),
      );
      results.push({ measures, isStylised: target.limits === STYLISED, missed, isWarned: Boolean(warning) });
      const shown = flags.all ? MEASURES.filter((measure) => measures[measure] !== undefined) : missed;
      const figures = shown
        .map((measure) => `${measure} ${describe(measure, measures[measure] ?? 0)}`)
        .join(', ');
      if (figures)
        console.log(`${path} "${name}" on ${target.path}: ${figures}${warning ? ' (warned)' : ''}`);
    });
  }
  clipCount += clips.length;
}

for (const limits of [HUMAN, STYLISED]) {
  const pairs = results.filter(({ isStylised }) => isStylised === (limits === STYLISED));
  if (pairs.length === 0) continue;
  const failing = pairs.filter(({ missed }) => missed.length > 0);
  console.log(
    `\n${limits === HUMAN ? 'Human proportions' : 'Stylised'}: ${failing.length} of ${pairs.length} pairs miss a limit, ` +
      `${failing.filter(({ isWarned }) => !isWarned).length} of them with no warning; ${pairs.filter(({ isWarned }) => isWarned).length} are warned of`,
  );
  const rows = MEASURES.flatMap((measure) => {
    const values = pairs.flatMap(({ measures }) => measures[measure] ?? []);
    if (values.length === 0) return [];
    const [typical, high, worst] = [0.5, 0.95, 1].map((share) =>
      describe(measure, percentile(values, share)),
    );
    const miss = pairs.filter(({ missed }) => missed.includes(measure)).length;
    return [
      [
        measure,
        {
          limit: describe(measure, limits[measure]),
          typical,
          '95th': high,
          worst,
          pairs: values.length,
          miss,
        },
      ],
    ];
  });
  console.table(Object.fromEntries(rows));
}
process.exitCode = results.some(({ missed, isWarned }) => missed.length > 0 && !isWarned) ? 1 : 0;
