import { pieces, size } from '../../generated/hl7.js';

/** The place of a piece, which says what that piece holds. */
export type Piece<Content> = number & { content?: Content };

/** `!` for required, `*` for repeating, and `~` for a field that was withdrawn. */
type Marks = string;

export type FieldRow = [
  position: number,
  key: string,
  title: string,
  type: string,
  marks: Marks,
  length: number,
  meanings: Piece<[value: string, words: string][]> | null,
];

export type NodeRow = [id: string, key: string, marks: Marks, sequence: number, children?: Piece<NodeRow[]>];
export type MessageRow = [title: string, ...byVersion: (Piece<NodeRow[]> | null)[]];
export type SegmentTable = Partial<Record<string, Piece<[title: string, fields: Piece<FieldRow>[]]>>>;
export type TypeTable = Partial<Record<string, Piece<Piece<FieldRow>[]>>>;

let lines: Buffer | undefined;

export function read<Content>(piece: Piece<Content>): Content {
  lines ??= process.getBuiltinModule('node:zlib').inflateSync(Buffer.from(pieces, 'base64'), { chunkSize: size + 1 });
  return JSON.parse(lines.toString('utf8', piece, lines.indexOf('\n', piece))) as Content;
}
