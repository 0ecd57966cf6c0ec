import { type Location, locationOf, quote, type RunContext, textOf, type TreeNode } from '@transloom/stream-core';
import { elementsOf, FirstTimes } from '@transloom/stream-core/internal';
import { type FieldFormat, formatOfHeader, readHeaderStart } from '@transloom/syntax-swift';
import { detailedFormatOf, detailsOfTag } from '@transloom/syntax-swift/internal';
import { errors } from './errors.js';
import { contentOf, type FieldContent, fieldLocation, isEmptyOnPurpose } from './field-content.js';
import { addComposed, checkDetails, takeDetails } from './field-details.js';
import { buildFieldText, checkAgainstRaw } from './field-text.js';
import { checkBraces, MISLEADING, type Misleading } from './safety.js';

const STATEMENT_LINE_DEFAULTS = { Reference: 'NONREF' };
const BASIC_HEADER_DEFAULTS = { ApplicationId: 'F', ServiceId: '01', SessionNumber: '0000', SequenceNumber: '000000' };

/** Makes the text of fields and of blocks from their nodes. `undefined` means that the node holds nothing. */
export class FieldMaker {
  private readonly warnedFields = new Set<string | undefined>();
  private readonly warnedCodes = new FirstTimes();

  /** A validator reports as faults what this would otherwise warn of. */
  constructor(
    readonly context: RunContext,
    private readonly validating: boolean,
  ) {}

  /** It takes whatever any dictionary reads, so that a tree is written back without naming one. */
  field(tag: string, node: TreeNode, type: string | undefined): string | undefined {
    const format = detailedFormatOf(tag, type);
    const content = contentOf(node, tag, () => format);
    const details = detailsOfTag(tag);
    const given = details && takeDetails(details, content.components);
    if (!details || !given) return this.text(tag, format, content);
    if (content.raw === undefined) addComposed(details, given, content.components);
    const raw = this.text(tag, format, content) ?? '';
    checkDetails(details, given, raw, content.refuse);
    return raw;
  }

  private text(tag: string, format: FieldFormat | undefined, content: FieldContent): string | undefined {
    const { raw, components, refuse } = content;
    // Field 15 opens a sequence, and is always empty.
    if (components.size === 0) return raw ?? (/^15[A-Z]$/.test(tag) ? '' : undefined);
    if (!format) return refuse(`The format of this field is not known, so it has no components. Give its Raw alone.`);
    if (raw === undefined) return this.build(format, content, tag === '61' ? STATEMENT_LINE_DEFAULTS : {});
    checkAgainstRaw(format, components, format.read(raw)?.values ?? [], refuse);
    return raw;
  }

  /** Warns, once in a run, of a line that reads back here but may mislead other programs. */
  warnOfLine(code: Misleading, location: Location): void {
    if (this.warnedCodes.isNew(code)) this.context.warn(errors.diagnostic(code, MISLEADING[code][1], location));
  }

  /** Block 1 or 2. */
  header(id: '1' | '2', node: TreeNode): string | undefined {
    const content = contentOf(node, node.name, () => formatOfHeader(id));
    const { components, refuse, location } = content;
    const direction = content.raw?.[0] ?? components.get('Direction') ?? (components.has('SenderAddress') ? 'O' : 'I');
    const format = formatOfHeader(id, direction);
    let { raw } = content;
    if (raw !== undefined) {
      checkAgainstRaw(format, components, format.read(raw)?.values ?? readHeaderStart(id, raw), refuse);
    } else if (components.size > 0) {
      if (id === '2' && !/^[IO]$/.test(direction)) refuse(`Expected I or O as Direction, found ${quote(direction)}.`);
      raw = this.build(format, content, id === '1' ? BASIC_HEADER_DEFAULTS : { Direction: direction });
    }
    if (raw !== undefined) this.checkPart(raw, false, location);
    return raw;
  }

  /** Block 3, or a trailer. */
  subBlocks(node: TreeNode): string | undefined {
    const children = elementsOf(node);
    const location = fieldLocation(node, node.name);
    const [raw] = children.length === 0 ? [node] : children.filter(({ name }) => name === 'Raw');
    const parts = children.map((child) => (child === raw ? '' : this.subBlock(child))).join('');
    const text = raw ? textOf(raw).trim() : '';
    if (text !== '' ? parts !== '' : textOf(node).trim() !== '') {
      throw errors.error(
        'SWIFT_BAD_TREE',
        'This block has both a whole text and parts. Give one or the other.',
        location,
      );
    }
    checkBraces(text, true, location);
    if (text.includes('{1:')) checkBraces(text, false, location);
    return text + parts || (isEmptyOnPurpose(node) ? '' : undefined);
  }

  /** One part in braces, such as `{108:REF}`, or `''`. The parts of a service message may hold further blocks. */
  subBlock(node: TreeNode, nested = false, hasLines = false): string {
    const [, tag = node.name] = /^F(\d+)$/.exec(node.name) ?? [];
    const { raw, components, location, refuse } = contentOf(node, tag, () => undefined);
    if (!/^\w{1,8}$/.test(tag) || (tag === '1' && !nested)) throw misplaced(node, 'a name such as F108 or CHK');
    if (components.size > 0) refuse('A part of a block has no components. Give its Raw alone.');
    // Trailers such as TNG say all by being there.
    if (raw === undefined && !isEmptyOnPurpose(node) && !/^(?:TNG|DLM|SAC)$/.test(tag)) return '';
    this.checkPart((hasLines ? raw?.replaceAll('\n', '') : raw) ?? '', nested, location);
    return `{${tag}:${raw ?? ''}}`;
  }

  private checkPart(text: string, nested: boolean, location: Location): void {
    checkBraces(text, nested, location);
    if (!nested && /[{\p{Cc}]/u.test(text)) this.warnOfLine('SWIFT_FRAMING_IN_TEXT', location);
  }

  private build(format: FieldFormat, content: FieldContent, defaults: Record<string, string>): string {
    const raw = buildFieldText(format, content.components, defaults, content.refuse);
    if (!this.validating) this.warnIfNotStandard(format, raw, content.location);
    return raw;
  }

  private warnIfNotStandard(format: FieldFormat, raw: string, location: Location): void {
    const flaw = this.warnedFields.has(location.field) ? undefined : format.check(raw);
    if (flaw === undefined) return;
    this.warnedFields.add(location.field);
    const reason = `${flaw} It is written as it is, but the SWIFT network would refuse it.`;
    this.context.warn(errors.diagnostic('SWIFT_NOT_STANDARD', reason, location));
  }
}

/** The error for a node that cannot stand where it does. */
export function misplaced(node: TreeNode, expected: string): Error {
  const found = node.kind ? `the text ${quote(node.text?.trim() ?? '')}` : quote(node.name);
  return errors.error('SWIFT_BAD_TREE', `Expected ${expected}, found ${found}.`, locationOf(node));
}
