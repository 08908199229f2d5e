/** What an .mtr file declares of one material. Images are paths from the top of the game, as they are written. */
export interface Md5Material {
  /** What a mesh's shader must be to use it. */
  readonly name: string;
  readonly colorMap?: string;
  /** Its green points down the image. */
  readonly normalMap?: string;
  readonly alphaMode: 'opaque' | 'mask' | 'blend';
  /** With `mask`, the alpha under which nothing is drawn; 0.5 if absent. */
  readonly alphaCutoff?: number;
  readonly doubleSided: boolean;
  /** It draws nothing, as on a collision or shadow hull. */
  readonly invisible?: boolean;
}
