import type { SwiftDictionary, SwiftMessage } from '@transloom/dictionary-model';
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
  errors,
  FIELDS_THAT_SHOW_THE_TYPE,
  LayoutChooser,
  type MessageHandler,
  type MessageValidator,
  type Place,
  type TextNode,
  variantOf,
  type Warnings,
} from '@transloom/syntax-swift/internal';
import { LayoutNesting, shapesTree } from './layout-nesting.js';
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
  private variant: string | undefined;
  /** Only a detailed dictionary shapes the tree. */
  private readonly chooser: LayoutChooser | undefined;
  /** The first fields of a message without a type, until they show its layout. */
  private held: { tag: string; raw: string; line: number }[] | undefined;
  private nesting: LayoutNesting | undefined;
  private hasHeaders = false;
  private inEntry = false;
  private awaitsClosingBalance = false;

  constructor(
    private readonly sink: EventSink,
    private readonly warnings: Warnings,
    private readonly limits: Limits,
    private readonly validator: MessageValidator | undefined,
    dictionary: SwiftDictionary | undefined,
  ) {
    this.chooser = dictionary?.detailed ? new LayoutChooser(dictionary) : undefined;
    this.nodes = new NodeMaker(warnings, limits, validator instanceof SwiftValidator, dictionary?.detailed === true);
  }

  startMessage({ line, column }: Place, preamble?: string): void {
    if (this.outer.length === 0) {
      this.wanted = this.sink.wanted ?? wantEverything;
      this.open({ name: 'SWIFT', repeats: false, line, column });
    }
    const message: TreeNode = { name: 'Message', repeats: true, line, column };
    if (preamble !== undefined) message.attributes = [{ name: 'preamble', value: preamble }];
    this.open(message);
    this.type = this.variant = undefined;
    this.hasHeaders = false;
    this.repeats = repeatsIn();
  }

  block(id: string, content: string, place: Place): void {
    if (id === '2') this.repeats = repeatsIn((this.type = readHeaderStart(id, content)[1]));
    else if (id === '3' && this.chooser) this.variant = variantOf(content);
    this.validator?.header(id, content, place);
    const children = this.nodes.block(id, content, place);
    const node = { name: `Block${id}`, children, repeats: false, line: place.line, column: place.column };
    this.hasHeaders ||= id < '4';
    this.sink.node(this.noted(node, true));
  }

  startText({ line, column }: Place, inBraces: boolean): void {
    this.open(this.noted({ name: 'Block4', repeats: false, line, column }, inBraces));
    if (this.type !== undefined) this.useLayout(this.type, undefined);
    else if (this.chooser) this.held = [];
  }

  field(tag: string, raw: string, line: number): void {
    if (this.held) {
      if (this.held.push({ tag, raw, line }) === FIELDS_THAT_SHOW_THE_TYPE) this.release();
      return;
    }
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
    const children = this.nodes.field(tag, raw, line, wanted, this.type);
    if (!children) return;
    const isAtTop = this.sequences.length === 0 && !this.nesting;
    const repeats = this.inEntry ? tag !== '61' : isAtTop ? this.repeats(tag) : repeatsByLayout;
    this.sink.node({ name, children, repeats, line, column: 1 });
  }

  endText(line: number, cut: boolean): void {
    this.release();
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

  private release(): void {
    const { held, chooser } = this;
    if (!held || !chooser) return;
    this.held = undefined;
    const { layout, misfits } = chooser.byFields(held);
    if (layout && misfits === 0) this.useLayout(layout.id, layout);
    for (const { tag, raw, line } of held) this.field(tag, raw, line);
  }

  /** Shapes the rest of this block 4 by the layout of a type. */
  private useLayout(type: string, fitting: SwiftMessage | undefined): void {
    // A cover payment is an MT202 with one more sequence, which needs its node even where the flag is missing.
    const layout = this.chooser?.byType(type, type === '202' ? 'COV' : this.variant) ?? fitting;
    if (layout && shapesTree(layout)) this.nesting = new LayoutNesting(layout, this, this.warnings);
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

  open(node: TreeNode): void {
    this.outer.push(this.wanted);
    this.wanted = this.wanted?.child(node.name);
    this.sink.open(node);
  }

  close(): void {
    this.wanted = this.outer.pop();
    this.sink.close();
  }
}
