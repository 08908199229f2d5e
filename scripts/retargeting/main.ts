// Puts every human motion of the corpus on every humanoid there, and judges the results.
import { parseArgs } from 'node:util';
import { type Clip, clipDuration, type Model, percentile, trimClip, type Warning } from '@ossein/core';
import { type HumanoidMeasures, retarget } from '@ossein/retarget';
import {
  floorOf,
  observe,
  observerOf,
  resultFloor,
} from '../../packages/retarget/src/measure/compare-humanoids';
import { judge } from '../../packages/retarget/src/measure/measures';
import { openHumanoids } from './corpus';
import { describe, HUMAN, limitsFor, MEASURES, misses, STYLISED } from './limits';

const USAGE = `OSSEIN_CORPUS=folder pnpm retargeting [options]
  --motion <pattern>  only the motion files whose paths match
  --clip <pattern>    only the clips whose names match
  --target <pattern>  only the characters whose paths match
  --seconds <n>       only the start of longer clips
  --every <n>         only one pair in n, spread over motions and characters
  --method <name>     default, feet (contacts: false), plain (footLock: false) or three (retargetClip)
  --all               list every pair, and not only those that miss`;

type Method = (
  source: Model,
  target: Model,
  clips: Clip[],
) => { clips: Clip[]; warnings: readonly Warning[] };
const METHODS: Record<string, Method> = {
  default: (source, target, clips) => retarget(source, target, { clips }),
  feet: (source, target, clips) => retarget(source, target, { clips, contacts: false }),
  plain: (source, target, clips) => retarget(source, target, { clips, footLock: false }),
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
  .map(({ path, model }) => {
    const observer = observerOf(model);
    return { path, model, observer, floor: resultFloor(observer), limits: limitsFor(path) };
  });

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
  const seen = new Map(clips.map((clip) => [clip, observe(observer, clip, floor)]));
  for (const [t, target] of targets.entries()) {
    const chosen = [...seen].filter((_, c) => (clipCount + c + t) % every === 0);
    // A clip on its own character is handed over as it is.
    if (chosen.length === 0 || target.model === model) continue;
    const made = method(
      model,
      target.model,
      chosen.map(([clip]) => clip),
    );
    chosen.forEach(([{ name }, source], c) => {
      const { measures } = judge(source, observe(target.observer, made.clips[c], target.floor));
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
