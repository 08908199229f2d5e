import * as v from 'valibot';

const number = v.pipe(v.number(), v.minValue(-1e30), v.maxValue(1e30));
const positive = v.pipe(v.number(), v.gtValue(0), v.maxValue(1e30));
const triple = v.pipe(
  v.array(number),
  v.length(3, 'expected three numbers; decimals take a point, not a comma'),
);
const axis = v.pipe(v.string(), v.toLowerCase(), v.picklist(['+x', '-x', '+y', '-y', '+z', '-z']));

const described = <Schema extends v.GenericSchema>(schema: Schema, text: string) =>
  v.pipe(schema, v.description(text));

const path = v.pipe(v.string(), v.minLength(1, 'expected a path'));
const paths = v.pipe(v.array(path), v.minLength(1, 'expected at least one file'));

const spaceOverrides = {
  up: v.optional(described(axis, "Overrides the files' up axis.")),
  forward: v.optional(described(axis, 'Overrides the axis that it faces in its files.')),
  metersPerUnit: v.optional(described(positive, "Overrides the files' unit.")),
};

const joint = v.union(
  [v.string(), v.pipe(v.number(), v.integer('expected a whole number'), v.minValue(0))],
  "expected a joint's name or index",
);
const pair = v.strictObject({ source: joint, target: joint });
/** Which roles there are is for `@ossein/retarget` to check. */
const jointMap = v.strictObject({
  version: v.literal(1),
  source: v.optional(v.record(v.string(), joint)),
  target: v.optional(v.record(v.string(), joint)),
  pairs: v.optional(v.array(pair)),
});

const borrowed = v.strictObject({
  name: described(v.string(), 'What the character calls the new clip.'),
  files: described(paths, 'The files that hold the motion, relative to the scene file.'),
  clip: v.optional(described(v.string(), 'The clip to take from them; the first if left out.')),
  ...spaceOverrides,
  map: v.optional(described(jointMap, 'A joint map; found from the two skeletons if left out.')),
  footLock: v.optional(described(v.boolean(), 'False lets planted feet slide.')),
});

const morph = v.strictObject({
  name: described(v.string(), 'A morph or an expression.'),
  weight: described(number, 'Usually from 0 to 1.'),
});

const textures = v.strictObject({
  material: described(v.string(), "The material's name."),
  color: v.optional(described(path, 'Its colour image, relative to the scene file.')),
  normal: v.optional(described(path, 'Its normal map, relative to the scene file.')),
  normalGreenDown: v.optional(
    described(v.boolean(), "Whether the normal map's green points down the image."),
  ),
});

export const SINCE_VERSION_2 = {
  borrowed: v.optional(
    described(v.array(borrowed), "Other skeletons' clips to retarget onto it. Version 2."),
  ),
  morphs: v.optional(described(v.array(morph), 'Weights that are held over the clip. Version 2.')),
  textures: v.optional(described(v.array(textures), "Images in place of its materials' own. Version 2.")),
};

const character = v.strictObject({
  name: v.optional(described(v.string(), 'What the host calls this character.')),
  files: described(paths, 'Its mesh, animations and textures, relative to the scene file.'),
  clip: v.optional(described(v.string(), 'The clip to play; the first if left out.')),
  loop: v.optional(described(v.boolean(), 'Whether the clip repeats, or holds its last frame.'), true),
  speed: v.optional(described(number, 'Playback speed; negative plays in reverse.'), 1),
  position: v.optional(described(triple, 'Metres, with Y up.'), [0, 0, 0]),
  attitude: v.optional(
    described(triple, 'Yaw, pitch and roll in degrees: Ry(yaw) Rx(pitch) Rz(roll).'),
    [0, 0, 0],
  ),
  scale: v.optional(described(positive, 'Multiplies its size in metres.'), 1),
  ...spaceOverrides,
  ...SINCE_VERSION_2,
});

const VERSIONS = [1, 2] as const;

function describeWrongVersion({ input, received }: v.PicklistIssue): string {
  const quoted = VERSIONS.find((version) => `${version}` === input);
  if (quoted) return `expected ${quoted}, found ${received}; write the number without quotes`;
  const advice = Number(input) > Math.max(...VERSIONS) ? '; that version needs a newer Ossein' : '';
  return `expected ${VERSIONS.join(' or ')}, found ${received}${advice}`;
}

const scene = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.picklist(VERSIONS, describeWrongVersion),
  characters: v.array(character),
});

/** The source of both validation and the published scene.schema.json. */
export const sceneSchema = v.pipe(scene, v.title('Ossein scene'));

export const FIELD_NAMES = [scene, character, borrowed, jointMap, morph, textures].flatMap(({ entries }) =>
  Object.keys(entries),
);
