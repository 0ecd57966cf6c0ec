import { type Location, locationOf, textOf, type TreeNode } from '@transloom/stream-core';
import { readHeaderStart, type SwiftValidator, tagOfLine } from '@transloom/syntax-swift';
import { isServiceHeader, type TextNode } from '@transloom/syntax-swift/internal';
import type { BatchOutput } from './batch-output.js';
import { errors } from './errors.js';
import { fieldLocation, isEmptyOnPurpose } from './field-content.js';
import { type FieldMaker, misplaced } from './field-maker.js';
import { checkBraces, checkMapped, hazardInPreamble, partsOf } from './safety.js';
import { TextBlock } from './text-block.js';

const TEXT_BLOCK = 4;

/** Writes one message. With a header block it has braces, and without one it is a bare statement. */
export class MessageWriter {
  /** The latest block, where every trailer counts as 5. */
  private reached = 0;
  private hasHeaders = false;
  /** Block 4 holds lines, or the parts in braces of an acknowledgement. Its first field tells. */
  private form: 'lines' | 'braces' | undefined;
  private type: string | undefined;
  private isService = false;
  /** The open sequences whose 16R waits for a field. */
  private readonly unwritten: { name: string; node: TreeNode }[] = [];
  private lines: TextBlock | undefined;
  private hadBraces = false;
  /** It waits for the message's first block or field. */
  private lead: { text: string; location: Location } | undefined;
  private hasStarted = false;
  /** What a bank sent must go back as it came. A mapping makes its own text, and can do better. */
  private readonly isMapped: boolean;
  private location: Location;

  constructor(
    message: TreeNode,
    private readonly output: BatchOutput,
    private readonly fields: FieldMaker,
    private readonly validator: SwiftValidator | undefined,
    /** Whether a sequence that a mapping leaves empty is left out, as its fields are. */
    private readonly dropsEmptySequences: boolean,
  ) {
    this.location = locationOf(message);
    this.isMapped = !isEmptyOnPurpose(message);
  }

  preamble(text: string, node: TreeNode): void {
    if (text.trim() === '') return;
    if (this.reached > 0) throw misplaced(node, 'the preamble before the blocks');
    const lines = text.replace(/\r\n?/g, '\n');
    const hazard = hazardInPreamble(lines, locationOf(node));
    if (hazard) {
      const before = this.output.hasMessages ? ':20:X\n:86:X\n-\n' : '';
      const parts = partsOf(`${before}${lines}\n:20:X\n`, this.fields.context.limits).slice(before ? 3 : 0);
      if (this.isMapped || parts.length !== 2 || parts[0] !== lines) throw hazard();
      this.fields.warnOfLine('SWIFT_FRAMING_IN_TEXT', locationOf(node));
    }
    this.lead = { text: `${this.lead?.text ?? ''}${lines}\n`, location: locationOf(node) };
  }

  /** Any block but the fourth. */
  block(id: string, node: TreeNode): void {
    const content = id === '1' || id === '2' ? this.fields.header(id, node) : this.fields.subBlocks(node);
    if (content === undefined) return;
    if (Number(id) < TEXT_BLOCK) {
      this.reach(Number(id), node);
      this.hasHeaders = true;
    } else if (this.hasHeaders || (this.reached >= TEXT_BLOCK && !this.isMapped)) this.reached = TEXT_BLOCK + 1;
    else throw misplaced(node, 'Block1 or Block2 in a message that has a trailer');
    if (id === '1') this.isService = isServiceHeader(content);
    else if (id === '2') this.type = readHeaderStart(id, content)[1];
    this.validator?.header(id, content, locationOf(node));
    this.write(`${this.isBare ? '\n' : ''}{${id}:${content}}`, locationOf(node));
  }

  startText(node: TextNode): void {
    this.hadBraces = node.hadBraces === true && !this.lead;
    this.reach(TEXT_BLOCK, node);
  }

  fieldNode(tag: string, node: TreeNode): void {
    if (tagOfLine(`:${tag}:`) === tag && this.form !== 'braces') {
      if (tag === '16R' || tag === '16S') throw misplaced(node, 'a group such as Seq_GENL, which writes 16R and 16S');
      const raw = this.fields.field(tag, node, this.type);
      if (raw !== undefined) this.field(tag, raw, node);
    } else if (this.form !== 'lines' && this.mayStandInBraces(tag)) {
      const hasLines = !this.isService && this.type?.startsWith('0');
      this.write((this.form ? '' : '{4:') + this.fields.subBlock(node, true, hasLines), locationOf(node));
      this.form = 'braces';
    } else throw misplaced(node, 'a field such as F20 or F32A');
  }

  /** The whole text of a block 4 whose parts could not be told apart. */
  rawText(node: TreeNode): void {
    const text = textOf(node);
    if (this.form || this.isMapped || !text.startsWith('{')) throw misplaced(node, 'a field such as F20 or F32A');
    checkBraces(text, true, locationOf(node));
    this.write(`{4:${text}`, locationOf(node));
    this.form = 'braces';
  }

  startSequence(name: string, node: TreeNode): void {
    if (this.dropsEmptySequences && !isEmptyOnPurpose(node)) this.unwritten.push({ name, node });
    else this.field('16R', name, node);
  }

  endSequence(name: string, node: TreeNode): void {
    if (!this.unwritten.pop()) this.field('16S', name, node);
  }

  private field(tag: string, raw: string, node: TreeNode): void {
    if (this.unwritten.length > 0) for (const each of this.unwritten.splice(0)) this.field('16R', each.name, each.node);
    const location = (this.location = fieldLocation(node, tag));
    if (this.form === 'braces') throw misplaced(node, 'a field such as F451 in this acknowledgement');
    if (node.rule !== undefined) checkMapped(raw, location);
    this.validator?.field(tag, raw, location);
    this.lines ??= new TextBlock(
      { write: this.write.bind(this), warnOfLine: this.fields.warnOfLine.bind(this.fields) },
      this.fields.context.limits,
      this.hasHeaders || (this.hadBraces ? undefined : false),
    );
    this.lines.add({ tag, raw, location });
    this.form = 'lines';
  }

  endText(): void {
    if (this.lines) this.lines.flush();
    else if (this.form) this.write('}', this.location);
    else if (this.hasHeaders || this.hadBraces) this.write('{4:\n-}', this.location);
    if (this.form !== 'braces') this.validator?.end({ ...this.location, field: undefined });
  }

  end(): void {
    if (!this.hasStarted) {
      throw errors.error('SWIFT_BAD_TREE', 'This message has no block and no field with a value.', this.location);
    }
    this.validator?.reset();
    this.output.endMessage(!this.isBare, this.lines?.endsBefore ?? 'any');
  }

  private get isBare(): boolean {
    return this.lines?.inBraces === false;
  }

  private mayStandInBraces(tag: string): boolean {
    if (/^\d+$/.test(tag)) return this.hasHeaders || !(this.isMapped || this.lead);
    return !this.isMapped && (this.isService || this.form === 'braces');
  }

  private write(text: string, location: Location): void {
    if (!this.hasStarted) {
      this.output.startMessage(this.isMapped ? undefined : text);
      if (this.lead) this.output.write(this.lead.text, this.lead.location);
    }
    this.hasStarted = true;
    this.output.write(text, location);
  }

  private reach(block: number, node: TreeNode): void {
    if (block <= this.reached) throw misplaced(node, 'each block once, in the order Block1 to Block5');
    this.reached = block;
  }
}
