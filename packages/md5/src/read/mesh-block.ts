import { limitKeyword, type Scanner } from '@ossein/text';
import { readPlainRecords } from './plain-records';
import { Counts, isIndex, skipStatement } from './syntax';
import { Table } from './table';

/** A `mesh` block as the file has it. */
export interface MeshBlock {
  name: string;
  shader: string;
  /** Index, u, v, first weight, weight count. */
  readonly vertices: Table;
  /** Index, three vertices, clockwise. */
  readonly triangles: Table;
  /** Index, joint, bias, offset xyz. */
  readonly weights: Table;
  /** Index, RGBA; versions 11 and 12. */
  readonly colors: Table;
  /** Normal xyz and tangent xyzw, in the heaviest joint's space; version 12. */
  readonly tangentFrames: Table;
}

/** What a file's mesh blocks have used between them. */
export interface Totals {
  vertices: number;
  /** Records for which room was made ahead. */
  reserved: number;
}

/** The least that a record takes in a file. */
const RECORD_BYTES = 12;

/** Reads from after `mesh`, and adds to `totals`. */
export function readMeshBlock(scanner: Scanner, totals: Totals): MeshBlock {
  const block: MeshBlock = {
    name: '',
    shader: '',
    vertices: new Table(5),
    triangles: new Table(4),
    weights: new Table(6),
    colors: new Table(5),
    tangentFrames: new Table(7),
  };
  const { vertices, triangles, weights, colors } = block;
  const counts = new Counts(scanner, ['numverts', 'numtris', 'numweights', 'numvertexcolors']);
  // Declared counts save growing the tables, for as long as the file is large enough to bear them all out.
  const reserve = (table: Table, keyword: string): void => {
    const count = counts.get(keyword);
    if (table.offsets.length > 0 || !isIndex(count, scanner.bytes.length / RECORD_BYTES - totals.reserved))
      return;
    if (table === vertices) scanner.limit('vertices', totals.vertices + count);
    totals.reserved += count;
    table.reserve(count);
  };
  if (!scanner.sees('{')) block.name = scanner.string();
  scanner.expect('{');
  for (;;) {
    reserve(vertices, 'numverts');
    reserve(triangles, 'numtris');
    reserve(weights, 'numweights');
    if (totals.vertices + vertices.count === 0 && scanner.sees('vert'))
      limitKeyword(scanner, 'vertices', 'vert');
    while (scanner.accept('vert')) {
      readRecords(scanner, vertices, 'vert');
      if (!scanner.atLineEnd()) readVertexExtras(scanner, block);
    }
    while (scanner.accept('tri')) readRecords(scanner, triangles, 'tri');
    while (scanner.accept('weight')) readRecords(scanner, weights, 'weight');
    if (scanner.accept('}')) break;
    if (scanner.accept('vertexcolor')) colors.read(scanner);
    else if (scanner.accept('shader')) block.shader = readLabel(scanner);
    else if (scanner.accept('name')) block.name = readLabel(scanner);
    else if (!counts.accept() && !scanner.sees('vert') && !scanner.sees('tri'))
      skipStatement(scanner, 'vert, tri, weight or "}"');
  }
  totals.vertices += vertices.count;
  scanner.limit('vertices', totals.vertices);
  counts.check('numverts', vertices.count);
  counts.check('numtris', triangles.count);
  counts.check('numweights', weights.count);
  counts.check('numvertexcolors', colors.count);
  return block;
}

/** Some exporters write nothing at all for an empty one. */
function readLabel(scanner: Scanner): string {
  return scanner.atLineEnd() && !scanner.sees('"') ? '' : scanner.string();
}

/** Reads the record whose keyword has been taken, and perhaps more of its kind. */
function readRecords(scanner: Scanner, table: Table, keyword: string): void {
  const start = table.read(scanner);
  if (table.values[start] !== table.count - 1)
    scanner.warn(
      'records-out-of-order',
      'took records in sequence, as the engine does, and not by their indices',
    );
  else readPlainRecords(scanner, keyword, table);
}

const extras = /* @__PURE__ */ new Float64Array(12);

/** After a vert, version 12 has a normal and a tangent, and version 11 may have a colour. */
function readVertexExtras(scanner: Scanner, { colors, tangentFrames }: MeshBlock): void {
  const { offset } = scanner;
  const count = scanner.numbers(extras, 0, extras.length, false);
  if (count === 0) return;
  if ((count !== 4 && count !== 7) || scanner.nanOffset >= 0) {
    scanner.warn(
      'vertex-extras',
      'ignored values after a vert that are neither a colour nor a normal and tangent',
    );
    return;
  }
  const table = count === 4 ? colors : tangentFrames;
  const start = table.add(offset) + table.width - count;
  table.values.set(extras.subarray(0, count), start);
}
