import type { QualifiedName } from './name-table.js';

/** An attribute as it stands in its tag, with the place where its value starts. */
export interface RawAttribute {
  name: QualifiedName;
  value: string;
  line: number;
  column: number;
}

/** Takes the tokens of well-formed XML. */
export interface TokenHandler {
  start(name: QualifiedName, attributes: RawAttribute[] | undefined, line: number, column: number): void;
  end(): void;
  /** Text or CDATA. One run may come in several pieces. */
  text(text: string): void;
  comment(text: string, line: number, column: number): void;
  instruction(target: string, body: string, line: number, column: number): void;
}
