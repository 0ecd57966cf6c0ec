import {
  type Charset,
  type EventStage,
  isText,
  type Location,
  type Output,
  quote,
  type RunContext,
  TextOutput,
  type TreeNode,
} from '@transloom/stream-core';
import { FirstTimes, type Sharing } from '@transloom/stream-core/internal';
import { commentText, isXmlName, preservesSpace, splitComments } from '@transloom/syntax-xml';
import { errors } from './errors.js';
import { Escaper } from './escaper.js';
import { INLINE, type MarkupOutput, TextMarkup, Utf8Markup } from './markup-output.js';
import { DEFAULT_INDENT, type XmlWriterOptions } from './options.js';
import { declarationOf, doctypeOf, stylesheetOf } from './prolog.js';
import { attributeOf, END_OF_START_TAG, NO_MARKUP, type Tag, tagOf } from './tag-table.js';
import { Tags } from './tags.js';

interface OpenTag {
  node: TreeNode;
  tag: Tag;
  /** Whether layout has been written among its children. */
  indented: boolean;
}

const LONG_TEXT = 64 * 1024;

/** Writes events as XML text. */
export class Serializer implements EventStage {
  /** The root element, once it has come. */
  root: TreeNode | undefined;
  private readonly target: MarkupOutput;
  private readonly escaper: Escaper;
  private readonly tags: Tags;
  private readonly stack: OpenTag[] = [];
  private readonly lineEnd: string;
  private readonly indent: number;
  private readonly warnings = new FirstTimes();
  /** The node being written, for messages. */
  private latest: TreeNode | undefined;
  /** Whether the innermost start tag still lacks its `>`. */
  private tagIsOpen = false;
  /** Comments that wait to learn whether text follows them, in which case layout would change a value. */
  private remarks: string[] = [];
  /** From this depth down there is mixed content, so no layout. */
  private inlineFrom = Infinity;
  private hasStarted = false;

  constructor(
    output: Output,
    private readonly context: RunContext,
    private readonly options: XmlWriterOptions,
    private readonly charset: Charset,
    /** Sees all text before it is encoded. */
    observer?: { add(text: string): void },
  ) {
    const locate = (): Location => this.locate();
    this.escaper = new Escaper(charset, options.controlCharacters === 'escape', locate);
    const copiesBytes = charset.name === 'utf-8' && !observer;
    this.tags = new Tags(this.escaper, options.unusedNamespaces ?? true, locate, copiesBytes);
    this.lineEnd = options.lineEnd ?? '\n';
    this.indent = options.indent ?? DEFAULT_INDENT;
    if (copiesBytes) this.target = new Utf8Markup(output, this.escaper, this.lineEnd);
    else {
      const encoded = new TextOutput(output, charset, locate);
      const write = (text: string): void => {
        observer?.add(text);
        encoded.write(text);
      };
      this.target = new TextMarkup({ write }, this.escaper, this.lineEnd);
    }
  }

  open(node: TreeNode): void {
    const tag = this.startElement(node);
    this.openTag(this.layout(), tag);
    this.stack.push({ node, tag, indented: false });
    this.tagIsOpen = true;
    if (preservesSpace(node)) this.goInline();
  }

  node(node: TreeNode): void {
    const { kind, text, children } = node;
    if (kind) this.special(node);
    else if (children || (text !== undefined && text.length > LONG_TEXT)) {
      this.open(node);
      if (text) this.text(text);
      if (children?.some(hasText)) this.goInline();
      if (children) for (const child of children) this.node(child);
      this.close();
    } else {
      const tag = this.startElement(node);
      const { attributes, plain } = this.tags;
      const indent = this.layout();
      if (plain !== undefined) {
        this.openTag(indent, tag);
        if (text) this.target.leaf(INLINE, tag.afterAttributes, text);
        else this.target.write(this.emptyEnd(tag));
      } else if (!text) this.target.markup(indent, tag.opening, attributes + this.emptyEnd(tag));
      else if (attributes === '') this.target.leaf(indent, tag, text);
      else this.target.markup(indent, tag.opening, `${attributes}>${this.escaper.text(text)}${tag.end.text}`);
      this.tags.leave();
    }
  }

  close(): void {
    if (this.remarks.length > 0) this.writeRemarks(false);
    const depth = this.stack.length;
    const element = this.stack.pop();
    if (!element) return;
    const { tag, indented } = element;
    if (this.tagIsOpen) this.target.write(this.emptyEnd(tag));
    else this.target.markup(indented && depth < this.inlineFrom ? this.indentAt(depth - 1) : INLINE, tag.end, '');
    if (depth === this.inlineFrom) this.inlineFrom = Infinity;
    this.tagIsOpen = false;
    this.tags.leave();
  }

  end(): void {
    if (!this.root) throw errors.error('XML_BAD_TREE', 'There is nothing to write, but XML needs a root element.');
    for (const text of splitComments(this.options.footer)) this.outsideRoot(this.comment(text));
    this.target.write(this.lineEnd);
    this.target.flush();
  }

  pump(): boolean {
    this.target.flush();
    return false;
  }

  share(): Sharing {
    const state = (): string =>
      [this.stack.map(({ indented }) => indented), this.tagIsOpen, this.inlineFrom, this.tags.invented].join();
    return { state: () => (this.remarks.length > 0 ? undefined : state()) };
  }

  private startElement(node: TreeNode): Tag {
    this.latest = node;
    if (this.remarks.length > 0) this.writeRemarks(true);
    const tag = this.tags.enter(node);
    if (this.stack.length > 0) return tag;
    if (this.root) throw this.badTree(`XML has one root element, but ${quote(node.name)} would be a second.`);
    this.outsideRoot(doctypeOf(this.options, tag.name));
    this.root = node;
    return tag;
  }

  /** Writes a start tag up to its `>`. */
  private openTag(indent: number, tag: Tag): void {
    const { attributes, plain } = this.tags;
    this.target.markup(indent, tag.opening, attributes);
    if (plain === undefined) return;
    for (const { name, value } of plain) this.target.leaf(INLINE, attributeOf(tagOf('', name)), value);
  }

  /** Makes way for a child of the innermost element, and gives its indent. */
  private layout(): number {
    this.endStartTag();
    const depth = this.stack.length;
    const parent = depth > 0 ? this.stack[depth - 1] : undefined;
    if (!parent || depth >= this.inlineFrom) return INLINE;
    parent.indented = true;
    return this.indentAt(depth);
  }

  private endStartTag(): void {
    if (this.tagIsOpen) this.target.markup(INLINE, END_OF_START_TAG, '');
    this.tagIsOpen = false;
  }

  private indentAt(depth: number): number {
    return this.lineEnd === '' ? INLINE : depth * this.indent;
  }

  private emptyEnd(tag: Tag): string {
    return this.options.selfClose === false ? `>${tag.end.text}` : '/>';
  }

  private goInline(): void {
    this.inlineFrom = Math.min(this.inlineFrom, this.stack.length);
  }

  private special(node: TreeNode): void {
    const { kind, text = '' } = node;
    this.latest = node;
    if (isText(node)) {
      if (text !== '') this.text(text, kind === 'cdata');
      return;
    }
    const markup = kind === 'comment' ? this.comment(text) : this.instruction(node.name, text);
    if (this.stack.length === 0) this.outsideRoot(markup);
    else if (this.tagIsOpen) this.remarks.push(markup);
    else this.target.markup(this.layout(), NO_MARKUP, markup);
  }

  private writeRemarks(indents: boolean): void {
    this.endStartTag();
    for (const markup of this.remarks) this.target.markup(indents ? this.layout() : INLINE, NO_MARKUP, markup);
    this.remarks = [];
  }

  private text(text: string, asCdata = false): void {
    const parent = this.stack.at(-1);
    if (!parent) throw this.badTree(`XML cannot have the text ${quote(text)} outside its root element.`);
    if (parent.indented && this.lineEnd !== '' && this.stack.length < this.inlineFrom) {
      const reason =
        `The element ${quote(parent.node.name)} has text after children that were already indented. ` +
        'Set the output option "lineEnd" to none if the added white space matters.';
      this.warnOnce('XML_INDENTED_TEXT', reason);
    }
    this.goInline();
    if (this.remarks.length > 0) this.writeRemarks(false);
    this.endStartTag();
    // In slices: escapes can make a long text several times longer than the heap has room for.
    for (let start = 0, end; start < text.length; start = end) {
      end = start + LONG_TEXT + ((text.codePointAt(start + LONG_TEXT - 1) ?? 0) > 0xffff ? 1 : 0);
      const slice = text.slice(start, end);
      this.target.write(asCdata ? this.escaper.cdata(slice) : this.escaper.text(slice));
    }
  }

  private comment(text: string): string {
    const safe = commentText(this.escaper.verbatim(text));
    if (/-(?:-|$)/.test(text)) {
      this.warnOnce('XML_COMMENT_CHANGED', `A comment cannot hold "--" or end in "-", so it became ${quote(safe)}.`);
    }
    return `<!--${safe}-->`;
  }

  private instruction(target: string, body: string): string {
    if (!isXmlName(target) || /^xml$/i.test(target) || body.includes('?>')) {
      throw this.badTree(`XML cannot carry the processing instruction ${quote(`${target} ${body}`)}.`);
    }
    return `<?${target}${body && ' '}${this.escaper.verbatim(body)}?>`;
  }

  /** Writes a line before or after the root, and first what the document starts with. */
  private outsideRoot(markup: string | undefined): void {
    const { options, charset, lineEnd } = this;
    if (!this.hasStarted) {
      this.hasStarted = true;
      if (/^utf-?(?:16|32)/.test(charset.name)) this.target.write('\uFEFF');
      if (options.declaration !== false) this.outsideRoot(declarationOf(charset));
      this.outsideRoot(stylesheetOf(options, this.escaper));
      for (const text of splitComments(options.header)) this.outsideRoot(this.comment(text));
    }
    if (markup !== undefined) this.target.write(this.root ? lineEnd + markup : markup + lineEnd);
  }

  private locate(): Location {
    const { latest } = this;
    const nodes = this.stack.map(({ node }) => node);
    if (latest && latest !== nodes.at(-1)) nodes.push(latest);
    const { line, column } = nodes.findLast((node) => node.line !== undefined) ?? {};
    const rule = nodes.findLast((node) => node.rule !== undefined)?.rule;
    const path = nodes.flatMap((node) => (node.kind ? [] : node.name)).join('/');
    return { line, column, rule, path: rule === undefined && path !== '' ? path : undefined };
  }

  private warnOnce(code: 'XML_INDENTED_TEXT' | 'XML_COMMENT_CHANGED', reason: string): void {
    if (this.warnings.isNew(code)) this.context.warn(errors.diagnostic(code, reason, this.locate()));
  }

  private badTree(reason: string): Error {
    return errors.error('XML_BAD_TREE', reason, this.locate());
  }
}

function hasText(node: TreeNode): boolean {
  return isText(node) && Boolean(node.text);
}
