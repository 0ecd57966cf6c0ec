import type { XmlContent, XmlElement } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';

/** An element without its counts. */
export type Declared = Omit<XmlElement, 'usage' | 'min' | 'max'>;

interface Counted {
  element: Declared;
  min: number;
  max: number;
}

/** What a part of a content model allows: each local name once, with its total counts. */
export interface Model {
  elements: ReadonlyMap<string, Counted>;
  ordered: boolean;
  open: boolean;
}

/** Content with no elements. */
export const EMPTY: Model = { elements: new Map(), ordered: true, open: false };
/** Content that rules nothing out. */
export const ANYTHING: Model = { elements: new Map(), ordered: false, open: true };

/** The content that one element makes. */
export function single(element: Declared): Model {
  return { ...EMPTY, elements: new Map([[element.name, { element, min: 1, max: 1 }]]) };
}

/** A model that stands between `min` and `max` times. Going round again undoes the order of its names. */
export function repeated(model: Model, min: number, max: number): Model {
  if (max === 0) return EMPTY;
  if (min === 1 && max === 1) return model;
  const elements = new Map<string, Counted>();
  for (const [name, each] of model.elements) elements.set(name, { ...each, min: each.min * min, max: each.max * max });
  return { elements, open: model.open, ordered: model.ordered && (max === 1 || elements.size <= 1) };
}

/** Paths go by local name, so two different elements of one name become one about which nothing is ruled out. */
function unify(first: Declared, second: Declared): Declared {
  const namespace = first.namespace === second.namespace ? first.namespace : undefined;
  const isAlike = first.ref === second.ref && first.dataType === second.dataType && first.open === second.open;
  return isAlike ? { ...first, namespace } : { name: first.name, namespace, open: true };
}

/** All of the parts in turn (`sequence`), in any order (`all`), or one of them (`choice`). */
export function combined(kind: 'sequence' | 'all' | 'choice', parts: readonly Model[]): Model {
  const elements = new Map<string, Counted>();
  const uses = new Map<string, number>();
  let ordered = kind !== 'all' && parts.every((part) => part.ordered);
  for (const part of parts) {
    for (const [name, later] of part.elements) {
      const earlier = elements.get(name);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      if (!earlier) {
        elements.set(name, later);
        continue;
      }
      ordered = false;
      const min = kind === 'choice' ? Math.min(earlier.min, later.min) : earlier.min + later.min;
      const max = kind === 'choice' ? Math.max(earlier.max, later.max) : earlier.max + later.max;
      elements.set(name, { element: unify(earlier.element, later.element), min, max });
    }
  }
  if (kind === 'choice') {
    for (const [name, each] of elements) if (uses.get(name) !== parts.length) elements.set(name, { ...each, min: 0 });
  }
  return { elements, ordered, open: parts.some((part) => part.open) };
}

/** A model in the terms of a dictionary. */
export function contentOf({ elements, ordered, open }: Model): XmlContent {
  const children = [...elements.values()].map(({ element, min, max }) =>
    compact<XmlElement>({
      ...element,
      usage: min > 0 ? 'required' : undefined,
      min: min > 1 ? Math.min(min, Number.MAX_SAFE_INTEGER) : undefined,
      max: max > Number.MAX_SAFE_INTEGER ? 'unbounded' : max > 1 ? max : undefined,
    }),
  );
  const hasChildren = children.length > 0;
  return compact({
    children: hasChildren ? children : undefined,
    ordered: (hasChildren && ordered) || undefined,
    open: open || undefined,
  });
}
