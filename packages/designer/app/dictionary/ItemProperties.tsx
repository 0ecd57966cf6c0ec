import { Link, Unlink } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { keyOf } from '../editing/tree.js';
import { ProblemList } from '../results/ProblemList.js';
import { Button } from '../ui/Button.js';
import { Form, type Property } from '../ui/Form.js';
import { Panel } from '../ui/Panel.js';
import { text } from './item-type.js';
import { addressOfData, definitionOf, type Item, itemTree, localCopy } from './items.js';
import type { Builder } from './ItemTree.js';

const KEY: Property = { key: 'key', label: 'Key', required: true, hint: 'Other items name this definition by it.' };

export function ItemProperties({ builder, ref }: { builder: Builder; ref: Ref<HTMLDivElement> }): ReactNode {
  const { root, item, selected, select, apply } = builder;
  const replace = (changed: Item, topic?: string): void =>
    apply({ root: itemTree.update(root, selected, () => changed), selected }, topic);
  const definition = definitionOf(root, item);
  const problems = builder.problems.get(item.data);
  // What the definition gives shows through an empty box.
  const inherit = (property: Property): Property => ({
    ...property,
    placeholder: text(definition?.[property.key]) || property.placeholder,
  });
  const properties = [...(item.data.key === undefined ? [] : [KEY]), ...item.type.properties.map(inherit)];
  return (
    <Panel title={item.type.title}>
      <div ref={ref} className="inspector">
        {definition && (
          <div className="buttons">
            <Button
              label="Go to the definition"
              icon={Link}
              run={() => select(addressOfData(root, definition) ?? selected)}
            />
            <Button label="Make a local copy" icon={Unlink} run={() => replace(localCopy(root, item))} />
          </div>
        )}
        <Form
          key={keyOf(selected)}
          properties={properties}
          value={item.data}
          onChange={(data, key) => replace({ ...item, data }, `${keyOf(selected)} ${key}`)}
        />
        {problems && <ProblemList problems={problems} />}
      </div>
    </Panel>
  );
}
