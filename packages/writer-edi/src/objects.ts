import type { EdiDictionary } from '@transloom/dictionary-model';
import { type ObjectForm, quote, type TreeNode } from '@transloom/stream-core';
import { oneDictionary } from '@transloom/syntax-edi';
import { fromNamed } from '@transloom/syntax-named';
import { directoryOf } from './envelopes/edifact.js';
import { errors } from './errors.js';
import type { EdiWriterOptions } from './options.js';

/** The key that shows what an object is, from the outside in, and the container that it then becomes. */
const CONTAINERS: readonly (readonly [key: string, container: string])[] = [
  ['Interchange', 'Item'],
  ['FHS', 'Item'],
  ['BHS', 'Item'],
  ['ISA', 'Interchange'],
  ['UNB', 'Interchange'],
  ['GS', 'Group'],
  ['UNG', 'Group'],
  ['ST', 'Transaction'],
  ['UNH', 'Message'],
  ['MSH', 'Message'],
  ['Group', 'Item'],
  ['Transaction', 'Item'],
  ['Message', 'Item'],
];

/** How the writer takes objects: a named message, or a message or whole envelope in the shape of records and JSON. */
export function objectForm({ dictionary: given, standard, version }: EdiWriterOptions): ObjectForm {
  const usualVersion = version && (directoryOf(version) ?? version);
  let dictionary: EdiDictionary | undefined;
  return {
    path: 'JSON/Item',
    dateAdvice: 'Give text as the element holds it, such as 20260130.',
    nodes(object, toNode, { limits }): TreeNode[] {
      const container = CONTAINERS.find(([key]) => object[key] !== undefined)?.[1];
      if (container !== undefined) return [toNode(object, container)];
      if (!given) {
        const reason =
          `Expected a message with its ST, UNH or MSH, found the keys ${quote(Object.keys(object).join(', '))}. ` +
          'A message in the named form needs the option "dictionary".';
        throw errors.error('EDI_BAD_NAME', reason);
      }
      dictionary ??= oneDictionary(given);
      const hints = { standard, version: object.$version === undefined ? usualVersion : undefined, limits };
      return [fromNamed(object, dictionary, hints)];
    },
  };
}
