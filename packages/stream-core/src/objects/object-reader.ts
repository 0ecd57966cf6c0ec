import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import type { OptionTable } from '../options/option-table.js';
import type { RunContext } from '../stages/run-context.js';
import type { ObjectReader } from '../stages/stage.js';
import { emptyArrayNote } from '../tree/json-shapes.js';
import type { TreeNode } from '../tree/node.js';
import { type ObjectRules, PlainTree } from './plain-tree.js';

/** The options of a writer that is given plain objects. */
export interface ObjectOptions {
  /** Where each object stands in the tree, such as `Orders/Order`. With one name, the only object is the root. */
  recordPath?: string;
}

export const objectOptionTable: OptionTable<ObjectOptions> = {
  recordPath: { type: 'string', description: 'Where each object stands in the tree.' },
};

/** How a writer takes plain objects. */
export interface ObjectForm extends ObjectRules {
  /** The `recordPath` of a caller who names none. */
  path: string;
  /** Makes the nodes of an object, where that is not simply one node. `toNode` makes a node of any value. */
  nodes?(
    object: Record<string, unknown>,
    toNode: (value: unknown, name?: string) => TreeNode,
    context: RunContext,
  ): TreeNode[];
}

/** The form of a writer that states none. */
export const DEFAULT_FORM: ObjectForm = { path: 'Items/Item' };

/** Turns plain objects into the events of one document. */
export function objectReader(form: ObjectForm, { recordPath = form.path }: ObjectOptions): ObjectReader {
  const outer = recordPath.split('/');
  const name = outer.pop() ?? '';
  if ([...outer, name].some((step) => step === '' || step.includes('*'))) {
    const reason = `The option "recordPath" takes names such as Orders/Order, not ${quote(recordPath)}.`;
    throw errors.error('BAD_OPTION', reason);
  }
  return (sink, context) => {
    const tree = new PlainTree(form, context.limits);
    const toNode = (value: unknown, key = name): TreeNode => tree.node(key, value, outer.length > 0);
    let count = 0;
    const start = (): void => {
      for (const step of outer) sink.open({ name: step, repeats: false });
    };
    return {
      write(object) {
        if (count++ === 0) start();
        else if (outer.length === 0) {
          const reason = `A document has one root. For several objects, give a "recordPath" such as ${name}s/${name}.`;
          throw errors.error('BAD_OBJECT', reason);
        }
        for (const node of form.nodes?.(object, toNode, context) ?? [toNode(object)]) sink.node(node);
      },
      end() {
        if (count === 0) start();
        if (count === 0 && form.json) sink.node(emptyArrayNote(name));
        for (let depth = outer.length; depth > 0; depth--) sink.close();
      },
    };
  };
}
