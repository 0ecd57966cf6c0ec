import { loadLibrary } from '@transloom/stream-core/internal';
import type { QualifiedName } from './name-table.js';

/**
 * The parts of saxes' parser that the tokenizer reads or overrides. Most are private in its own typings, which is why
 * the dependency is pinned to one version. Methods named `sSomething` are the states of its machine.
 */
export declare class SaxesInternals {
  constructor(options: { fragment: boolean });
  line: number;
  /** The index of the next character in its line. */
  readonly columnIndex: number;
  /** The index of the next character in the document. */
  readonly position: number;
  protected positionAtNewLine: number;
  protected chunkPosition: number;
  protected chunk: string;
  protected i: number;
  protected state: number;
  protected entityReturnState: number | undefined;
  /** How much of `]]>` the text ends in. */
  protected forbiddenState: number;
  protected currentXMLVersion: string;
  protected closedRoot: boolean;
  protected sawRoot: boolean;
  protected xmlDeclPossible: boolean;
  protected tags: QualifiedName[];
  protected tag: { name: string };
  protected text: string;
  protected name: string;
  protected entity: string;
  protected piTarget: string;
  protected textHandler: (text: string) => void;
  protected cdataHandler: (text: string) => void;
  protected commentHandler: (text: string) => void;
  protected doctypeHandler: (text: string) => void;
  protected piHandler: (instruction: { target: string; body: string }) => void;
  write(text: string): this;
  close(): this;
  protected fail(message: string): this;
  protected skipSpaces(): number;
  protected sText(): void;
  protected sEntity(): void;
  protected sOpenWaka(): void;
  protected sAttribValue(): void;
  protected handleTextInRoot(): void;
  protected pushAttribPlain(name: string, value: string): void;
  protected openTag(): void;
  protected openSelfClosingTag(): void;
  protected closeTag(): void;
  protected parseEntity(name: string): string;
}

// `require` spares the start-up the scan that `import` makes of a CommonJS module.
export const { SaxesParser } = loadLibrary('saxes', import.meta.url, () => require('saxes')) as {
  SaxesParser: typeof SaxesInternals;
};

/** The numbers of saxes' states. */
export const State = { beginWhitespace: 1, text: 13, entity: 14, openWaka: 15, firstInTag: 34 } as const;

/** What `skipSpaces` returns at the end of a chunk. */
export const END_OF_CHUNK = -1;
