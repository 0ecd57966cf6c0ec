import type { XmlAttribute, XmlDictionary, XmlElement } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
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
  const groups = new Map<
    string,
    { first: XmlNode; nodes: XmlNode[]; lastList: readonly XmlNode[]; repeats: boolean }
  >();
  for (const list of lists) {
    for (const node of list) {
      const key = `${node.name} ${node.namespace}`;
      const group = groups.get(key) ?? { first: node, nodes: [], lastList: [], repeats: false };
      group.repeats ||= group.lastList === list;
      group.lastList = list;
      group.nodes.push(node);
      groups.set(key, group);
    }
  }
  return [...groups.values()].map(({ first, nodes, repeats }) => {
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
