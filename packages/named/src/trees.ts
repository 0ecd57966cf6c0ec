import type { EdiStandard } from '@transloom/dictionary-model';
import {
  checkStageOptions,
  eventsToTree,
  type OptionTable,
  type Processor,
  runStagesSync,
  type TreeNode,
} from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import { DocumentEvents, Namer } from '@transloom/syntax-named';
import { formOf } from './forms.js';
import { optionTable, resolveOptions } from './options.js';
import { ObjectBuilder } from './records/objects.js';
import type { NamedObject, NamedOptions } from './types.js';

interface FromNamedOptions extends Pick<NamedOptions, 'dictionary' | 'limits'> {
  /** For an EDI document that has no `$standard`. */
  standard?: EdiStandard;
}

const fromNamedTable: OptionTable = {
  dictionary: optionTable.dictionary,
  standard: { type: 'choice', choices: ['x12', 'edifact', 'hl7'], description: 'The syntax of the document.' },
};

/** The named form of a whole tree, envelopes and all. The tree must have been read with the same dictionary. */
export function toNamed(tree: TreeNode, options: NamedOptions = {}): NamedObject {
  checkStageOptions(optionTable, options, 'named form');
  const { dictionary, makeNumber } = resolveOptions(options);
  let document: NamedObject = {};
  const builder = new ObjectBuilder((object) => (document = object));
  const naming: Processor = (_sink, context) =>
    Object.assign(new Namer(formOf(dictionary), builder, (warning) => context.warn(warning), makeNumber), {
      end: ignore,
    });
  runStagesSync({ processors: [naming] }, [[{ type: 'node', node: tree }]], options);
  return document;
}

/** The tree of a whole named document, which any writer takes. */
export function fromNamed(document: object, options: FromNamedOptions = {}): TreeNode {
  checkStageOptions(fromNamedTable, options, 'named form');
  const events = new DocumentEvents(formOf(resolveOptions(options).dictionary), document, options);
  return eventsToTree([...events.whole(document)]);
}
