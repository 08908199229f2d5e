// As strict as id Tech 4's loader, and sharing no code with the package: it throws where the engine would.

import { ok } from 'node:assert';

function lexer(text) {
  const tokens = text.match(/"[^"\n]*"|\S+/g);
  let at = 0;
  const take = (pattern) => {
    ok(pattern.test(tokens[at]), `${tokens[at]} is not ${pattern}`);
    return tokens[at++];
  };
  const lex = {
    word: (...words) => words.map((word) => ok(tokens[at++] === word, `${tokens[at - 1]} is not ${word}`)),
    int: (...words) => lex.word(...words) && Number(take(/^(0|-?[1-9]\d*)$/)),
    float: () => Number(take(/^-?(0|[1-9]\d*)(\.\d+)?$/)),
    string: (...words) => lex.word(...words) && take(/^"[^"]*"$/).slice(1, -1),
    group: (count) => [lex.word('('), times(count, lex.float), lex.word(')')][1],
    block: (count, each) => [lex.word('{'), times(count, each), lex.word('}')][1],
    end: () => ok(at === tokens.length, 'text after the end'),
  };
  ok(lex.int('MD5Version') === 10);
  lex.string('commandline');
  return lex;
}

const times = (count, each) => Array.from({ length: count }, (_, i) => each(i));
const within = (index, count) => ok(index >= 0 && index < count, `${index} is not below ${count}`);

export function loadMesh(text) {
  const lex = lexer(text);
  const [jointCount, meshCount] = [lex.int('numJoints'), lex.int('numMeshes')];
  lex.word('joints');
  const joints = lex.block(jointCount, (joint) => {
    const [name, parent] = [lex.string(), lex.int(), lex.group(3), lex.group(3)];
    within(parent + 1, joint + 1);
    return { name, parent };
  });
  times(meshCount, () => {
    lex.string('mesh', '{', 'shader');
    const vertices = times(lex.int('numverts'), (i) => {
      ok(lex.int('vert') === i);
      lex.group(2);
      return [lex.int(), lex.int()];
    });
    times(lex.int('numtris'), (i) => {
      ok(lex.int('tri') === i);
      times(3, () => within(lex.int(), vertices.length));
    });
    const biases = times(lex.int('numweights'), (i) => {
      ok(lex.int('weight') === i);
      within(lex.int(), jointCount);
      return [lex.float(), lex.group(3)][0];
    });
    lex.word('}');
    for (const [first, count] of vertices) {
      ok(count > 0 && first >= 0 && first + count <= biases.length);
      ok(
        Math.abs(biases.slice(first, first + count).reduce((a, b) => a + b) - 1) <= 0.001,
        'weights must total 1',
      );
    }
  });
  lex.end();
  return { joints };
}

/** Also demands minimal flags, which the engine does not. */
export function loadAnim(text) {
  const lex = lexer(text);
  const [frameCount, jointCount, frameRate, width] = [
    'numFrames',
    'numJoints',
    'frameRate',
    'numAnimatedComponents',
  ].map((word) => lex.int(word));
  ok(frameCount > 0 && jointCount > 0 && frameRate > 0);
  lex.word('hierarchy');
  const flagged = [];
  const joints = lex.block(jointCount, (joint) => {
    const [name, parent, flags, start] = [lex.string(), lex.int(), lex.int(), lex.int()];
    ok(joint === 0 ? parent === -1 : parent >= 0 && parent < joint, 'one root, and parents first');
    within(flags, 64);
    if (width > 0) within(start, width);
    const components = [0, 1, 2, 3, 4, 5].filter((bit) => flags & (1 << bit));
    flagged.push(...components.map((component, i) => ({ joint, component, column: start + i })));
    return { name, parent };
  });
  lex.word('bounds');
  const bounds = lex.block(frameCount, () => [...lex.group(3), ...lex.group(3)]);
  lex.word('baseframe');
  const base = lex.block(jointCount, () => [...lex.group(3), ...lex.group(3)]);
  const frames = times(frameCount, (frame) => {
    ok(lex.int('frame') === frame);
    return lex.block(width, lex.float);
  });
  lex.end();
  ok(flagged.length === width);
  for (const { joint, component, column } of flagged) {
    ok(frames[0][column] === base[joint][component], 'the baseframe must equal frame 0');
    ok(
      flagged.length === 1 || frames.some((frame) => frame[column] !== frames[0][column]),
      'a flagged component never changes',
    );
  }
  const origins = frames.map((frame) => {
    const position = base[0].slice(0, 3);
    for (const { joint, component, column } of flagged)
      if (joint === 0 && component < 3) position[component] = frame[column];
    return position;
  });
  return { joints, bounds, frameRate, frameCount, width, origins };
}
