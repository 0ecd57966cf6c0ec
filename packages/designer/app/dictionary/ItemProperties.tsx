import { AlignHorizontalJustifyStart, Link, Unlink } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { type Address, keyOf, parentOf } from '../editing/tree.js';
import { ProblemList } from '../results/ProblemList.js';
import { Button } from '../ui/Button.js';
import { Form, type Property } from '../ui/Form.js';
import { Panel } from '../ui/Panel.js';
import { column } from './fixed-width-types.js';
import { type Data, number, text } from './item-type.js';
import { addressOfData, closeUpColumns, definitionOf, type Item, itemTree, localCopy } from './items.js';
import type { Builder } from './ItemTree.js';

const KEY: Property = { key: 'key', label: 'Key', required: true, hint: 'Other items name this definition by it.' };

/** A record's columns to scale, so that gaps and overlaps show. */
function Ruler({
  builder: { root, item, select, apply, selected },
  address,
}: {
  builder: Builder;
  address: Address;
}): ReactNode {
  const columns = (itemTree.at(root, address)?.data.columns ?? []) as Data[];
  const endOf = ({ start, length }: Data): number => number(start) + number(length) - 1;
  const width = Math.max(...columns.map(endOf), 1);
  if (columns.length === 0) return null;
  const renderColumn = (data: Data, index: number): ReactNode => {
    const overlaps = columns.some(
      (other) => other !== data && number(other.start) <= endOf(data) && number(data.start) <= endOf(other),
    );
    const label = `${text(data.name)}, ${text(data.start)} to ${endOf(data)}${overlaps ? ', overlaps another' : ''}`;
    const style = {
      left: `${((number(data.start) - 1) / width) * 100}%`,
      width: `${(number(data.length) / width) * 100}%`,
    };
    return (
      <button
        key={index}
        type="button"
        tabIndex={-1}
        title={label}
        aria-label={label}
        aria-pressed={data === item.data}
        data-overlaps={overlaps}
        style={style}
        onClick={() => select([...address, index])}
      >
        {text(data.name)}
      </button>
    );
  };
  return (
    <div className="field" role="group" aria-label="Columns">
      <span className="label">
        Columns 1 to {width}
        <Button
          look="quiet"
          label="Close up"
          icon={AlignHorizontalJustifyStart}
          run={() => apply({ root: itemTree.update(root, address, closeUpColumns), selected })}
        />
      </span>
      <div className="ruler">{columns.map(renderColumn)}</div>
    </div>
  );
}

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
        <Ruler builder={builder} address={item.type === column ? parentOf(selected) : selected} />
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
