import { didYouMean, quote, type Structure } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { mayRepeat } from './occurrence.js';
import type { XmlAttribute, XmlDictionary, XmlElement } from './types/xml.js';

function leafOf(item: XmlAttribute | XmlElement, repeats: boolean, required: boolean): Structure {
  const { name, namespace, description, valueType, example } = item;
  return compact({ name, repeats, required: required || undefined, namespace, description, type: valueType, example });
}

/** What an XML document can hold, from the root of that name, or else from the first root. */
export function xmlDictionaryStructure(dictionary: XmlDictionary, rootName?: string): Structure {
  const types = new Map(dictionary.types?.map((type) => [type.key, type]));
  const views = new Map<readonly XmlElement[], Structure[]>();

  function viewOf(use: XmlElement): Structure {
    const type = use.ref === undefined ? undefined : types.get(use.ref);
    if (use.ref !== undefined && !type) {
      throw errors.error('DICTIONARY_INVALID', `The type ${quote(use.ref)} is not defined.`, { path: use.name });
    }
    const element: XmlElement = { ...type, ...compact(use) };
    const view = leafOf(element, mayRepeat(element), element.usage === 'required');
    if (element.attributes) view.attributes = element.attributes.map((a) => leafOf(a, false, a.required === true));
    if (element.ordered) view.ordered = true;
    if (element.open) view.open = true;
    if (element.children) {
      view.children = views.get(element.children) ?? [];
      views.set(element.children, view.children);
    }
    return view;
  }

  const root = dictionary.roots.find(({ name }) => rootName === undefined || name === rootName);
  if (!root) {
    const advice = didYouMean(
      rootName ?? '',
      dictionary.roots.map(({ name }) => name),
    );
    throw errors.error('DICTIONARY_INVALID', `The dictionary has no root element ${quote(rootName ?? '')}.${advice}`);
  }
  const view = { ...viewOf(root), repeats: false };
  // The map grows while it is walked, so a deep or recursive schema needs no stack.
  for (const [elements, children] of views) for (const element of elements) children.push(viewOf(element));
  return view;
}
