import type { Markup } from './document.js';
import { withoutBlanks } from './element-values.js';
import { entryOf, type Layout, PROJECT } from './layout.js';
import type { XmlElement } from './xml-element.js';

// The markup of `<Parameter name="Trim"/>` is kept under `Project/Template/.../Input/Parameter=Trim`.
const ROOT = 'Project';

function pathsOfChildren(parent: XmlElement, layout: Layout, path: string): [XmlElement, Layout, string][] {
  const used = new Map<string, number>();
  return parent.children.flatMap((child) => {
    const childLayout = entryOf(layout.children, child.name);
    // A rule carries its own markup, because rules move.
    if (!childLayout || child.name === 'MapRule') return [];
    const key = childLayout.key && encodeURIComponent(child.attributes.get(childLayout.key) ?? '');
    const step = key === undefined ? child.name : `${child.name}=${key}`;
    const earlier = used.get(step) ?? 0;
    used.set(step, earlier + 1);
    return [[child, childLayout, `${path}/${step}${earlier > 0 ? `#${earlier}` : ''}`]];
  });
}

/** An element's markup, if it has any. */
export function markupOf(element: XmlElement): Markup | undefined {
  const markup = withoutBlanks(element.markup ?? {});
  return Object.keys(markup).length > 0 ? markup : undefined;
}

/** The markup of every element but the rules. The root and empty elements are listed even when they have none. */
export function collectMarkup(project: XmlElement): Record<string, Markup> {
  const all: Record<string, Markup> = {};
  const visit = (element: XmlElement, layout: Layout, path: string): void => {
    const markup = markupOf(element);
    const isEmpty = !layout.repeats && element.children.length === 0 && element.text.trim() === '';
    if (markup ?? (isEmpty || path === ROOT)) all[path] = markup ?? {};
    for (const child of pathsOfChildren(element, layout, path)) visit(...child);
  };
  visit(project, PROJECT, ROOT);
  return all;
}

/**
 * Puts markup back on the elements, and drops the empty ones that the file did not have. The comments of an element
 * that is gone move to the end of its nearest ancestor.
 */
export function applyMarkup(project: XmlElement, all: Readonly<Record<string, Markup>>): void {
  const elements = new Map<string, XmlElement>();
  const index = (element: XmlElement, layout: Layout, path: string): void => {
    elements.set(path, element);
    element.markup = entryOf(all, path);
    for (const child of pathsOfChildren(element, layout, path)) index(...child);
  };
  index(project, PROJECT, ROOT);

  for (const [path, { comments = [], closingComments = [] }] of Object.entries(all)) {
    if (elements.has(path) || comments.length + closingComments.length === 0) continue;
    const steps = path.split('/');
    while (steps.length > 0 && !elements.has(steps.join('/'))) steps.pop();
    const heir = elements.get(steps.join('/')) ?? project;
    const inherited = [...comments, ...closingComments, ...(heir.markup?.closingComments ?? [])];
    heir.markup = { ...heir.markup, closingComments: inherited };
  }

  const prune = (element: XmlElement, layout: Layout | undefined): boolean => {
    element.children = element.children.filter((child) => prune(child, entryOf(layout?.children, child.name)));
    const { markup, attributes, children, text } = element;
    return layout?.repeats === true || markup !== undefined || attributes.size + children.length + text.length > 0;
  };
  prune(project, PROJECT);
}
