// Small FBX files in text, for tests and for the mutation campaign.

export const TICKS = 46_186_158_000;

type Properties = Record<string, number | string | readonly number[]>;

export interface Key {
  /** In seconds. */
  time: number;
  value: number;
  /** Linear if absent. */
  flags?: number;
  /** The key's first three attributes; the third is stored as it is, for packed weights. */
  data?: readonly number[];
}

export const array = (name: string, values: readonly number[]): string =>
  `${name}: *${values.length} {\n a: ${values.join(',')}\n}\n`;

export function properties(list: Properties): string {
  const print = (value: Properties[string]): string =>
    typeof value === 'string' ? `"${value}"` : `${value}`;
  const lines = Object.entries(list).map(([name, value]) => ` P: "${name}", "", "", "A",${print(value)}\n`);
  return `Properties70: {\n${lines.join('')}}\n`;
}

export const floatBits = (value: number): number => new Int32Array(Float32Array.of(value).buffer)[0];

/** A matrix that only moves. */
export const moving = (x: number, y: number, z: number): number[] => [
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  x,
  y,
  z,
  1,
];

export function element(kind: string, mapping: string, reference: string, body: string): string {
  const header = `MappingInformationType: "${mapping}"\nReferenceInformationType: "${reference}"\n`;
  return `LayerElement${kind}: 0 {\n${header}${body}}\n`;
}

/** Builds a file of version 7400, in centimetres with Y up, at 30 frames a second. */
export class SceneText {
  settings: Properties = { UpAxis: 1, FrontAxis: 2, CoordAxis: 0, UnitScaleFactor: 1, TimeMode: 6 };
  header = '';
  definitions = '';
  private objects = '';
  private connections = '';
  private count = 0;

  /** @param into what to connect it to: an id, and perhaps a property */
  add(type: string, name: string, subtype: string, body: string, into?: readonly [number, string?]): number {
    const id = ++this.count;
    this.objects += `${type}: ${id}, "${type}::${name}", "${subtype}" {\n${body}}\n`;
    if (into) this.connect(id, ...into);
    return id;
  }

  connect(source: number, destination: number, property?: string): void {
    this.connections += property
      ? `C: "OP",${source},${destination}, "${property}"\n`
      : `C: "OO",${source},${destination}\n`;
  }

  /** `T`, `R` and `S` stand for the three `Lcl` properties. */
  node(
    name: string,
    { T, R, S, ...others }: Partial<Properties> = {},
    parent = 0,
    subtype = 'LimbNode',
  ): number {
    const all = { 'Lcl Translation': T, 'Lcl Rotation': R, 'Lcl Scaling': S, ...others };
    const given = Object.entries(all).filter(
      (entry): entry is [string, Properties[string]] => entry[1] !== undefined,
    );
    return this.add('Model', name, subtype, properties(Object.fromEntries(given)), [parent]);
  }

  /** By default, the triangle with corners at the ends of the three unit vectors. */
  geometry(node: number, points = [1, 0, 0, 0, 1, 0, 0, 0, 1], polygons = [[0, 1, 2]], body = ''): number {
    const indices = polygons.flatMap((polygon) =>
      polygon.map((i, at) => (at === polygon.length - 1 ? ~i : i)),
    );
    return this.add(
      'Geometry',
      '',
      'Mesh',
      array('Vertices', points) + array('PolygonVertexIndex', indices) + body,
      [node],
    );
  }

  skin(geometry: number, body = ''): number {
    return this.add('Deformer', '', 'Skin', body, [geometry]);
  }

  /** @param weights by point */
  cluster(
    skin: number,
    bone: number,
    weights: Record<number, number>,
    transform: number[],
    link: number[],
  ): void {
    const lists =
      array('Indexes', Object.keys(weights).map(Number)) + array('Weights', Object.values(weights));
    const matrices = array('Transform', transform) + array('TransformLink', link);
    this.connect(bone, this.add('Deformer', '', 'Cluster', lists + matrices, [skin]));
  }

  /** @param shapes each moves point 0 by an offset */
  channel(geometry: number, name: string, body: string, shapes: readonly number[][]): number {
    const deformer = this.add('Deformer', '', 'BlendShape', '', [geometry]);
    const channel = this.add('Deformer', name, 'BlendShapeChannel', body, [deformer]);
    for (const offset of shapes)
      this.add('Geometry', '', 'Shape', array('Indexes', [0]) + array('Vertices', offset), [channel]);
    return channel;
  }

  stack(name: string, start: number, stop: number): number {
    return this.add(
      'AnimationStack',
      name,
      '',
      properties({ LocalStart: start * TICKS, LocalStop: stop * TICKS }),
    );
  }

  layer(stack: number, list: Properties = {}): number {
    return this.add('AnimationLayer', '', '', properties(list), [stack]);
  }

  /**
   * @param components by name, such as `X`: keys, or a value with no curve
   * @param body more of each curve's record
   */
  animate(
    layer: number,
    target: number,
    property: string,
    components: Record<string, number | Key[]>,
    body = '',
  ): void {
    const entries = Object.entries(components);
    const values = entries.flatMap(([name, value]) =>
      typeof value === 'number' ? [[`d|${name}`, value]] : [],
    );
    const node = this.add('AnimationCurveNode', '', '', properties(Object.fromEntries(values)), [layer]);
    this.connect(node, target, property);
    for (const [name, keys] of entries) {
      if (typeof keys === 'number') continue;
      const attributes = keys.flatMap(({ data: [right = 0, left = 0, third = 0] = [] }) => [
        floatBits(right),
        floatBits(left),
        third,
        0,
      ]);
      const lists = [
        array(
          'KeyTime',
          keys.map(({ time }) => Math.round(time * TICKS)),
        ),
        array(
          'KeyValueFloat',
          keys.map(({ value }) => value),
        ),
        array(
          'KeyAttrFlags',
          keys.map(({ flags = 4 }) => flags),
        ),
        array('KeyAttrDataFloat', attributes),
        array(
          'KeyAttrRefCount',
          keys.map(() => 1),
        ),
      ];
      this.add('AnimationCurve', '', '', lists.join('') + body, [node, `d|${name}`]);
    }
  }

  toString(): string {
    return [
      '; FBX 7.4.0 project file\n',
      `FBXHeaderExtension: {\nFBXVersion: 7400\n${this.header}}\n`,
      `GlobalSettings: {\n${properties(this.settings)}}\n`,
      `Definitions: {\n${this.definitions}}\n`,
      `Objects: {\n${this.objects}}\n`,
      `Connections: {\n${this.connections}}\n`,
    ].join('');
  }
}

/** Keys from pairs of a time and a value, all with the same flags. */
export function keys(pairs: readonly (readonly [number, number])[], flags?: number, data?: number[]): Key[] {
  return pairs.map(([time, value]) => ({ time, value, flags, data }));
}

/** One red pixel. */
export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR4nGP4z8DwHwAFAAH/iZk9HQAAAABJRU5ErkJggg==';

/** A skinned, textured arm with a blend shape, a prop and two layers of animation: a little of everything. */
export function armScene(): string {
  const scene = new SceneText();
  const shoulder = scene.node('shoulder', {
    T: [0, 1, 0],
    PreRotation: [0, 0, 10],
    RotationPivot: [0, 0.5, 0],
  });
  const elbow = scene.node('elbow', { T: [1, 0, 0], RotationOrder: 2, InheritType: 2 }, shoulder);
  scene.geometry(scene.node('ring', { GeometricScaling: [0.5, 0.5, -0.5] }, elbow, 'Mesh'));

  const sleeve = scene.node('sleeve', {}, 0, 'Mesh');
  const layers = [
    element('Normal', 'AllSame', 'Direct', array('Normals', [0, 0, 1])),
    element(
      'UV',
      'ByVertice',
      'IndexToDirect',
      array('UV', [0, 0, 1, 0.5]) + array('UVIndex', [0, 1, 1, 0, 1]),
    ),
    element('Material', 'ByPolygon', 'IndexToDirect', array('Materials', [0, 1])),
  ];
  const points = [0, 0, 0, 2, 0, 0, 2, 2, 0, 1.25, 0.5, 0, 0, 2, 0];
  const geometry = scene.geometry(
    sleeve,
    points,
    [
      [0, 1, 2, 3, 4],
      [2, 4, 3],
    ],
    layers.join(''),
  );
  const skin = scene.skin(geometry);
  scene.cluster(skin, shoulder, { 0: 1, 3: 0.5, 4: 1 }, moving(0, -1, 0), moving(0, 1, 0));
  scene.cluster(skin, elbow, { 1: 1, 2: 1, 3: 0.25 }, moving(-1, -1, 0), moving(1, 1, 0));
  const bulge = scene.channel(geometry, 'bulge', array('FullWeights', [50, 100]), [
    [0, 0, 1],
    [0, 1, 1],
  ]);

  const cloth = scene.add('Material', 'cloth', '', properties({ Shininess: 25 }), [sleeve]);
  scene.add('Material', 'trim', '', properties({ DiffuseColor: [0, 0, 1], Opacity: 0.5 }), [sleeve]);
  const texture = scene.add('Texture', '', '', 'RelativeFilename: "maps\\cloth.png"\n', [
    cloth,
    'DiffuseColor',
  ]);
  scene.add('Video', '', 'Clip', `RelativeFilename: "maps\\cloth.png"\nContent: ,\n "${PNG}"\n`, [texture]);

  const stack = scene.stack('wave', 0, 0.5);
  const [base, extra] = [scene.layer(stack), scene.layer(stack, { Weight: 50 })];
  const repeat = 'Post-Extrapolation: {\nType: M\nRepetition: 2\n}\n';
  scene.animate(
    base,
    shoulder,
    'Lcl Rotation',
    {
      X: 5,
      Z: keys(
        [
          [0, 0],
          [0.1, 40],
          [0.2, 30],
        ],
        0x108,
      ),
    },
    repeat,
  );
  scene.animate(base, shoulder, 'Lcl Scaling', {
    X: keys(
      [
        [0, 1],
        [0.5, 2],
      ],
      0x300_0408,
      [1, 2, 0x0800_0400],
    ),
  });
  scene.animate(base, bulge, 'DeformPercent', {
    DeformPercent: keys(
      [
        [0, 0],
        [0.5, 100],
      ],
      0x208,
      [0.5, 0.5],
    ),
  });
  scene.animate(extra, elbow, 'Lcl Rotation', {
    Y: keys([
      [0, 0],
      [0.5, 90],
    ]),
  });
  return `${scene}`;
}

/** Version 6100: a triangle that holds its own shape, skinned to a bone. At 24 frames a second, for a second. */
export const OLD_SCENE = `; FBX 6.1.0 project file
FBXHeaderExtension:  {
  FBXVersion: 6100
}
Objects:  {
  Model: "Model::bone", "Limb" {
    Properties60:  {
      Property: "Lcl Translation", "Lcl Translation", "A+",0,2,0
    }
  }
  Model: "Model::sail", "Mesh" {
    Properties60:  {
      Property: "billow", "Number", "A+",50
    }
    Shading: Y
    Vertices: 1,0,0,0,1,0
    ,0,0,1
    PolygonVertexIndex: 0,1,-3
    LayerElementTexture: 0 {
      MappingInformationType: "AllSame"
      TextureId: 0
    }
    Shape: "billow" {
      Indexes: 0
      Vertices: 0,0,4
    }
  }
  Texture: "Texture::canvas", "TextureVideoClip" {
    FileName: "C:\\art\\canvas.tga"
  }
  Deformer: "Deformer::Skin", "Skin" {
  }
  Deformer: "SubDeformer::Cluster", "Cluster" {
    Indexes: 0,1,2
    Weights: 1,1,1
    Transform: ${moving(0, -2, 0)}
    TransformLink: ${moving(0, 2, 0)}
  }
  GlobalSettings:  {
    Properties60:  {
      Property: "UpAxis", "int", "",1
      Property: "UnitScaleFactor", "double", "",1
      Property: "TimeMode", "enum", "",11
    }
  }
}
Connections:  {
  Connect: "OO", "Model::bone", "Model::Scene"
  Connect: "OO", "Model::sail", "Model::Scene"
  Connect: "OO", "Texture::canvas", "Model::sail"
  Connect: "OO", "Deformer::Skin", "Model::sail"
  Connect: "OO", "SubDeformer::Cluster", "Deformer::Skin"
  Connect: "OO", "Model::bone", "SubDeformer::Cluster"
}
Takes:  {
  Take: "gust" {
    LocalTime: 0,${TICKS}
    Model: "Model::bone" {
      Channel: "Transform" {
        Channel: "T" {
          Channel: "X" {
            Key: 0,0,U,s,0,0,n,${TICKS},8,U,a,n
          }
          Channel: "Y" {
            Default: 3
          }
          Channel: "Z" {
            Key: 0,1,C,n,${TICKS / 2},2,C,s
            ,${TICKS},3,L
          }
        }
      }
    }
    Model: "Model::sail" {
      Channel: "billow" {
        Key: 0,0,U,b,100,100,a,0.1,0.1,${TICKS},100,L
      }
    }
  }
}
`;
