import { mayRepeat, minOf, type SwiftDictionary, type SwiftNode } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { formatOfHeader, formatOfTag, knownTags, tagsOf } from '@transloom/syntax-swift';
import { detailedFormatOf, detailsOfTag } from '@transloom/syntax-swift/internal';

const leaves = (names: Iterable<string>): Structure[] => [...new Set(names)].map((name) => ({ name, repeats: false }));

/** What decides a field's components: whether its dictionary is detailed, and its message type. */
interface Scope {
  detailed?: boolean;
  type?: string;
}

function field(tag: string, repeats: boolean, { detailed, type }: Scope = {}, description?: string): Structure {
  const parts = detailed ? [detailedFormatOf(tag, type), detailsOfTag(tag)] : [formatOfTag(tag)];
  const children = leaves(['Raw', ...parts.flatMap((part) => part?.names ?? [])]);
  return { name: `F${tag}`, description, repeats, children };
}

const entry = (scope?: Scope): Structure => ({
  name: 'Entry',
  repeats: true,
  children: [field('61', false, scope, 'Statement line'), field('86', true, scope, 'Information'), field('NS', true)],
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

function structuresOf(nodes: readonly SwiftNode[], inRepeat: boolean, scope: Scope): Structure[] {
  return nodes.flatMap((node) => {
    const repeats = inRepeat || mayRepeat(node);
    if (node.kind === 'field') {
      // Many banks still number a statement in field 28, which 28C replaced.
      const tags = tagsOf(node).flatMap((tag) => (tag === '28C' ? [tag, '28'] : tag));
      return node.id === '61' ? entry(scope) : [...new Set(tags)].map((tag) => field(tag, repeats, scope, node.name));
    }
    if (node.block === undefined && node.node === 'Entry') return entry(scope);
    const name = node.block === undefined ? scope.detailed && node.node : `Seq_${node.block}`;
    if (!name) return structuresOf(node.children, repeats, scope);
    const children = childStructures(node.children, scope);
    return {
      name,
      description: node.name,
      repeats: repeats || node.block !== undefined,
      required: minOf(node) > 0,
      children,
    };
  });
}

/** The children of block 4, or of a sequence's node. */
export function childStructures(nodes: readonly SwiftNode[], scope: Scope): Structure[] {
  return merge(structuresOf(nodes, false, scope), true);
}

function textBlock(dictionary: SwiftDictionary | undefined): Structure {
  const children = dictionary
    ? dictionary.messages.flatMap(({ id, children }) =>
        childStructures(children, { detailed: dictionary.detailed, type: id }),
      )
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
