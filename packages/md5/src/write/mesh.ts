import type { Mesh, Model, Warning, WriteResult } from '@ossein/core';
import { describeRenaming, type Printer, printable } from '@ossein/text';
import { printHeader, printJoint } from './print';
import { makeRigid, quotable, type RigidSkeleton } from './rigid-skeleton';
import { type MeshPart, MOST_VERTICES, splitMesh } from './split';
import { standingPose } from './standing-pose';

const UV_DECIMALS = 7;
const BIAS_DECIMALS = 8;
/** How far from 1 Doom 3 BFG lets a vertex's weights total. */
const BFG_WEIGHT_TOLERANCE = 0.001;

/**
 * Writes a model's skeleton and meshes as a version 10 .md5mesh, in the model's own axes and units, with
 * every influence and with scale baked out. Each shader is its material's name; textures are not written.
 */
export function writeMd5Mesh(model: Model): WriteResult {
  const { meshes } = model;
  const rig = makeRigid(model);
  const standing = standingPose(model, rig);
  const parts = meshes.map(splitMesh);
  const printer = printHeader({ numJoints: rig.names.length, numMeshes: parts.flat().length });
  printer.text('\njoints {\n');
  rig.names.forEach((name, joint) => {
    printer.text(`\t"${name}"\t${rig.skeleton.parents[joint]} `);
    printJoint(printer, standing.pose, joint, rig.decimals);
  });
  printer.text('}\n');

  const materials = meshes.map(({ material }) => material.name);
  const shaders = materials.map(quotable);
  meshes.forEach((mesh, index) => {
    for (const part of parts[index]) {
      printer.text(`\nmesh {\n\tshader "${shaders[index]}"\n`);
      const weightCount = printVertices(printer, mesh, part);
      printTriangles(printer, part);
      printer.text(`\n\tnumweights ${weightCount}\n`);
      printWeights(printer, mesh, part, rig);
      printer.text('}\n');
    }
  });
  const warnings = [
    ...rig.warnings,
    ...standing.warnings,
    ...describeRenaming(materials, shaders, 'MD5 shaders cannot hold quotes or line ends'),
    ...describeLosses(meshes),
  ];
  return { bytes: printer.finish(), warnings };
}

/** @returns how many weights the vertices have */
function printVertices(
  printer: Printer,
  { uvs, influences: { offsets } }: Mesh,
  { vertices }: MeshPart,
): number {
  printer.text(`\n\tnumverts ${vertices.length}\n`);
  let firstWeight = 0;
  vertices.forEach((vertex, index) => {
    const count = offsets[vertex + 1] - offsets[vertex];
    printer.text('\tvert').number(index).text(' (');
    printer.numbers(uvs, vertex * 2, 2, UV_DECIMALS).text(' )');
    printer.number(firstWeight).number(count).text('\n');
    firstWeight += count;
  });
  return firstWeight;
}

/** Clockwise. */
function printTriangles(printer: Printer, { indices }: MeshPart): void {
  printer.text(`\n\tnumtris ${indices.length / 3}\n`);
  for (let i = 0; i < indices.length; i += 3) {
    printer.text('\ttri').number(i / 3);
    printer.number(indices[i]).number(indices[i + 2]);
    printer.number(indices[i + 1]).text('\n');
  }
}

function printWeights(
  printer: Printer,
  mesh: Mesh,
  { vertices }: MeshPart,
  { toJoints: m, shift, decimals }: RigidSkeleton,
): void {
  const { offsets, joints, weights, positions: own } = mesh.influences;
  const points = own ?? mesh.positions;
  let index = 0;
  for (const vertex of vertices) {
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
      const p = (own ? i : vertex) * 3;
      printer.text('\tweight').number(index++);
      printer
        .number(joints[i] + shift)
        .number(weights[i], BIAS_DECIMALS)
        .text(' (');
      for (let row = joints[i] * 12; row < joints[i] * 12 + 12; row += 4) {
        const offset =
          m[row] * points[p] + m[row + 1] * points[p + 1] + m[row + 2] * points[p + 2] + m[row + 3];
        printer.number(offset, decimals);
      }
      printer.text(' )\n');
    }
  }
}

function describeLosses(meshes: readonly Mesh[]): Warning[] {
  const warnings: Warning[] = [];
  for (const { name, influences } of meshes) {
    const count = influences.offsets.length - 1;
    if (count <= MOST_VERTICES) continue;
    const message = `split "${printable(name)}", which has ${count} vertices, since Doom 3 BFG takes ${MOST_VERTICES} to a mesh`;
    warnings.push({ code: 'mesh-split', message });
  }
  const colored = meshes.filter(({ colors }) => colors?.some((value) => value !== 1)).length;
  if (colored > 0) {
    const message = `MD5 version 10 has no vertex colours: dropped those of ${colored} of ${meshes.length} meshes`;
    warnings.push({ code: 'vertex-colors-dropped', message });
  }
  // Such weights scale the joints' positions too, so no other offsets could make up for normalising them.
  const total = oddestWeightTotal(meshes);
  if (Math.abs(total - 1) > BFG_WEIGHT_TOLERANCE) {
    const message = `kept weights that total ${total.toFixed(3)} for a vertex, though Doom 3 BFG wants 1`;
    warnings.push({ code: 'weights-not-normalised', message });
  }
  return warnings;
}

/** Of all vertices' totals, the farthest from 1. */
function oddestWeightTotal(meshes: readonly Mesh[]): number {
  let oddest = 1;
  for (const { offsets, weights } of meshes.map(({ influences }) => influences)) {
    for (let vertex = 0; vertex < offsets.length - 1; vertex++) {
      let sum = 0;
      for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) sum += weights[i];
      if (Math.abs(sum - 1) > Math.abs(oddest - 1)) oddest = sum;
    }
  }
  return oddest;
}
