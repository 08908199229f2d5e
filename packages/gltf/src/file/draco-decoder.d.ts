// The part of Draco's Emscripten module that is used. Sizes are in bytes, and pointers are offsets into `HEAPU8`.
declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  interface Mesh {
    num_faces(): number;
    num_points(): number;
  }
  interface Attribute {
    readonly ptr: number;
    num_components(): number;
  }
  interface Decoder {
    DecodeArrayToMesh(bytes: Uint8Array, size: number, mesh: Mesh): { ok(): boolean };
    GetAttributeByUniqueId(mesh: Mesh, id: number): Attribute;
    GetTrianglesUInt32Array(mesh: Mesh, size: number, pointer: number): boolean;
    GetAttributeDataArrayForAllPoints(
      mesh: Mesh,
      attribute: Attribute,
      type: number,
      size: number,
      pointer: number,
    ): boolean;
  }
  export interface Draco
    extends Record<`DT_${'INT8' | 'UINT8' | 'INT16' | 'UINT16' | 'UINT32' | 'FLOAT32'}`, number> {
    readonly HEAPU8: Uint8Array<ArrayBuffer>;
    readonly Decoder: new () => Decoder;
    readonly Mesh: new () => Mesh;
    _malloc(size: number): number;
    _free(pointer: number): void;
    destroy(object: Decoder | Mesh): void;
  }
  export default function createDecoder(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): unknown;
    printErr(text: string): void;
  }): Promise<Draco>;
}
