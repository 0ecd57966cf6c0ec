import { limitError, quote, type RunContext, textOf, type TreeNode } from '@transloom/stream-core';
import {
  composite,
  partName,
  PAYLOAD_POSITIONS,
  SEPARATORS_IN_TEXT,
  trimValues,
  type Value,
} from '@transloom/syntax-edi';
import { backslashMarker, LITERAL_BACKSLASHES, LiteralsRead } from '@transloom/syntax-edi/internal';
import { Draft } from './draft.js';
import { errors } from './errors.js';
import { withoutExponent } from './typed-numbers.js';

const DIGIT_0 = 0x30;
const UNDERSCORE = 0x5f;
const MOST_DIGITS = 6;

/** The position that a name ends in from `start` on, or 0. Only the reader's own spelling counts: `03`, `100`. */
function positionIn(name: string, start: number): number {
  const digits = name.length - start;
  if (digits < 2 || digits > MOST_DIGITS || (digits > 2 && name.charCodeAt(start) === DIGIT_0)) return 0;
  let position = 0;
  for (let at = start; at < name.length; at++) {
    const digit = name.charCodeAt(at) - DIGIT_0;
    if (digit < 0 || digit > 9) return 0;
    position = position * 10 + digit;
  }
  return position;
}

/** Puts the children of segment nodes in the places that their names give, whatever their order. */
export class ElementPlacer {
  private decimalMark = '.';
  private marker: ReturnType<typeof backslashMarker>;
  private hasWarned = false;

  constructor(
    /** How deep elements nest: 2 with subcomponents. */
    private readonly deepest: number,
    private readonly context: RunContext,
    private readonly keepsFormatting: boolean,
  ) {}

  /** `decimalMark` is for values that are typed as numbers. Text keeps its own. */
  place(node: TreeNode, place: Pick<TreeNode, 'line' | 'column' | 'rule'>, decimalMark: string): Draft {
    this.decimalMark = decimalMark;
    const { name: tag, children = [] } = node;
    const draft = new Draft(tag, place, children);
    this.marker = node.attributes && backslashMarker(node);
    this.rejectAttributes(draft, node);
    this.rejectText(draft, node);
    let hasEmpty = false;
    for (const child of children) {
      if (child.kind) continue;
      const position = this.positionOf(draft, child, node, 0);
      const value = this.valueOf(draft, child, position, 0);
      hasEmpty ||= value === '';
      draft.repetitions(position).push(value);
    }
    if (hasEmpty)
      for (let position = draft.fields().length; position > 0; position--) trimValues(draft.repetitions(position));
    return draft;
  }

  private valueOf(draft: Draft, node: TreeNode, element: number, depth: number): Value {
    if (node.attributes) this.rejectAttributes(draft, node, element);
    if (!node.children?.some((child) => !child.kind)) {
      const text = textOf(node);
      if (node.type === 'number') return withoutExponent(text).replace('.', this.decimalMark);
      return this.deepest > 1 && text.includes('\\') ? this.marked(draft, node, element, text) : text;
    }
    this.rejectText(draft, node, element);
    const parts: Value[] = [];
    for (const child of node.children) {
      if (child.kind) continue;
      const position = this.positionOf(draft, child, node, depth + 1, element);
      const value = this.valueOf(draft, child, element, depth + 1);
      while (parts.length < position) parts.push('');
      if (value === '') continue;
      if (parts[position - 1] !== '') {
        const reason = `${child.name} comes twice in one ${node.name}. Only a whole element can repeat.`;
        throw errors.error('EDI_BAD_CONTENT', reason, draft.locate(element, child));
      }
      parts[position - 1] = value;
    }
    return composite(parts);
  }

  /** An HL7 value in which the backslashes that were read as text are marked so. */
  private marked(draft: Draft, node: TreeNode, element: number, text: string): string {
    if (this.marker) return this.marker(node.name, text);
    if (node.rule === undefined || !this.keepsFormatting) return text;
    const literals = LiteralsRead.of(this.context);
    const copy = literals.markedCopy(text);
    const escape = copy === undefined && !this.hasWarned ? literals.doubtfulIn(text) : undefined;
    if (escape !== undefined) {
      this.hasWarned = true;
      const reason =
        `This value is written with ${escape} as a formatting escape, but the input also had that as plain text. ` +
        'To write every backslash as text, set the option "formattingEscapes" to false.';
      this.context.warn(errors.diagnostic('EDI_ESCAPE_IN_DOUBT', reason, draft.locate(element, node)));
    }
    return copy ?? text;
  }

  private positionOf(
    draft: Draft,
    child: TreeNode,
    { name: parent }: TreeNode,
    depth: number,
    element?: number,
  ): number {
    const { name } = child;
    const isBelow =
      depth <= this.deepest &&
      name.startsWith(parent) &&
      (depth === 0 || name.charCodeAt(parent.length) === UNDERSCORE);
    const position = isBelow ? positionIn(name, parent.length + Math.sign(depth)) : 0;
    if (position > this.context.limits.fields)
      throw limitError(this.context.limits, 'fields', `The position of ${name}`, draft.locate(element, child));
    if (position > 0) return position;
    const prefix = depth === 0 ? parent : `${parent}_`;
    const expected =
      depth > this.deepest ? 'can hold only text' : `holds ${partName(prefix, 1)}, ${partName(prefix, 2)} and so on`;
    throw errors.error(
      'EDI_BAD_NAME',
      `${quote(name)} has no place in ${parent}, which ${expected}.`,
      draft.locate(element, child),
    );
  }

  private rejectText(draft: Draft, node: TreeNode, element?: number): void {
    const text = textOf(node).trim();
    if (text === '') return;
    const first = partName(element === undefined ? node.name : `${node.name}_`, 1);
    const reason = `${node.name} holds the text ${quote(text)} outside its parts. Put it into one, such as ${first}.`;
    throw errors.error('EDI_BAD_CONTENT', reason, draft.locate(element, node));
  }

  private rejectAttributes(draft: Draft, node: TreeNode, element?: number): void {
    for (const { name, value } of node.attributes ?? []) {
      const isPayload = element !== undefined && element === PAYLOAD_POSITIONS.get(draft.tag);
      if (isPayload && name === 'encoding' && value === 'base64') draft.base64 = true;
      else if (element === undefined && name === SEPARATORS_IN_TEXT.name)
        draft.separatorsInText = value === SEPARATORS_IN_TEXT.value;
      else if (element !== undefined || name !== LITERAL_BACKSLASHES) {
        const reason = `EDI has no place for the attribute ${quote(name)} of ${node.name}. Make it an element.`;
        throw errors.error('EDI_BAD_CONTENT', reason, draft.locate(element, node));
      }
    }
  }
}
