// Uses the installed packages as ES modules or, given "require", as CommonJS.
const { readFileSync } = require('node:fs');

const load = async (name) => (process.argv[2] === 'require' ? require(name) : import(name));

async function main() {
  const { dependencies } = require('./package.json');
  for (const name of Object.keys(dependencies)) if (name.startsWith('@ossein/')) await load(name);

  const { openFiles, exportModel } = await load('@ossein/io');
  const { createSkinner } = await load('@ossein/skin-cpu');
  const paths = ['demo/walker.md5mesh', 'demo/walk.md5anim', 'demo/walker.png', 'demo/walker_local.png'];
  const md5 = await openFiles(paths.map((path) => ({ path, bytes: readFileSync(path) })));
  const glb = await openFiles((await exportModel(md5.characters[0].model, 'walker.glb')).files);
  const { meshes, clips } = glb.characters[0].model;
  const { backend } = createSkinner(meshes[0]);
  console.log(
    JSON.stringify({ clip: clips[0].name, texture: meshes[0].material.colorTexture.mimeType, backend }),
  );
}

main();
