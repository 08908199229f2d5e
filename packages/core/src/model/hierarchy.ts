const knownChildren = /* @__PURE__ */ new WeakMap<Int32Array, number[][]>();

/** Entry `joint + 1` lists that joint's children, and so entry 0 the roots. Computed once per hierarchy. */
export function childrenOf(parents: Int32Array): readonly number[][] {
  let children = knownChildren.get(parents);
  if (!children) {
    children = Array.from({ length: parents.length + 1 }, () => []);
    for (let joint = 0; joint < parents.length; joint++) children[parents[joint] + 1].push(joint);
    knownChildren.set(parents, children);
  }
  return children;
}

/** How many joints each joint's subtree holds, itself included. */
export function subtreeSizes(parents: Int32Array): Uint32Array {
  const sizes = new Uint32Array(parents.length).fill(1);
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    if (parents[joint] >= 0) sizes[parents[joint]] += sizes[joint];
  }
  return sizes;
}
