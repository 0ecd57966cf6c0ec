import type { ReactNode } from 'react';
import type { ValueNode, Values } from '../../src/protocol.js';
import { addressOf, TreeEditor } from '../editing/tree.js';
import { SearchBox } from '../ui/fields.js';
import { Tree } from '../ui/Tree.js';
import { type Outline, useOutline } from '../ui/use-outline.js';

const valueTree = new TreeEditor<ValueNode>(
  ({ children }) => children,
  (node, children) => ({ ...node, children }),
);

const VALUES: Outline<ValueNode> = {
  tree: valueTree,
  nameOf: ({ name }) => name,
  textsOf: ({ value }) => [value],
  isOpen: () => true,
  foldsByAddress: true,
};

export function valueAt(values: Values | undefined, key: string | undefined): ValueNode | undefined {
  return values?.root && key !== undefined ? valueTree.at(values.root, addressOf(key)) : undefined;
}

interface ValueTreeProps {
  label: string;
  values: Values;
  selected: string | undefined;
  onSelect: (key: string) => void;
  onActivate?: (node: ValueNode) => void;
}

/** A document that was read or written, node by node. */
export function ValueTree({ label, values, selected, onSelect, onActivate }: ValueTreeProps): ReactNode {
  const model = useOutline(VALUES, values.root, selected);
  return (
    <div className="view values">
      <SearchBox
        label={`Search: ${label}`}
        value={model.search}
        onChange={model.setSearch}
        onLeave={() => onSelect(model.firstFound ?? selected ?? '')}
      />
      <Tree
        label={label}
        model={model}
        selected={selected}
        nameOf={VALUES.nameOf}
        onSelect={({ key }) => onSelect(key)}
        onActivate={({ node }) => onActivate?.(node)}
      >
        {({ node }) => (
          <>
            <span className="name">{node.name}</span>
            {node.value !== undefined && <span className="note mono value">{node.value}</span>}
          </>
        )}
      </Tree>
      {values.cutShort && <p className="footnote">Only the first nodes are shown.</p>}
    </div>
  );
}
