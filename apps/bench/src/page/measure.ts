import { generateCharacter } from '../data/character';
import { summarise } from '../race';
import { type Row, speedUp } from '../rows';
import { checkPictures, readPixels } from './pictures';
import { osseinStage, threeStage } from './stages';

const CHARACTERS = 1000;
const CANVAS_SIZE = 512;
const WARM_UP_FRAMES = 10;
const FRAMES = 21;

function createContext(): WebGL2RenderingContext {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.width = canvas.height = CANVAS_SIZE;
  const gl = canvas.getContext('webgl2', { antialias: false });
  if (!gl) throw new Error('This browser has no WebGL2.');
  return gl;
}

function describeRenderer(gl: WebGL2RenderingContext): string {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name: string = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  return /swiftshader|llvmpipe|basic render/i.test(name) ? 'in software' : `by ${name}`;
}

/** Light meshes by default, so that a software renderer does not hold the main thread up. */
export async function measureFrames(vertices = 100): Promise<Row[]> {
  const model = generateCharacter({ vertices });
  const contenders = Object.entries({ Ossein: osseinStage, 'three.js': threeStage }).map(([name, stage]) => {
    const gl = createContext();
    return { name, gl, draw: stage(gl, model, CHARACTERS), script: [] as number[], whole: [] as number[] };
  });
  checkPictures(
    contenders.map(({ gl, draw }) => {
      draw();
      return readPixels(gl, CANVAS_SIZE);
    }),
  );
  for (let frame = -WARM_UP_FRAMES; frame < FRAMES; frame++) {
    for (const { gl, draw, script, whole } of contenders) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      draw();
      const submitted = performance.now();
      readPixels(gl, 1);
      if (frame < 0) continue;
      script.push(submitted - start);
      whole.push(performance.now() - start);
    }
  }
  const timings = (part: 'script' | 'whole') => contenders.map((each) => summarise(each.name, each[part]));
  return [
    speedUp('Main-thread time per frame, 1,000 characters in the browser', timings('script'), {
      floor: 7,
      goal: 20,
    }),
    speedUp(
      `The whole frame, ${vertices} vertices each, drawn ${describeRenderer(contenders[0].gl)}`,
      timings('whole'),
    ),
  ];
}
