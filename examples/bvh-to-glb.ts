// Usage: tsx examples/bvh-to-glb.ts <in.bvh> <out.glb>
import { readFile, writeFile } from 'node:fs/promises';
import { readBvh } from '@ossein/bvh';
import { changeSpace, createMannequin, formatDiagnostic, GLTF_SPACE, removeTravel } from '@ossein/core';
import { writeGltf } from '@ossein/gltf';

const [input, output] = process.argv.slice(2);
const read = readBvh(await readFile(input), { file: input });

const clips = read.model.clips.map((clip) => removeTravel(read.model, clip));
const model = changeSpace(createMannequin({ ...read.model, clips }), GLTF_SPACE);

const written = await writeGltf(model, { binary: true });
await writeFile(output, written.bytes);
for (const warning of [...read.warnings, ...written.warnings]) console.warn(formatDiagnostic(warning));
