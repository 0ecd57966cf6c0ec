import type { SwiftDictionary } from '@transloom/dictionary-model';
import { swiftStructure } from '@transloom/reader-swift';
import type { Structure } from '@transloom/stream-core';

const FIELD = /^F\d\d/;

/** One structure, with the titles that all its namesakes in `each` agree on. */
function agreed(whole: Structure, each: readonly Structure[], siblings: readonly Structure[]): Structure {
  const { name, children } = whole;
  const [title, another] = new Set(each.map(({ description }) => description));
  const hasOptions =
    FIELD.test(name) && siblings.some((other) => other !== whole && other.name.startsWith(name.slice(0, 3)));
  const description =
    title === undefined || another !== undefined ? undefined : `${title} ${hasOptions ? name.slice(3) : ''}`.trim();
  const inner = each.flatMap((one) => one.children ?? []);
  return {
    ...whole,
    // As in EDI, a list has a plural key.
    description: name === 'Entry' ? 'Entries' : description,
    children: children?.map((child) =>
      agreed(
        child,
        inner.filter((other) => other.name === child.name),
        children,
      ),
    ),
  };
}

/**
 * The tree of a dictionary's messages. A statement need not say its type, so one shape serves them all, and a tag that
 * means different things in them has no title. Titles end in the option letter where a field has several.
 */
export function namedSwiftStructure(dictionary: SwiftDictionary): Structure {
  const each = dictionary.messages.map((message) => swiftStructure({ ...dictionary, messages: [message] }));
  return agreed(swiftStructure(dictionary), each, []);
}
