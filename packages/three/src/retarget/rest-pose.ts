// The pose in which a three.js character is at rest, whatever is playing on it.
import { Matrix4, type Object3D, Quaternion, type SkinnedMesh, Vector3 } from 'three';

/** Each node's transform in the space of the character's root. */
export type Placements = Map<Object3D, Matrix4>;

/** Scales within this ratio, and directions within this many radians, count as the same. */
const SAME_SCALE = 1.05;
const SAME_ANGLE = 1e-3;

const firstSeen = /* @__PURE__ */ new WeakMap<Object3D, Matrix4>();

/** A node's local transform when it was first asked for. It stands in where there is no bind pose. */
export function storedMatrix(node: Object3D): Matrix4 {
  const matrix = firstSeen.get(node) ?? presentMatrix(node);
  firstSeen.set(node, matrix);
  return matrix;
}

/** Clips move bones. Any other node is where the program wants it. */
export function unanimatedMatrix(node: Object3D): Matrix4 {
  return 'isBone' in node ? storedMatrix(node) : presentMatrix(node);
}

const presentMatrix = (node: Object3D): Matrix4 =>
  new Matrix4().compose(node.position, node.quaternion, node.scale);

/** `node` in the space of `root`, by `unanimatedMatrix`. */
export function storedPlacement(node: Object3D | null, root: Object3D): Matrix4 {
  if (!node || node === root) return new Matrix4();
  return storedPlacement(node.parent, root).multiply(unanimatedMatrix(node));
}

/**
 * The bind pose of every bone that a skin has. The other nodes keep their stored place under their parents.
 * @param nodes parents first
 */
export function restPlacements(
  root: Object3D,
  nodes: readonly Object3D[],
  meshes: readonly SkinnedMesh[],
): Placements {
  const skins = meshes
    .map((mesh) => ({ mesh, binds: bindsOf(mesh), frame: undefined as Matrix4 | undefined }))
    .sort((a, b) => b.binds.size - a.binds.size);
  const rest: Placements = new Map();
  for (const node of nodes) {
    const parent = (node.parent && rest.get(node.parent)) ?? new Matrix4();
    let placement = parent.clone().multiply(unanimatedMatrix(node));
    const holders = skins.filter(({ binds }) => binds.has(node));
    const holder = holders.find(({ frame }) => frame) ?? holders[0];
    const bind = holder?.binds.get(node);
    if (bind) {
      holder.frame ??= findFrame(root, holder.mesh, holder.binds, node, placement);
      placement = holder.frame.clone().multiply(bind);
    }
    // Skins may be bound in different spaces. A bone that they share ties them together.
    for (const other of holders)
      other.frame ??= placement.clone().multiply(inverse(other.binds.get(node) as Matrix4));
    rest.set(node, placement);
  }
  return rest;
}

const inverse = (matrix: Matrix4): Matrix4 => matrix.clone().invert();

function bindsOf({ skeleton: { bones, boneInverses } }: SkinnedMesh): Placements {
  const usable = bones.filter((_, i) => Math.abs(boneInverses[i].determinant()) > 0);
  return new Map(usable.map((bone) => [bone, inverse(boneInverses[bones.indexOf(bone)])]));
}

/**
 * From the space in which a skin was bound to that of `root`. Files do not say which space that was: exporters
 * use the mesh's, the armature's or the scene's, and quantisation scales and shifts it. So this takes the one that
 * puts the skin's top bone nearest to where it is stored.
 */
function findFrame(
  root: Object3D,
  mesh: SkinnedMesh,
  binds: Placements,
  top: Object3D,
  stored: Matrix4,
): Matrix4 {
  const bind = binds.get(top) as Matrix4;
  const observed = decompose(stored.clone().multiply(inverse(bind)));
  if (standsAsBound(root, binds, top)) return observed.matrix;

  const spaces = [storedPlacement(mesh, root).multiply(inverse(mesh.bindMatrix)), new Matrix4()];
  for (let node = top.parent; node && node !== root; node = node.parent)
    spaces.push(storedPlacement(node, root));
  const candidates = spaces.map(decompose);
  const fitting = candidates.filter(
    ({ size }) => Math.max(size / observed.size, observed.size / size) < SAME_SCALE,
  );
  const [nearest] = (fitting.length > 0 ? fitting : candidates).sort(
    (a, b) => a.rotation.angleTo(observed.rotation) - b.rotation.angleTo(observed.rotation),
  );
  if (fitting.length > 0) return nearest.matrix;
  // Only its rotation can be believed. The top bone keeps its stored size and position.
  const frame = new Matrix4().compose(new Vector3(), nearest.rotation, observed.scale);
  const reached = new Vector3().setFromMatrixPosition(bind).applyMatrix4(frame);
  return frame.setPosition(new Vector3().setFromMatrixPosition(stored).sub(reached));
}

/** Whether the stored pose is the bind pose, moved as a whole. */
function standsAsBound(root: Object3D, binds: Placements, top: Object3D): boolean {
  const turnOf = (bone: Object3D): Quaternion =>
    decompose(storedPlacement(bone, root).multiply(inverse(binds.get(bone) as Matrix4))).rotation;
  const whole = turnOf(top);
  return [...binds.keys()].every((bone) => turnOf(bone).angleTo(whole) < SAME_ANGLE);
}

export function decompose(matrix: Matrix4) {
  const [position, rotation, scale] = [new Vector3(), new Quaternion(), new Vector3()];
  matrix.decompose(position, rotation, scale);
  return { matrix, position, rotation: rotation.normalize(), scale, size: matrix.getMaxScaleOnAxis() };
}
