import { mayRepeat, minOf, type SwiftDictionary, type SwiftNode } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { formatOfHeader, formatOfTag, knownTags, tagsOf } from '@transloom/syntax-swift';

const leaves = (names: Iterable<string>): Structure[] => [...new Set(names)].map((name) => ({ name, repeats: false }));

function field(tag: string, repeats: boolean, description?: string): Structure {
  return { name: `F${tag}`, description, repeats, children: leaves(['Raw', ...(formatOfTag(tag)?.names ?? [])]) };
}

const entry = (): Structure => ({
  name: 'Entry',
  repeats: true,
  children: [field('61', false, 'Statement line'), field('86', true, 'Information'), field('NS', true)],
});

/** Joins the structures that share a name. Within one message, two places for a name mean that it repeats. */
function merge(structures: readonly Structure[], oneMessage: boolean): Structure[] {
  const byName = new Map<string, Structure>();
  for (const next of structures) {
    const first = byName.get(next.name);
    const children = first && merge([...(first.children ?? []), ...(next.children ?? [])], false);
    byName.set(next.name, first ? { ...first, repeats: oneMessage || first.repeats || next.repeats, children } : next);
  }
  return [...byName.values()];
}

function structuresOf(nodes: readonly SwiftNode[], inRepeat: boolean): Structure[] {
  return nodes.flatMap((node) => {
    const repeats = inRepeat || mayRepeat(node);
    if (node.kind === 'field') {
      // Many banks still number a statement in field 28, which 28C replaced.
      const tags = tagsOf(node).flatMap((tag) => (tag === '28C' ? [tag, '28'] : tag));
      return node.id === '61' ? entry() : [...new Set(tags)].map((tag) => field(tag, repeats, node.name));
    }
    if (node.block === undefined) return node.node === 'Entry' ? entry() : structuresOf(node.children, repeats);
    const children = merge(structuresOf(node.children, false), true);
    return { name: `Seq_${node.block}`, description: node.name, repeats: true, required: minOf(node) > 0, children };
  });
}

function textBlock(dictionary: SwiftDictionary | undefined): Structure {
  const children = dictionary
    ? dictionary.messages.flatMap((message) => merge(structuresOf(message.children, false), true))
    : knownTags.map((tag) => (tag === '61' ? entry() : field(tag, true)));
  const acknowledgement = ['177', '451', '405', '108'].map((tag) => field(tag, false));
  return {
    name: 'Block4',
    repeats: false,
    children: merge([...children, ...acknowledgement], false),
    open: !dictionary,
  };
}

/** The tree that the reader gives for a dictionary's messages, or without one for any message. */
export function swiftStructure(dictionary?: SwiftDictionary): Structure {
  const block = (id: string, children: Structure[], open: boolean): Structure => ({
    name: `Block${id}`,
    repeats: false,
    children,
    open,
  });
  const message: Structure = {
    name: 'Message',
    repeats: true,
    attributes: leaves(['preamble']),
    children: [
      block('1', leaves(['Raw', ...formatOfHeader('1').names]), false),
      block('2', leaves(['Raw', ...formatOfHeader('2', 'I').names, ...formatOfHeader('2', 'O').names]), false),
      block(
        '3',
        ['103', '108', '111', '113', '119', '121'].map((tag) => field(tag, false)),
        true,
      ),
      textBlock(dictionary),
      block('5', leaves(['MAC', 'CHK', 'TNG', 'PDE']), true),
      block('S', [], true),
    ],
  };
  return { name: 'SWIFT', repeats: false, children: [message] };
}
