import { type Bounds, type Clip, createBounds, type Model } from '@ossein/core';
import { orbit, viewProjection } from '../state/camera';
import { crowdReach } from '../state/crowd-layout';
import { display } from '../state/display';
import { type Figure, includeBox } from '../state/figure';
import { worstError } from '../state/skinning-error';
import { selected } from '../state/stage';
import { Body } from './body';
import { Cache } from './cache';
import { Copies } from './copies';
import { BACKDROP, createFloor } from './floor';
import { FrameUniforms } from './frame-uniforms';
import { addGuides } from './guides';
import { MeshPainter } from './mesh-painter';
import { type GL, tally } from './program';
import { ShadowMap } from './shadow-map';
import { addSkeleton } from './skeleton';
import { Strokes } from './strokes';
import { createTextures } from './textures';

/** Draws the stage. Everything in it belongs to one life of the context. */
export class Renderer {
  readonly #frame: FrameUniforms;
  readonly #shadows: ShadowMap;
  readonly #drawFloor: () => void;
  readonly #painter: MeshPainter;
  /** Strokes that stand in the scene, and those that show through everything. */
  readonly #solid: Strokes;
  readonly #overlay: Strokes;
  readonly #bodies: Cache<Figure, Body>;
  readonly #mannequins: Cache<Figure, Body>;
  readonly #crowds: Cache<Figure, Cache<Clip | undefined, Copies>>;
  readonly #box = createBounds();

  constructor(
    readonly gl: GL,
    onTextureLoad: () => void,
  ) {
    this.#frame = new FrameUniforms(gl);
    this.#shadows = new ShadowMap(gl);
    this.#drawFloor = createFloor(gl);
    this.#painter = new MeshPainter(gl, createTextures(gl, onTextureLoad));
    this.#solid = new Strokes(gl);
    this.#overlay = new Strokes(gl);
    this.#bodies = new Cache((figure) => new Body(gl, figure, figure.model));
    this.#mannequins = new Cache((figure) => new Body(gl, figure, figure.actor.mannequin.value));
    this.#crowds = new Cache(
      (figure) => new Cache((clip) => new Copies(gl, figure, solidModel(figure), clip)),
    );
    gl.enable(gl.DEPTH_TEST);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    gl.clearColor(...BACKDROP, 1);
    // Faces give way to the wireframe that lies on them.
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(0.7, 1);
  }

  draw(figures: readonly Figure[]): void {
    const { gl } = this;
    const frame = this.#frame;
    tally.drawCalls = 0;
    const { bodies, overlaid } = this.#prepare(figures);
    const copies = this.#prepareCrowd(figures);
    const drawables = copies ? [...bodies, copies] : bodies;

    const casters = display.shadows.value && figures.length > 0 ? this.#measure(figures, copies) : undefined;
    this.#shadows.render(frame, casters, () => {
      this.#painter.draw(drawables, 'shadow');
      this.#solid.draw();
    });

    const { target, distance } = orbit.value;
    frame.focus.set([target[0], 0, target[2], Math.max(4, distance * 0.9)]);
    copies?.gpu.cull(viewProjection(frame.viewProjection));
    viewProjection(frame.viewProjection, frame.eye);
    frame.upload();
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    this.#drawFloor();
    this.#painter.draw(drawables, 'color');
    if (display.wireframe.value) this.#painter.draw(bodies, 'wire');
    this.#solid.draw();
    if (overlaid.length > 0) gl.clear(gl.DEPTH_BUFFER_BIT);
    this.#painter.draw(overlaid, 'color');
    gl.disable(gl.DEPTH_TEST);
    this.#overlay.draw();
    gl.enable(gl.DEPTH_TEST);
    for (const cache of this.#caches()) cache.sweep();
  }

  /** Frees what outlives the context: the memory of CPU skinners and crowds. */
  dispose(): void {
    for (const cache of this.#caches()) cache.dispose();
  }

  #caches(): { sweep(): void; dispose(): void }[] {
    return [this.#bodies, this.#mannequins, this.#crowds, this.#painter.textures];
  }

  /** Skins the figures and gathers their strokes. `overlaid` are mannequins that show through a mesh. */
  #prepare(figures: readonly Figure[]): { bodies: Body[]; overlaid: Body[] } {
    const bodies: Body[] = [];
    const overlaid: Body[] = [];
    const style = display.skeletonStyle.value;
    this.#solid.clear();
    this.#overlay.clear();
    for (const figure of figures) {
      const meshed = display.mesh.value && figure.model.meshes.length > 0;
      if (meshed) bodies.push(this.#bodies.get(figure));
      if (!meshed || display.skeleton.value) {
        if (style === 'mannequin') (meshed ? overlaid : bodies).push(this.#mannequins.get(figure));
        else addSkeleton(meshed ? this.#overlay : this.#solid, figure, style);
      }
      addGuides(this.#overlay, figure);
    }
    let worst = 0;
    for (const body of [...bodies, ...overlaid]) {
      body.update();
      for (const mesh of body.skinsOnCpu ? body.model.meshes : []) {
        if (display.normals.value) body.cpu.get(mesh).addNormals(this.#solid, body.placement);
        worst = Math.max(worst, body.cpu.get(mesh).worstError);
      }
    }
    worstError.value = worst;
    return { bodies, overlaid };
  }

  #prepareCrowd(figures: readonly Figure[]): Copies | undefined {
    const figure = display.crowd.value > 1 && figures.find(({ actor }) => actor === selected.value);
    if (!figure) return undefined;
    const byClip = this.#crowds.get(figure);
    const copies = byClip.get(figure.actor.clip.value);
    byClip.sweep();
    copies.update();
    return copies;
  }

  /** A box around everything that casts a shadow. */
  #measure(figures: readonly Figure[], copies?: Copies): Bounds {
    const box = this.#box;
    box.min.fill(Infinity);
    box.max.fill(-Infinity);
    for (const { bounds, actor } of figures) includeBox(box, bounds, actor.matrix.value);
    for (const axis of copies ? [0, 2] : []) {
      box.min[axis] -= crowdReach(display.crowd.value);
      box.max[axis] += crowdReach(display.crowd.value);
    }
    return box;
  }
}

function solidModel({ model, actor }: Figure): Model {
  return model.meshes.length > 0 ? model : actor.mannequin.value;
}
