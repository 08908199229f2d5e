import { readMd5Materials, writeMd5Materials } from '@ossein/md5';
import { expect, test } from 'vitest';

const TEXT = `// Imps
table flicker { snap { 0, 1, 0.5 } }
/* models/old { diffusemap old.tga } */
models/imp/hide
{
	noSelfShadow
	renderBump -size 512 512 models/imp/wrong_local.tga models/imp/high.lwo
	BumpMap addnormals( models/imp/a_local.tga, heightmap( models/imp/a_h.tga, 5 ) )
	{ if parm7 > 0  blend gl_one, gl_one  map models/imp/burn.tga  alphaTest parm7 }
	DIFFUSEMAP models\\imp\\leather// tanned
	specularmap models/imp/a_s.tga
}
material "models/imp/hair tuft"{twosided{blend diffusemap map makealpha(hair.tga) alphatest 0.3}
  { blend bumpmap  map addnormals(heightmap(h.tga, 2), hair_local.tga) }}
models/imp/rough { bumpmap heightmap(rough_h.tga, 4) diffusemap _white }
models/imp/visor { translucent { blend blend map visor.tga } }
skin skins/red { models/imp/hide models/imp/red }
textures/common/shadow { qer_editorimage textures/common/shadow.tga forceShadows noSelfShadow }
`;

test('reads images, cut-outs, culling and hulls, past all else', () => {
  const plain = { alphaMode: 'opaque', doubleSided: false, invisible: false };
  expect(readMd5Materials(TEXT.replaceAll('\n', '\r\n'))).toEqual({
    materials: [
      {
        ...plain,
        name: 'models/imp/hide',
        colorMap: 'models\\imp\\leather',
        normalMap: 'models/imp/a_local.tga',
      },
      {
        ...plain,
        name: 'models/imp/hair tuft',
        colorMap: 'hair.tga',
        normalMap: 'hair_local.tga',
        alphaMode: 'mask',
        alphaCutoff: 0.3,
        doubleSided: true,
      },
      { ...plain, name: 'models/imp/rough' },
      { ...plain, name: 'models/imp/visor', colorMap: 'visor.tga', alphaMode: 'blend' },
      { ...plain, name: 'textures/common/shadow', invisible: true },
    ],
    warnings: [],
  });
});

test('a file cut anywhere gives the materials that are whole', () => {
  const whole = readMd5Materials(TEXT).materials;
  for (let end = 0; end < TEXT.length; end++) {
    const { materials } = readMd5Materials(TEXT.slice(0, end));
    expect(materials).toEqual(whole.slice(0, materials.length));
  }
  expect(readMd5Materials('a { diffusemap a').warnings).toMatchObject([{ code: 'unbalanced-braces' }]);
});

test('writes what the engine expects, and reads it back', () => {
  const { materials } = readMd5Materials(TEXT);
  expect(new TextDecoder().decode(writeMd5Materials([materials[1]]).bytes)).toBe(`"models/imp/hair tuft"
{
	twoSided
	bumpmap hair_local.tga
	{
		blend diffusemap
		map hair.tga
		alphaTest 0.3
	}
}
`);
  expect(readMd5Materials(writeMd5Materials(materials).bytes).materials).toEqual(materials);
});
