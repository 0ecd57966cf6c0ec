import type { XmlAttribute, XmlDictionary, XmlElement } from '@transloom/dictionary-model';
import { compact, groupBy } from '@transloom/stream-core/internal';
import { unlessEmpty } from '../importers/shared.js';
import type { XmlNode } from '../xml/parse.js';

function attributesOf(nodes: readonly XmlNode[]): XmlAttribute[] {
  const found = new Map<string, XmlAttribute>();
  for (const node of nodes) {
    for (const written of node.attributes.keys()) {
      const colon = written.indexOf(':');
      const name = written.slice(colon + 1);
      const namespace = colon < 0 ? undefined : node.namespaces.get(written.slice(0, colon));
      found.set(`${name} ${namespace ?? ''}`, compact({ name, namespace }));
    }
  }
  return [...found.values()];
}

/** The elements that these lists of siblings hold, each name once. */
function elementsOf(lists: readonly (readonly XmlNode[])[]): XmlElement[] {
  const groups = groupBy(
    lists.flatMap((list) => list.map((node) => ({ node, list }))),
    ({ node }) => `${node.name} ${node.namespace}`,
  );
  return [...groups.values()].map((places) => {
    const nodes = places.map(({ node }) => node);
    const [first] = nodes as [XmlNode];
    const repeats = places.some(({ list }, index) => list === places[index - 1]?.list);
    const children = unlessEmpty(elementsOf(nodes.map((node) => node.children)));
    return compact({
      name: first.name,
      namespace: first.namespace || undefined,
      max: repeats ? 'unbounded' : undefined,
      mixed: (children && nodes.some(({ text }) => text.trim() !== '')) || undefined,
      attributes: unlessEmpty(attributesOf(nodes)),
      children,
    });
  });
}

/** The structure that sample documents show. It holds none of their values. */
export function inferXml(roots: readonly XmlNode[]): XmlDictionary {
  return { format: 'xml', roots: elementsOf(roots.map((root) => [root])) };
}
