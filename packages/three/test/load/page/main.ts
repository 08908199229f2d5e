import { OsseinCharacter } from '@ossein/three';
import { Box3 } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import walk from '../../../../../fixtures/demo/walk.md5anim?url';
import mesh from '../../../../../fixtures/demo/walker.md5mesh?url';
import colors from '../../../../../fixtures/demo/walker.png?url';
import fanClip from '../../../../../fixtures/tiny/fan.md5anim?url';
import fanMesh from '../../../../../fixtures/tiny/fan.md5mesh?url';

const contentsOf = ({ meshes, model }) => ({
  textured: meshes.map(({ material }) => material.map !== null),
  clips: model.clips.map(({ name }) => name),
});
const cornersOf = (object) => {
  const { min, max } = new Box3().setFromObject(object, true);
  return [...min, ...max];
};

const walker = await new OsseinCharacter().load({ 'walker.md5mesh': mesh, 'walker.png': colors, walk });
const fan = await new OsseinCharacter().load({ fanMesh, spread: fanClip });
walker.play('walk', { time: 0.3 });
const exported = await new GLTFExporter().parseAsync(walker, { binary: true });

globalThis.outcome = {
  urls: { walk, fanClip },
  walker: contentsOf(walker),
  fan: contentsOf(fan),
  exported: cornersOf((await new GLTFLoader().parseAsync(exported, '')).scene),
  posed: cornersOf(walker),
};
