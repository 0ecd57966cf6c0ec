import type { SwiftMessage } from '@transloom/dictionary-model';
import {
  type EventSink,
  limitError,
  type Limits,
  quote,
  type TreeNode,
  type Wanted,
  wantEverything,
} from '@transloom/stream-core';
import { isSequenceName, readHeaderStart, SwiftValidator } from '@transloom/syntax-swift';
import {
  type MessageValidator,
  errors,
  type MessageHandler,
  type Place,
  type TextNode,
  type Warnings,
} from '@transloom/syntax-swift/internal';
import { LayoutNesting, type SequenceSink, shapesTree } from './layout-nesting.js';
import { NodeMaker } from './nodes.js';
import { type Repeats, repeatsIn } from './repeats.js';

const ENTRY_OR_BALANCE = /:61:\d{6}.*|:6[02][FM]:[CD]\d{6}.*/;
const AFTER_AN_ENTRY = /^(?:6|90)/;

/** Turns the parts of messages into events, with their sequences and statement entries nested. */
export class TreeEvents implements MessageHandler {
  private readonly nodes: NodeMaker;
  /** What is wanted of the innermost open container, and of those around it. */
  private wanted: Wanted | undefined;
  private readonly outer: (Wanted | undefined)[] = [];
  private readonly sequences: { name: string; line: number }[] = [];
  private readonly fieldNames = new Map<string, string>();
  private repeats: Repeats = repeatsIn();
  private type: string | undefined;
  private nesting: LayoutNesting | undefined;
  private readonly sequenceSink: SequenceSink = {
    open: (name, repeats, line) => this.open({ name, repeats, line, column: 1 }),
    close: () => this.close(),
  };
  private hasHeaders = false;
  private inEntry = false;
  private awaitsClosingBalance = false;

  constructor(
    private readonly sink: EventSink,
    private readonly warnings: Warnings,
    private readonly limits: Limits,
    private readonly validator: MessageValidator | undefined,
    /** Whether the dictionary asks for the further components. */
    private readonly detailed: boolean,
  ) {
    this.nodes = new NodeMaker(warnings, limits, validator instanceof SwiftValidator);
  }

  startMessage({ line, column }: Place, preamble?: string): void {
    if (this.outer.length === 0) {
      this.wanted = this.sink.wanted ?? wantEverything;
      this.open({ name: 'SWIFT', repeats: false, line, column });
    }
    const message: TreeNode = { name: 'Message', repeats: true, line, column };
    if (preamble !== undefined) message.attributes = [{ name: 'preamble', value: preamble }];
    this.open(message);
    this.type = undefined;
    this.hasHeaders = false;
    this.repeats = repeatsIn();
  }

  block(id: string, content: string, place: Place): void {
    if (id === '2') this.repeats = repeatsIn((this.type = readHeaderStart(id, content)[1]));
    this.validator?.header(id, content, place);
    const children = this.nodes.block(id, content, place);
    const node = { name: `Block${id}`, children, repeats: false, line: place.line, column: place.column };
    this.hasHeaders ||= id < '4';
    this.sink.node(this.noted(node, true));
  }

  startText({ line, column }: Place, inBraces: boolean): void {
    this.open(this.noted({ name: 'Block4', repeats: false, line, column }, inBraces));
  }

  /** Shapes the rest of this block 4 by a layout. */
  useLayout(layout: SwiftMessage): void {
    if (shapesTree(layout)) this.nesting = new LayoutNesting(layout, this.sequenceSink, this.warnings);
  }

  field(tag: string, raw: string, line: number): void {
    if (this.inEntry && tag !== '86' && tag !== 'NS') {
      if (tag !== '61' && !AFTER_AN_ENTRY.test(tag)) {
        const reason = `A statement has no field ${tag} here. If this line is wrapped narrative, the entry's text is incomplete.`;
        this.warnings.add('SWIFT_FIELD_IN_NARRATIVE', reason, { line, column: 1 });
      }
      this.closeEntry();
    }
    if (raw.includes(':6')) this.doubtText(tag, raw, line);
    if (tag === '16R' || tag === '16S') {
      const name = raw.trim();
      this.nesting?.field(tag, name, line);
      if (tag === '16R') this.openSequence(name, line);
      else this.closeSequence(name, line);
      this.validator?.field(tag, name, { line, column: 1, field: tag });
      return;
    }
    this.validator?.field(tag, raw, { line, column: 1, field: tag });
    const repeatsByLayout = this.nesting?.field(tag, raw, line);
    if (tag === '61') {
      this.open({ name: 'Entry', repeats: true, line, column: 1 });
      this.inEntry = true;
    } else if (tag === '60F' || tag === '60M') this.awaitsClosingBalance = true;
    else if (tag.startsWith('62')) this.awaitsClosingBalance = false;
    let name = this.fieldNames.get(tag);
    if (name === undefined) this.fieldNames.set(tag, (name = `F${tag}`));
    const wanted = this.wanted?.child(name) !== undefined;
    const children = this.detailed
      ? this.nodes.detailedField(tag, raw, line, wanted, this.type)
      : this.nodes.field(tag, raw, line, wanted);
    if (!children) return;
    const isAtTop = this.sequences.length === 0 && !this.nesting;
    const repeats = this.inEntry ? tag !== '61' : isAtTop ? this.repeats(tag) : repeatsByLayout;
    this.sink.node({ name, children, repeats, line, column: 1 });
  }

  endText(line: number, cut: boolean): void {
    if (this.inEntry) this.closeEntry();
    const sequence = this.sequences.at(-1);
    if (sequence) {
      const reason = `The message ends without the ":16S:${sequence.name}" that closes this sequence.`;
      throw errors.error('SWIFT_BAD_SEQUENCE', reason, { line: sequence.line, column: 1 });
    }
    if (this.awaitsClosingBalance) {
      const reason = 'The statement ends without a closing balance (field 62F or 62M), so entries may be missing.';
      if (cut) throw errors.error('SWIFT_TRUNCATED', `${reason} The file is cut short.`, { line, column: 1 });
      this.warnings.add('SWIFT_PARTIAL_STATEMENT', reason, { line, column: 1 });
      this.awaitsClosingBalance = false;
    }
    this.nesting?.end();
    this.nesting = undefined;
    this.validator?.end({ line, column: 1 });
    this.close();
  }

  endMessage(): void {
    this.validator?.reset();
    this.close();
  }

  /** The input has ended, after at least one message. */
  end(): void {
    this.close();
  }

  private noted(node: TreeNode, inBraces: boolean): TextNode {
    return inBraces && !this.hasHeaders ? { ...node, hadBraces: true } : node;
  }

  private doubtText(tag: string, raw: string, line: number): void {
    const [hidden] = ENTRY_OR_BALANCE.exec(raw) ?? [];
    if (hidden === undefined) return;
    const reason = `This field holds ${quote(hidden)}, which is read as text because it does not start a line.`;
    this.warnings.add('SWIFT_FIELD_IN_TEXT', reason, { line, column: 1, field: tag });
  }

  private openSequence(name: string, line: number): void {
    const place = { line, column: 1 };
    if (!isSequenceName(name)) {
      throw errors.error(
        'SWIFT_BAD_SEQUENCE',
        `Expected a name such as GENL in field 16R, found ${quote(name)}.`,
        place,
      );
    }
    if (this.outer.length >= this.limits.depth) throw limitError(this.limits, 'depth', 'This sequence', place);
    this.sequences.push({ name, line });
    this.open({ name: `Seq_${name}`, repeats: true, line, column: 1 });
  }

  private closeSequence(name: string, line: number): void {
    const sequence = this.sequences.pop();
    if (sequence?.name !== name) {
      const expected = sequence ? `":16S:${sequence.name}" for the sequence of line ${sequence.line}` : 'a 16R first';
      throw errors.error('SWIFT_BAD_SEQUENCE', `Expected ${expected}, found a 16S for ${quote(name)}.`, {
        line,
        column: 1,
      });
    }
    this.close();
  }

  private closeEntry(): void {
    this.inEntry = false;
    this.close();
  }

  private open(node: TreeNode): void {
    this.outer.push(this.wanted);
    this.wanted = this.wanted?.child(node.name);
    this.sink.open(node);
  }

  private close(): void {
    this.wanted = this.outer.pop();
    this.sink.close();
  }
}
