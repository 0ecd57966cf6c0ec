import type { Code, EdiElement, EdiNode, EdiType, Occurrence } from '@transloom/dictionary-model';
import { lazily } from '@transloom/dictionary-model/internal';
import { compact, remembered } from '@transloom/stream-core/internal';
import { wordsOf } from '../words.js';
import { type FieldRow, type NodeRow, type Piece, read, type SegmentTable, type TypeTable } from './pieces.js';

/** What an HL7 data type says of a field or component. */
type Hl7DataType = Pick<EdiElement, 'id' | 'type' | 'components' | 'open'>;

const PRIMITIVES: Partial<Record<string, EdiType>> = {
  NM: 'R',
  SI: 'R',
  DT: 'DT',
  TM: 'TM',
  DTM: 'DTM',
  // Its second component, the precision, has long been withdrawn.
  TS: 'DTM',
  ID: 'ID',
  IS: 'ID',
  ST: 'AN',
  TX: 'AN',
  FT: 'AN',
  TN: 'AN',
  GTS: 'AN',
  SNM: 'AN',
};
/** Later versions gave many fields of these types components, and a receiver must ignore those it does not expect. */
const MAY_GROW = new Set(['ID', 'IS', 'TS', 'TN']);
/** From here on, a length is HL7's way to say "very long". */
const NO_LENGTH = 65_535;
const SUBCOMPONENT = 3;

const meaningLists = new Map<number, Code[]>();

function occurrenceOf(marks: string): Occurrence {
  return { usage: marks.includes('!') ? 'required' : undefined, max: marks.includes('*') ? 'unbounded' : undefined };
}

/** The segments, data types and groups of one version. Each is built once. */
export class Hl7Version {
  private readonly segmentTable: SegmentTable;
  private readonly typeTable: TypeTable;
  private readonly segments = new Map<string, EdiElement[]>();
  private readonly types = new Map<string, Hl7DataType>();
  private readonly uses = new Map<string, EdiNode>();
  private readonly lists = new Map<number, EdiNode[]>();

  constructor(tables: { segments: Piece<SegmentTable>; types: Piece<TypeTable> }) {
    this.segmentTable = read(tables.segments);
    this.typeTable = read(tables.types);
  }

  nodes(piece: Piece<NodeRow[]>): EdiNode[] {
    return remembered(this.lists, piece, () =>
      read(piece).map((row) => remembered(this.uses, row.join(), () => this.node(row))),
    );
  }

  node([id, property, marks, sequence, children]: NodeRow): EdiNode {
    const shared = { id, property, ...occurrenceOf(marks), sequence: sequence || undefined };
    if (children !== undefined) {
      const loop = compact({ kind: 'loop' as const, ...shared, name: wordsOf(property) });
      return lazily(loop, 'children', () => this.nodes(children));
    }
    const piece = this.segmentTable[id];
    if (piece === undefined) return compact({ kind: 'segment', ...shared });
    const [name, fields] = read(piece);
    return lazily(compact({ kind: 'segment' as const, ...shared, name, open: true }), 'elements', () =>
      remembered(this.segments, id, () => fields.map((field) => this.element(read(field), 1))),
    );
  }

  /** `level` is 1 for a field, 2 for a component and 3 for a subcomponent. */
  private dataType(id: string, level: number): Hl7DataType {
    return remembered(this.types, `${id} ${level}`, () => {
      const type = Object.hasOwn(PRIMITIVES, id) ? PRIMITIVES[id] : undefined;
      if (type) return MAY_GROW.has(id) && level < SUBCOMPONENT ? { id, type, open: true } : { id, type };
      const fields = Object.hasOwn(this.typeTable, id) ? this.typeTable[id] : undefined;
      if (level === SUBCOMPONENT) return { id };
      if (fields === undefined) return { id, open: true };
      return { id, open: true, components: read(fields).map((field) => this.element(read(field), level + 1)) };
    });
  }

  private element([position, property, name, id, marks, length, table]: FieldRow, level: number): EdiElement {
    const whole = this.dataType(id, level);
    const optional = marks.includes('~') && whole.components?.map((each) => compact({ ...each, usage: undefined }));
    const value = optional ? { ...whole, components: optional } : whole;
    // A code is as long as its table lets it be, whatever its field says: OBX-2 has the length 2, and the value CWE.
    const hasLength = (value.type === 'AN' || value.type === 'R') && length > 0 && length < NO_LENGTH;
    const element = { position, name, property, ...occurrenceOf(marks), ...value };
    if (hasLength) return compact({ ...element, maxLength: length });
    if (table === null) return compact(element);
    const meanings = remembered(meaningLists, table, () =>
      read(table).map(([code, description]) => ({ value: code, description })),
    );
    const [first, ...others] = value.components ?? [];
    if (first && /^C[NW]?E$/.test(id)) return compact({ ...element, components: [{ ...first, meanings }, ...others] });
    return compact(value.type ? { ...element, meanings } : element);
  }
}
