import { applyMorphs, computePalette, copyPose, localToModel, sampleClip, skinPositions } from '@ossein/core';
import { corpusFiles, maxDifference, readCorpus } from '@ossein/testing';
import { validateBytes } from 'gltf-validator';
import { AnimationMixer, LoopOnce, Vector3 } from 'three';
import { MeshoptDecoder } from 'three/examples/jsm/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { expect } from 'vitest';

const FOLDERS = ['gltf', 'more'];

export const gltfFiles = () => FOLDERS.flatMap((folder) => corpusFiles(folder, /\.(glb|gltf|vrm)$/));

export async function resolveInCorpus(uri) {
  const path = FOLDERS.flatMap((folder) => corpusFiles(folder, /./)).find((file) => file.endsWith(uri));
  return path && readCorpus(path);
}

/** The JSON of a .glb or .gltf, and a .glb's binary chunk. */
export function split(bytes) {
  const buffer = Buffer.from(bytes);
  if (buffer.toString('latin1', 0, 4) !== 'glTF') return { json: JSON.parse(buffer.toString()) };
  const end = 20 + buffer.readUInt32LE(12);
  return { json: JSON.parse(buffer.toString('utf8', 20, end)), binary: buffer.subarray(end + 8) };
}

/** The codes of the Khronos validator's errors. */
export async function validationErrors(bytes) {
  const { issues } = await validateBytes(bytes, { maxIssues: 0, writeTimestamp: false });
  return [...new Set(issues.messages.filter(({ severity }) => severity === 0).map(({ code }) => code))];
}

/** Loads a file in three.js without its images, which would need a DOM. */
export async function loadInThree(bytes) {
  const { json, binary } = split(bytes);
  const load = async (uri) =>
    uri?.startsWith('data:') ? Buffer.from(uri.split(',')[1], 'base64') : uri ? resolveInCorpus(uri) : binary;
  const gltf = await new GLTFLoader()
    .setMeshoptDecoder(MeshoptDecoder)
    .register((parser) => {
      parser.loadBuffer = async (index) => new Uint8Array(await load(json.buffers[index].uri)).buffer;
      return { name: 'no-dom', loadTexture: async () => null };
    })
    .parseAsync(JSON.stringify(json), '');
  const nodes = await gltf.parser.getDependencies('node');
  const mixer = new AnimationMixer(gltf.scene);
  const meshes = nodes.flatMap((node, index) => {
    if (json.nodes[index].mesh === undefined) return [];
    return node.isMesh ? [node] : node.children.filter((child) => child.isMesh && !nodes.includes(child));
  });
  const pose = (clip, time) => {
    mixer.stopAllAction();
    if (clip !== undefined) {
      const animation = gltf.animations[clip];
      const action = mixer.clipAction(animation).setLoop(LoopOnce, 1);
      action.clampWhenFinished = true;
      action.play();
      mixer.update(time);
    }
    gltf.scene.updateMatrixWorld(true);
  };
  return { json, nodes, meshes, animations: gltf.animations, pose };
}

/** Model-space joint positions and skinned vertices; at rest if `clip` is undefined. */
export function poseModel(model, clip, time) {
  const { skeleton } = model;
  const pose =
    clip === undefined ? skeleton.rest : sampleClip(model.clips[clip], time, copyPose(skeleton.rest));
  const transforms = localToModel(skeleton, pose);
  const palette = computePalette(transforms, model.inverseBinds);
  return {
    joints: transforms.filter((_, i) => i % 4 === 3),
    vertices: model.meshes.map((mesh) => skinPositions(applyMorphs(mesh, pose.weights), palette)),
  };
}

/** The longest side of the box around a model's joints and vertices. */
export function sizeOf(model) {
  const { joints, vertices } = poseModel(model);
  const numbers = [joints, ...vertices].flatMap((points) => [...points]);
  const along = (axis) => numbers.filter((_, i) => i % 3 === axis).sort((a, b) => a - b);
  return Math.max(...[0, 1, 2].map(along).map((sorted) => sorted.at(-1) - sorted[0]));
}

/** The worst gaps between a model and what three.js makes of a file, in one pose. */
export function gapsToThree(model, three, clip, time, withVertices = true) {
  three.pose(clip, time);
  const ours = poseModel(withVertices ? model : { ...model, meshes: [] }, clip, time);
  const point = new Vector3();
  // Names may repeat or be missing, so a joint is compared with the nearest node of its name.
  const joints = model.skeleton.names.map((name, joint) => {
    const namesakes = three.nodes.filter((_, node) => (three.json.nodes[node].name ?? '') === name);
    const position = ours.joints.subarray(joint * 3, joint * 3 + 3);
    return Math.min(
      ...namesakes.map((node) =>
        maxDifference(position, point.setFromMatrixPosition(node.matrixWorld).toArray()),
      ),
    );
  });
  if (withVertices) expect(three.meshes.length).toBe(model.meshes.length);
  let vertices = 0;
  ours.vertices.forEach((positions, index) => {
    const mesh = three.meshes[index];
    const { indices } = model.meshes[index];
    expect(indices.length).toBe(mesh.geometry.index?.count ?? mesh.geometry.attributes.position.count);
    // By the first corner of each triangle, which neither mirroring nor unwelding moves.
    for (let corner = 0; corner < indices.length; corner += 3) {
      mesh
        .getVertexPosition(mesh.geometry.index?.getX(corner) ?? corner, point)
        .applyMatrix4(mesh.matrixWorld);
      vertices = Math.max(
        vertices,
        maxDifference(positions.subarray(indices[corner] * 3, indices[corner] * 3 + 3), point.toArray()),
      );
    }
  });
  return { joints: Math.max(...joints), vertices };
}

/** Expects three.js to play a file as we play the model: to 1e-4 of its size, on frames and between them. */
export async function expectThreeToPlay(bytes, model, clips = [...model.clips.keys()], withVertices = true) {
  const three = await loadInThree(bytes);
  const tolerance = sizeOf(model) * 1e-4;
  expect(Math.max(...Object.values(gapsToThree(model, three, undefined, 0, withVertices)))).toBeLessThan(
    tolerance,
  );
  for (const clip of clips) {
    const { name, frameCount, frameRate } = model.clips[clip];
    for (const share of [0, 0.37, 1]) {
      const time = (share * (frameCount - 1)) / frameRate;
      const gaps = gapsToThree(model, three, clip, time, withVertices && clip === clips[0]);
      expect(Math.max(gaps.joints, gaps.vertices), `${name} at ${time} s`).toBeLessThan(tolerance);
    }
  }
  return three;
}

/** Where three.js has a file's nodes, then its vertices, in one pose. */
export function pointsInThree({ nodes, meshes, pose }, clip, time) {
  pose(clip, time);
  const point = new Vector3();
  const vertices = meshes.flatMap((mesh) =>
    Array.from({ length: mesh.geometry.attributes.position.count }, (_, vertex) =>
      mesh.getVertexPosition(vertex, point).applyMatrix4(mesh.matrixWorld).toArray(),
    ),
  );
  return [...nodes.map((node) => point.setFromMatrixPosition(node.matrixWorld).toArray()), ...vertices];
}
