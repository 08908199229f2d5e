import { type Bounds, type Clip, createBounds, type Model } from '@ossein/core';
import { includeBox } from '../state/boxes';
import { camera, pixelSize } from '../state/camera/camera';
import { recordError } from '../state/compare/skinning-error';
import { display } from '../state/display';
import { crowdReach } from '../state/stage/crowd-layout';
import type { PosedActor } from '../state/stage/posed-actor';
import { crowded, selected } from '../state/stage/stage';
import { Cache } from './cache';
import { Copies } from './copies';
import { BACKDROP, Floor } from './floor';
import { FrameUniforms } from './frame-uniforms';
import { addGuides } from './guides';
import { MeshPainter } from './mesh-painter';
import type { Overlay } from './overlay-mesh';
import { type GL, tally } from './program';
import { ShadowMap, SUN } from './shadow-map';
import { SkeletonPainter } from './skeleton';
import { SkinnedModel } from './skinned-model';
import { Strokes } from './strokes';
import { createTextures } from './textures';

/** What is drawn with one depth buffer. */
interface DepthGroup {
  readonly models: SkinnedModel[];
  readonly strokes: Strokes;
  readonly skeletons: SkeletonPainter;
}

function createGroup(gl: GL): DepthGroup {
  const strokes = new Strokes(gl);
  return { models: [], strokes, skeletons: new SkeletonPainter(strokes) };
}

/** Draws the stage. Everything in it belongs to one life of the context. */
export class Renderer {
  readonly #frame: FrameUniforms;
  readonly #shadows: ShadowMap;
  readonly #floor: Floor;
  readonly #painter: MeshPainter;
  /** What stands in the scene, and what shows through it. */
  readonly #solid: DepthGroup;
  readonly #xray: DepthGroup;
  readonly #overlays: Record<Overlay, SkinnedModel[]> = { wire: [], normals: [] };
  readonly #models: Cache<PosedActor, Cache<Model, SkinnedModel>>;
  readonly #crowds: Cache<PosedActor, Cache<Model, Cache<Clip | undefined, Copies>>>;
  readonly #casters = createBounds();

  constructor(
    readonly gl: GL,
    onTextureLoad: () => void,
  ) {
    this.#frame = new FrameUniforms(gl);
    this.#frame.sun.set(SUN);
    this.#shadows = new ShadowMap(gl);
    this.#floor = new Floor(gl);
    this.#painter = new MeshPainter(gl, createTextures(gl, onTextureLoad));
    this.#solid = createGroup(gl);
    this.#xray = createGroup(gl);
    this.#models = new Cache((posed) => new Cache((model) => new SkinnedModel(gl, posed, model)));
    this.#crowds = new Cache(
      (posed) => new Cache((model) => new Cache((clip) => new Copies(gl, posed, model, clip))),
    );
    gl.enable(gl.DEPTH_TEST);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    gl.clearColor(...BACKDROP, 1);
    gl.polygonOffset(-1, -2);
  }

  draw(cast: readonly PosedActor[]): void {
    const { gl } = this;
    const frame = this.#frame;
    const painter = this.#painter;
    tally.drawCalls = 0;
    this.#clear();
    let copies: SkinnedModel | undefined;
    for (let i = 0; i < cast.length; i++) {
      const mesh = this.#add(cast[i]);
      if (cast[i].actor === crowded.value) copies = this.#addCopies(cast[i], mesh);
    }

    frame.sun[3] = 0;
    if (display.shadows.value && cast.length > 0) {
      this.#shadows.begin(frame, this.#measureCasters(cast));
      painter.draw(this.#solid.models, 'shadow');
      this.#solid.strokes.draw();
    }

    copies?.cull(camera.viewProjection);
    frame.viewProjection.set(camera.viewProjection);
    frame.eye.set(camera.eye);
    frame.eye[3] = pixelSize() / camera.aim[3];
    frame.upload();
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    this.#floor.draw(camera.aim, floorRadius(), cast);
    this.#solid.strokes.draw();
    painter.draw(this.#solid.models, 'color');
    painter.draw(this.#overlays.wire, 'wire');
    painter.draw(this.#overlays.normals, 'normals');
    gl.clear(gl.DEPTH_BUFFER_BIT);
    painter.draw(this.#xray.models, 'color');
    gl.clear(gl.DEPTH_BUFFER_BIT);
    this.#xray.strokes.draw();

    this.#models.sweep();
    this.#crowds.sweep();
    painter.textures.sweep();
  }

  /** Frees what outlives the context: the memory of CPU skinners and crowds. */
  dispose(): void {
    this.#models.dispose();
    this.#crowds.dispose();
    this.#painter.textures.dispose();
  }

  #clear(): void {
    this.#solid.models.length = this.#xray.models.length = 0;
    this.#overlays.wire.length = this.#overlays.normals.length = 0;
    this.#solid.strokes.clear();
    this.#xray.strokes.clear();
  }

  /** Poses what is shown of an actor. Returns its mesh, if that is shown. */
  #add(posed: PosedActor): Model | undefined {
    const { actor, model } = posed;
    const mesh = display.mesh.value && model.meshes.length > 0 ? actor.dressed.value : undefined;
    if (mesh) {
      const worst = this.#addModel(this.#solid, posed, mesh);
      if (actor === selected.value) recordError(worst);
    }
    if (!mesh || display.skeleton.value) {
      const group = mesh ? this.#xray : this.#solid;
      const style = display.skeletonStyle.value;
      if (style === 'mannequin') this.#addModel(group, posed, actor.mannequin.value);
      else group.skeletons.add(posed, style, mesh ? 0.6 : 1);
    }
    addGuides(this.#xray.strokes, posed);
    return mesh;
  }

  /** Returns the greatest skinning error shown, in metres. */
  #addModel(group: DepthGroup, posed: PosedActor, model: Model): number {
    const skinned = this.#models.get(posed).get(model);
    group.models.push(skinned);
    if (group === this.#solid && display.wireframe.value) this.#addOverlay(skinned, 'wire');
    if (group === this.#solid && display.normals.value) this.#addOverlay(skinned, 'normals');
    return skinned.pose();
  }

  #addOverlay(skinned: SkinnedModel, kind: Overlay): void {
    const overlay = skinned.overlays.get(kind);
    overlay.pose();
    this.#overlays[kind].push(overlay);
  }

  #addCopies(posed: PosedActor, mesh: Model | undefined): SkinnedModel {
    const { actor } = posed;
    const clip = display.bindPose.value ? undefined : actor.clip.value;
    const copies = this.#crowds
      .get(posed)
      .get(mesh ?? actor.mannequin.value)
      .get(clip);
    copies.pose();
    this.#solid.models.push(copies.skinned);
    return copies.skinned;
  }

  /** A box around what casts a shadow on the lit part of the floor. */
  #measureCasters(cast: readonly PosedActor[]): Bounds {
    const { min, max } = this.#casters;
    min.fill(Infinity);
    max.fill(-Infinity);
    for (let i = 0; i < cast.length; i++)
      includeBox(this.#casters, cast[i].bounds, cast[i].actor.matrix.value);
    const crowd = crowded.value ? crowdReach(display.crowd.value) : 0;
    for (let axis = 0; axis < 3; axis += 2) {
      min[axis] = Math.max(min[axis] - crowd, camera.aim[axis] - floorRadius());
      max[axis] = Math.min(max[axis] + crowd, camera.aim[axis] + floorRadius());
    }
    return this.#casters;
  }
}

function floorRadius(): number {
  return Math.max(6, camera.aim[3] * 1.6);
}
