import { DEFAULT_LIMITS } from '@ossein/core';
import { listFormats } from '@ossein/io';
import { Command, Option } from 'commander';
import { description, version } from '../package.json';
import { listExtensions, WRITABLE } from './convert/format';
import { printable } from './terminal';
import * as values from './values';

const FILES = `${listFormats()} files, their textures, or zips and folders of them`;
const OUTPUTS = listExtensions(WRITABLE);

/** The command line's grammar. A command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command('ossein')
    .description(`${description}: ${listFormats('and')}.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for the options and examples)')
    .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
    .addHelpText(
      'after',
      `
Results go to standard output, warnings and progress to standard error.
Exit codes: 0 success, 1 bad input, 2 bad usage.
"ossein <command> --help" gives a command's options and examples.`,
    );

  const define = (usage: string, summary: string, about: string, examples: string[]): Command =>
    program
      .command(usage)
      .summary(summary)
      .description(about)
      .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ossein ${example}`).join('\n')}`);

  define(
    'inspect',
    'show what files hold',
    'Shows joints, meshes, textures, clips, axes and units, and whatever is wrong with each file.',
    ['inspect walk.bvh --joints', 'inspect hero.md5mesh run.md5anim', 'inspect captures/ --json'],
  )
    .argument('<files...>', FILES)
    .option('--json', 'print JSON')
    .option('--join', 'list the files of one rig as one character, as convert would take them')
    .option('--joints', 'list the joints as a tree')
    .action(async (files, flags) => (await import('./commands/inspect')).inspect(files, flags));

  define(
    'sample',
    'print joint and vertex positions',
    "Prints one character's model-space positions, in the file's own axes and units. With no clip, frame 0 is the rest pose.",
    [
      'sample walk.bvh --format csv > walk.csv',
      'sample hero.md5mesh run.md5anim --frames 0,7.5,last --vertices',
    ],
  )
    .argument('<files...>', 'a character, and any animations for it')
    .option('--clip <name>', 'the clip, by name or number (default: the first)')
    .option('--frames <list>', 'frames such as 0,7.5,last (default: all)', values.parseFrames)
    .option('--vertices', 'add the skinned vertices')
    .addOption(
      choice('--skinning <method>', 'how vertices follow joints (default: as the file asks, or linear)', [
        'linear',
        'dual-quaternion',
      ]),
    )
    .addOption(choice('--format <format>', 'what to print', ['json', 'csv']).default('json'))
    .action(async (files, flags) => (await import('./commands/sample')).sample(files, flags));

  define(
    'convert',
    `convert between ${listFormats('and')}`,
    "Writes the format that the output's extension names, in that format's axes and units, and reports what it could not keep. " +
      'Clips of the same rig in other files join the character. Given a folder as the output, converts each character to a file of its own.',
    [
      'convert hero.fbx walk.fbx run.fbx -o hero.glb',
      'convert hero.md5mesh idle.md5anim run.md5anim -o hero.glb',
      'convert hero.glb --compress -o small.glb',
      'convert hero.glb -o models/hero/hero.md5mesh',
      'convert hero.glb --clip Run --in-place -o run.bvh',
      'convert dance.bvh --trim 2:10 --fps 30 --mannequin -o dance.glb',
      'convert captures/ -o converted/ --format glb',
    ],
  )
    .argument('<files...>', FILES)
    .requiredOption('-o, --output <path>', `a file (${OUTPUTS}), or a folder`)
    .option('--force', 'overwrite existing files (never an input)')
    .option('--mannequin', 'give a bare skeleton a simple body')
    .optionsGroup('Clips:')
    .option('--clip <name>', 'keep only this clip; may be repeated', values.addText)
    .option('--trim <start:end>', 'keep these seconds, such as 1.5:4, 2: or :3', values.parseRange)
    .option('--fps <rate>', 'resample to this frame rate', values.parsePositive)
    .option('--in-place', "remove the root's travel over the ground")
    .optionsGroup('Space:')
    .option('--keep-space', "leave the numbers in the source's axes and units")
    .option('--no-ground', 'leave a figure that stands far above or under the floor where it is')
    .option('--up <axis>', "the up axis to write, in place of the format's own", values.parseAxis)
    .option('--scale <factor>', 'make everything this many times as large', values.parsePositive)
    .optionsGroup('Formats:')
    .option('--compress', 'glTF: a small file for the web, within --tolerance (default: 1 mm)')
    .option(
      '--tolerance <distance>',
      'glTF: drop keys while no joint strays farther, in output units',
      values.parsePositive,
    )
    .option(
      '--max-influences <count>',
      'glTF, FBX: joints per vertex at most; many readers take 4',
      values.parseCount,
    )
    .addOption(
      choice('--rotation-order <order>', 'BVH: Euler order of every joint', [
        'XYZ',
        'XZY',
        'YXZ',
        'YZX',
        'ZXY',
        'ZYX',
      ]),
    )
    .optionsGroup('Folders:')
    .addOption(
      choice(
        '--format <format>',
        'what to write into a folder; glb unless given',
        WRITABLE.map(({ extension }) => extension),
      ),
    )
    .option('--join', 'write the files of one rig as one character with all their clips')
    .option('--jobs <count>', 'threads to use (default: one per core)', values.parseCount)
    .action(async (files, flags) => (await import('./commands/convert')).convert(files, flags));

  define(
    'compare',
    'measure how far two animations are apart',
    'Matches the joints of two animations in any formats, aligns their axes and units, and prints the position and angle errors. ' +
      'Two humanoids on different rigs are compared by role and in proportion to height, with what an animator would see: sliding feet, a body under the floor, hands in the trunk.',
    ['compare walk.bvh walk.glb', 'compare hero.glb run.md5anim --clip Run --tolerance 0.01%'],
  )
    .argument('<a>', 'the reference, whose units and frames are used: a file, or a folder with one character')
    .argument('<b>', 'the animation to measure against it')
    .option('--clip <name>', 'the clip, in whichever file has several')
    .option('--clip-b <name>', "b's clip, if it is called otherwise")
    .option('--keep-space', 'compare the numbers as they are')
    .option('--by-role', 'judge two humanoids as different rigs, although their joints have the same names')
    .option(
      '--tolerance <distance>',
      "exit 1 if a joint is farther off: in a's units, or as 0.01% of its size",
      values.parseTolerance,
    )
    .option('--json', 'print JSON')
    .action(async (a, b, flags) => (await import('./commands/compare')).compare(a, b, flags));

  define(
    'retarget',
    'put a human motion on a humanoid character',
    'Finds the limbs in both skeletons and transfers the motion. A glTF or VRM character keeps all that it has and gains ' +
      'the clips; an .md5anim fits the untouched .md5mesh. Where the joints are not found, save the map, edit it and pass it back.',
    [
      'retarget walk.bvh --to hero.glb -o walking.glb',
      'retarget walk.bvh run.bvh --to hero.md5mesh -o moves.md5anim',
      'retarget trot.bvh --to fox.glb --save-map map.json',
      'retarget trot.bvh --to fox.glb --map map.json -o trotting.glb',
    ],
  )
    .argument('<motions...>', `${listFormats()} files; each clip becomes a clip of the character`)
    .requiredOption('--to <character>', `a ${listFormats()} file`)
    .option('-o, --output <path>', `a file (${OUTPUTS})`)
    .option('--clip <name>', 'of a file with several clips, only this one; may be repeated', values.addText)
    .option('--map <file>', 'a joint map to use')
    .option('--print-map', 'print the joint map as JSON')
    .option('--save-map <file>', 'save the joint map')
    .option('--no-contacts', 'keep only the feet in place, and let hands and body go where they will')
    .option('--no-foot-lock', 'copy the rotations, and correct nothing')
    .option('--compress', 'glTF: a small file for the web, within 1 mm')
    .option('--keep-space', "write another format in the character's own axes and units")
    .option('--force', 'overwrite existing files (never an input)')
    .action(async (motions, flags) => (await import('./commands/retarget')).retarget(motions, flags));

  define(
    'view',
    'open files in the viewer',
    'Serves the viewer, the files and their textures to this computer only, and opens a browser. With no files, shows the demo.',
    ['view hero.md5mesh run.md5anim', 'view captures/ --port 8080 --no-open'],
  )
    .argument('[files...]', FILES)
    .option('--port <number>', 'the port (default: any free one)', values.parsePort)
    .option('--no-open', 'only print the address')
    .action(async (files, flags) => (await import('./commands/view')).view(files, flags));

  for (const command of program.commands) addReadOptions(command);
  return program;
}

function addReadOptions(command: Command): void {
  command.optionsGroup('Reading:');
  command
    .option(
      '--encoding <name>',
      'the code page of text that is not Unicode, such as shift_jis',
      values.parseEncoding,
    )
    .option(
      '--frame-rate <rate>',
      "FBX: sample curves at this rate, in place of the file's",
      values.parsePositive,
    )
    .option('--frame-time <seconds>', "BVH: in place of the file's Frame Time", values.parsePositive)
    .addOption(
      choice('--root-positions <rule>', "BVH: what position channels do to a root's OFFSET", [
        'replace',
        'add',
      ]),
    )
    .addOption(choice('--joint-positions <rule>', 'BVH: the same for other joints', ['replace', 'add']))
    .option(
      '--limit <name=value>',
      `change a limit, such as fileBytes=2G: ${Object.keys(DEFAULT_LIMITS).join(', ')}; may be repeated`,
      values.addLimit,
    );
  // The viewer has controls for these, and `sample` keeps the file's own space.
  if (command.name() !== 'view' && command.name() !== 'sample') {
    command
      .option('--source-up <axis>', "the source's up axis, such as y or -z", values.parseAxis)
      .option('--source-forward <axis>', 'the way that the source faces', values.parseAxis)
      .option(
        '--source-unit <unit>',
        "the source's unit: m, cm, mm, in, ft, or metres per unit",
        values.parseUnit,
      );
  }
  command.option(
    '--assets <folder>',
    'another folder that textures and buffers may come from; may be repeated',
    values.addFolder,
  );
}

function choice(flags: string, about: string, words: readonly string[]): Option {
  return new Option(flags, about).choices(words).argParser(values.parseChoice(words));
}
