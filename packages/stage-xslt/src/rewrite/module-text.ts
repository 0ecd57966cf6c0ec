import { isText, type TreeNode } from '@transloom/stream-core';
import { prefixedName } from '@transloom/stream-core/internal';
import { rewriteExpression, rewriteValueTemplate, through } from './expressions.js';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';

const EXPRESSIONS = ['select', 'test', 'match', 'use', 'value', 'count', 'from', 'group-by', 'group-adjacent'];
/** The instructions whose other attributes may hold expressions in braces. */
const WITH_VALUE_TEMPLATES = ['element', 'attribute', 'processing-instruction', 'number', 'sort'];

/** What an element takes from those around it. */
interface Scope {
  isVersion1: boolean;
  expandsText: boolean;
}

export function attributeOf({ attributes = [] }: TreeNode, name: string, namespace = ''): string | undefined {
  return attributes.find((each) => each.name === name && (each.namespace ?? '') === namespace)?.value;
}

export const isYes = (value = ''): boolean => ['yes', 'true', '1'].includes(value.trim());

export const referenceTo = (character: string): string => `&#${character.codePointAt(0)};`;

function scopeOf(node: TreeNode, outer: Scope): Scope {
  const namespace = node.namespace === XSLT ? '' : XSLT;
  const version = attributeOf(node, 'version', namespace);
  const expands = attributeOf(node, 'expand-text', namespace);
  return {
    isVersion1: version === undefined ? outer.isVersion1 : Number(version) < 2,
    expandsText: expands === undefined ? outer.expandsText : isYes(expands),
  };
}

function rewriteInstruction(node: TreeNode, name: string, value: string, isVersion1: boolean): string {
  if (!EXPRESSIONS.includes(name))
    return WITH_VALUE_TEMPLATES.includes(node.name) ? rewriteValueTemplate(value, isVersion1) : value;
  // What is computed while compiling cannot call a style sheet's functions.
  if (isYes(attributeOf(node, 'static'))) return value;
  const expression = rewriteExpression(value, isVersion1);
  if (!isVersion1 || !['select', 'use'].includes(name)) return expression;
  if (node.name === 'copy-of') return through('copy', expression);
  const takesText =
    node.name === 'sort'
      ? attributeOf(node, 'data-type') !== 'number'
      : ['value-of', 'key', 'attribute', 'comment', 'message'].includes(node.name);
  return takesText ? through('spell', expression) : expression;
}

/** Writes a module with its expressions rewritten, and each element in the line that it had, for the engine's messages. */
class ModuleWriter {
  text = '';
  private line = 1;

  constructor(private readonly addition: string) {}

  /** `scope` is absent in the user's own data at the top level, which holds no expressions. */
  element(node: TreeNode, outer: Scope | undefined, isRoot = false): void {
    const scope = outer && scopeOf(node, outer);
    this.write(`<${prefixedName(node)}${'\n'.repeat(Math.max(0, (node.line ?? 0) - this.line))}`);
    for (const { prefix, uri } of node.namespaces ?? []) this.attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri);
    for (const attribute of node.attributes ?? []) {
      const { name, namespace } = attribute;
      let { value } = attribute;
      if (scope && node.namespace !== XSLT && namespace !== XSLT) value = rewriteValueTemplate(value, scope.isVersion1);
      else if (scope && !namespace) value = rewriteInstruction(node, name, value, scope.isVersion1);
      this.attribute(prefixedName(attribute), value);
    }
    this.write('>');
    this.content(node.text, scope);
    for (const child of node.children ?? []) {
      if (!child.kind) this.element(child, isRoot && child.namespace !== XSLT ? undefined : scope);
      else if (isText(child)) this.content(child.text, scope);
    }
    this.write(`${isRoot ? this.addition : ''}</${prefixedName(node)}>`);
  }

  private attribute(name: string, value: string): void {
    this.write(` ${name}="${value.replace(/[&<>"\t\r\n]/g, referenceTo)}"`);
  }

  private content(text = '', scope?: Scope): void {
    const rewritten = scope?.expandsText ? rewriteValueTemplate(text, scope.isVersion1) : text;
    this.write(rewritten.replace(/[&<>\r]/g, referenceTo));
  }

  private write(text: string): void {
    this.text += text;
    this.line += text.split('\n').length - 1;
  }
}

/** A module that is only a result element, as the style sheet that it stands for. */
function inFull(root: TreeNode): TreeNode {
  const version = attributeOf(root, 'version', XSLT);
  const prefix = root.attributes?.find(({ namespace }) => namespace === XSLT)?.prefix;
  if (root.namespace === XSLT || version === undefined || prefix === undefined) return root;
  const instruction = { namespace: XSLT, prefix };
  const template = { ...instruction, name: 'template', attributes: [{ name: 'match', value: '/' }], children: [root] };
  return {
    ...instruction,
    name: 'stylesheet',
    namespaces: [{ prefix, uri: XSLT }],
    attributes: [{ name: 'version', value: version }],
    children: [template],
  };
}

/** The text of a module for the engine, with `addition` as its last declarations. */
export function moduleText(root: TreeNode, addition = ''): string {
  const writer = new ModuleWriter(addition);
  writer.element(inFull(root), { isVersion1: false, expandsText: false }, true);
  return writer.text;
}
