// The twin of gpu/glsl.ts, in TSL, which three.js compiles to WGSL or GLSL.
import {
  attribute,
  Break,
  cross,
  dot,
  float,
  If,
  int,
  inverseSqrt,
  ivec2,
  Loop,
  mix,
  normalLocal,
  positionLocal,
  positionPrevious,
  select,
  tangentLocal,
  textureLoad,
  uniform,
  varying,
  vec3,
  vec4,
} from 'three/tsl';
import {
  DataTexture,
  FloatType,
  type Node,
  type NodeFrame,
  RGBAFormat,
  type TextureNode,
} from 'three/webgpu';
import {
  CHARACTER_ATTRIBUTE,
  OWN_POSITIONS,
  ROW_BITS,
  ROW_TEXELS,
  type SkinInputs,
  type SkinSource,
  SPAN_ATTRIBUTE,
} from '../gpu/contract';

type Int = Node<'int'>;
type Vec3 = Node<'vec3'>;
type Vec4 = Node<'vec4'>;

/** Variables, which each step assigns. */
interface Vertex {
  readonly position: Vec3;
  readonly normal: Vec3;
  readonly tangent: Vec3;
}

/** A vertex's span of the vertex table. */
interface InfluenceNodes {
  readonly first: Int;
  readonly end: Int;
  readonly step: Int;
  /** Whether each is followed by its own position. */
  readonly own: Node<'bool'>;
}

const copyOf = ({ position, normal, tangent }: Vertex): Vertex => ({
  position: position.toVar(),
  normal: normal.toVar(),
  tangent: tangent.toVar(),
});

const inputsOf = ({ object, camera }: NodeFrame): SkinInputs | undefined =>
  camera ? (object as Partial<SkinSource> | null)?.skinInputs?.(camera) : undefined;

/** A table of whichever mesh is being drawn. */
function tableNode(): TextureNode {
  // Nodes on one texture would share a binding, so each starts with its own.
  const blank = new DataTexture(new Float32Array(4), 1, 1, RGBAFormat, FloatType);
  blank.needsUpdate = true;
  return textureLoad(blank);
}

function texel(table: TextureNode, address: Int, offset: Int | number = 0): Vec4 {
  return table.load(ivec2(address.bitAnd(ROW_TEXELS - 1).add(offset), address.shiftRight(ROW_BITS))).toVar();
}

const rowsOf = (table: TextureNode, address: Int, offset: Int, count: number): Vec4[] =>
  Array.from({ length: count }, (_, row) => texel(table, address, offset.add(row)));

const times = ([x, y, z]: Vec4[], v: Vec4): Vec3 => vec3(dot(x, v), dot(y, v), dot(z, v));
const unit = (v: Vec3): Vec3 => v.mul(inverseSqrt(dot(v, v).max(1e-30)));
const turn = (q: Vec4, v: Vec3): Vec3 => v.add(cross(q.xyz, cross(q.xyz, v).add(v.mul(q.w))).mul(2));

/** Emits skinning into the shader that is being built. */
export class SkinNodes {
  readonly #vertices = tableNode();
  readonly #palettes = tableNode();
  readonly #instances = tableNode();
  /** Updating it for a draw points the tables at that mesh's textures too. */
  readonly #address = uniform(0).onObjectUpdate((frame) => {
    const inputs = inputsOf(frame);
    if (!inputs) return 0;
    this.#vertices.value = inputs.vertices;
    if (inputs.palettes) this.#palettes.value = inputs.palettes;
    if (inputs.instances) this.#instances.value = inputs.instances;
    return inputs.address;
  });

  /** Poses `positionLocal`, `normalLocal` and `tangentLocal`. */
  skin(crowd: boolean): void {
    const span = attribute<'vec4'>(SPAN_ATTRIBUTE, 'vec4');
    // A crowd's address is 0, but using it is what has the tables updated.
    const address = crowd ? this.#address.add(texel(this.#instances, this.#instance(), 3).w) : this.#address;
    const palette = int(address).toVar();
    const v = copyOf({ position: positionLocal, normal: normalLocal, tangent: tangentLocal });
    If(span.w.greaterThan(0), () => this.#morph(v, int(span.w), palette));

    const own = span.z.greaterThanEqual(OWN_POSITIONS).toVar();
    const share = select(own, span.z.sub(OWN_POSITIONS), span.z).toVar();
    const influences = {
      first: int(span.x),
      end: int(span.y),
      step: select(own, int(2), int(1)).toVar(),
      own,
    };
    const dual = copyOf(v);
    If(share.lessThan(1), () => this.#linear(v, influences, palette));
    If(share.greaterThan(0), () => {
      this.#dual(dual, influences, palette);
      v.position.assign(mix(v.position, dual.position, share));
      v.normal.assign(mix(unit(v.normal), unit(dual.normal), share));
      v.tangent.assign(mix(unit(v.tangent), unit(dual.tangent), share));
    });
    if (crowd) this.#place(v);
    positionLocal.assign(v.position);
    positionPrevious.assign(v.position);
    normalLocal.assign(unit(v.normal));
    tangentLocal.assign(unit(v.tangent));
  }

  /** Of the crowd's character, in either stage. */
  tint(): Vec3 {
    return varying(texel(this.#instances, this.#instance(), 3).xyz);
  }

  #instance(): Int {
    return int(attribute<'vec2'>(CHARACTER_ATTRIBUTE, 'vec2').x);
  }

  #morph(v: Vertex, morphs: Int, palette: Int): void {
    const range = texel(this.#vertices, morphs);
    Loop({ start: int(range.x), end: int(range.x.add(range.z)).add(1) }, ({ i }) => {
      const used = texel(this.#palettes, palette, i);
      If(used.y.equal(0).or(used.x.greaterThan(range.z)), () => {
        Break();
      });
      If(used.x.greaterThanEqual(range.y), () => {
        const at = morphs.add(int(used.x.sub(range.y)).mul(2)).toVar();
        v.position.addAssign(texel(this.#vertices, at.add(1)).xyz.mul(used.y));
        v.normal.addAssign(texel(this.#vertices, at.add(2)).xyz.mul(used.y));
      });
    });
  }

  /** Loops over a vertex's influences, giving each one's texel and its address. */
  #forEach({ first, end, step }: InfluenceNodes, body: (influence: Vec4, at: Int) => void): void {
    Loop({ start: int(0), end: end.sub(first).div(step) }, ({ i }) => {
      const at = first.add(i.mul(step)).toVar();
      body(texel(this.#vertices, at), at);
    });
  }

  #linear(v: Vertex, influences: InfluenceNodes, palette: Int): void {
    const blend = [0, 1, 2].map(() => vec4(0).toVar());
    const sum = vec3(0).toVar();
    this.#forEach(influences, (influence, at) => {
      const joint = rowsOf(this.#palettes, palette, int(influence.y), 3);
      for (const [row, values] of joint.entries()) blend[row].addAssign(values.mul(influence.x));
      If(influences.own, () => {
        const own = texel(this.#vertices, at.add(1)).xyz.add(v.position.sub(positionLocal));
        sum.addAssign(times(joint, vec4(own, 1)).mul(influence.x));
      });
    });
    v.position.assign(select(influences.own, sum, times(blend, vec4(v.position, 1))));
    v.normal.assign(times(blend, vec4(v.normal, 0)));
    v.tangent.assign(times(blend, vec4(v.tangent, 0)));
  }

  #dual(v: Vertex, influences: InfluenceNodes, palette: Int): void {
    const sum = [0, 1, 2, 3].map(() => vec4(0).toVar());
    const total = float(0).toVar();
    const heaviest = texel(this.#palettes, palette, int(texel(this.#vertices, influences.first).z));
    this.#forEach(influences, (influence) => {
      const joint = rowsOf(this.#palettes, palette, int(influence.z), 4);
      const signed = select(dot(joint[0], heaviest).lessThan(0), influence.x.negate(), influence.x).toVar();
      for (const [row, values] of joint.entries())
        sum[row].addAssign(values.mul(row < 2 ? signed : influence.x));
      total.addAssign(influence.x);
    });
    If(total.equal(0), () => {
      v.position.assign(vec3(0));
    }).Else(() => {
      const [real, dual, scale, shear] = sum;
      const q = real.normalize().toVar();
      const d = dual.div(real.length()).toVar();
      const stretch = [
        vec4(scale.x, shear.x, shear.y, 0),
        vec4(0, scale.y, shear.z, 0),
        vec4(0, 0, scale.z, 0),
      ];
      for (const vector of [v.position, v.normal, v.tangent]) {
        vector.assign(turn(q, times(stretch, vec4(vector, 0)).div(total).toVar()));
      }
      v.position.addAssign(d.xyz.mul(q.w).sub(q.xyz.mul(d.w)).add(cross(q.xyz, d.xyz)).mul(2));
    });
  }

  #place(v: Vertex): void {
    const rows = rowsOf(this.#instances, this.#instance(), int(0), 3);
    const cofactors = [0, 1, 2].map((row) =>
      vec4(cross(rows[(row + 1) % 3].xyz, rows[(row + 2) % 3].xyz), 0),
    );
    v.position.assign(times(rows, vec4(v.position, 1)));
    v.normal.assign(times(cofactors, vec4(v.normal, 0)));
    v.tangent.assign(times(rows, vec4(v.tangent, 0)));
  }
}
