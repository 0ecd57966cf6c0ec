import { Ellipsis, Link, Plus } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { create } from 'zustand';
import type { Problem } from '../../src/protocol.js';
import { insertAll, moveAll } from '../editing/several.js';
import { type Address, addressOf, type Edit, isWithin, keyOf } from '../editing/tree.js';
import { severityIcons } from '../ui/Banner.js';
import type { Command } from '../ui/commands.js';
import { Mark } from '../ui/Mark.js';
import { MenuButton } from '../ui/Menu.js';
import { Panel } from '../ui/Panel.js';
import type { Row } from '../ui/rows.js';
import { type DropPlace, Tree } from '../ui/Tree.js';
import { dropAddress, foldCommands, treeCommands } from '../ui/tree-commands.js';
import { useTreeSearch } from '../ui/tree-search.js';
import { type Outline, useOutline } from '../ui/use-outline.js';
import { useEditedSelection } from '../ui/use-selection.js';
import { text } from './item-type.js';
import { addableTypes, canMove, definitionOf, insertItem, type Item, itemTree, moveItem, placeFor } from './items.js';

/** What the parts of the Dictionary Builder share. */
export interface Builder {
  root: Item;
  selected: Address;
  item: Item;
  select: (address: Address) => void;
  apply: (edit: Edit<Item>, topic?: string) => void;
  /** By the object of the model that they are about. */
  problems: ReadonlyMap<unknown, Problem[]>;
}

const ITEMS: Outline<Item> = {
  tree: itemTree,
  nameOf: ({ type, data }) => text(data.key) || type.label(data),
  textsOf: ({ data }) => [data.name, data.description, data.ref].map(text),
  isOpen: ({ depth, siblings, node: { type, data } }) =>
    depth === 0 ||
    (siblings < 12 && 'columns' in data) ||
    data.kind === 'loop' ||
    data.kind === 'sequence' ||
    (siblings <= 6 && depth === 1 && type.title !== 'Definitions'),
};

const useClipboard = create<{ items: Item[] }>(() => ({ items: [] }));

function ItemRow({ item, builder: { root, problems } }: { item: Item; builder: Builder }): ReactNode {
  const { icon: Icon, detail } = item.type;
  const data = { ...definitionOf(root, item), ...item.data };
  const [label, problem] = [ITEMS.nameOf(item), problems.get(item.data)?.[0]];
  return (
    <>
      <Icon className={`kind ${itemTree.childrenOf(item)?.length ? 'group' : 'leaf'}`} />
      <span className="name">{label}</span>
      {item.data.ref !== undefined && <Mark icon={Link} text={`Defined as ${text(item.data.ref)}`} />}
      {problem && <Mark icon={severityIcons[problem.severity]} text={problem.reason} tone={problem.severity} />}
      <span className="note">{[data.name, data.description].map(text).find((words) => words && words !== label)}</span>
      <span className="detail mono">{detail?.(data)}</span>
    </>
  );
}

export function ItemTree({ builder, onEdit }: { builder: Builder; onEdit: () => void }): ReactNode {
  const { root, selected, select, apply } = builder;
  const tree = useRef<HTMLDivElement>(null);
  const dragged = useRef<Address[]>(undefined);
  const model = useOutline(ITEMS, root, keyOf(selected));
  const selection = useEditedSelection(model.rows, builder, ({ data }) => data);
  const copied = useClipboard(({ items }) => items);

  const [pasteAt, ...otherPlaces] = copied.map(({ type }) => placeFor(root, selected, type));
  const fitsHere = pasteAt && otherPlaces.every((place) => place && keyOf(place) === keyOf(pasteAt));
  const paste = (at: Address): void =>
    selection.apply(
      insertAll(root, at, copied, (into, address, { type, data }) => insertItem(into, address, type, data)),
    );
  const common = treeCommands({
    tree: itemTree,
    root,
    selection,
    paste: fitsHere ? () => paste(pasteAt) : undefined,
    move: moveItem,
    copy: (items) => useClipboard.setState({ items }),
  });
  const add = addableTypes(root, selected).map((type, index): Command => {
    const run = (): void => {
      apply(insertItem(root, placeFor(root, selected, type) ?? [], type));
      onEdit();
    };
    return { label: `Add ${type.title.toLowerCase()}`, icon: type.icon, keys: index === 0 ? 'Alt+N' : undefined, run };
  });
  const sections = [add, common.edit, common.move];
  const [searchBox, find] = useTreeSearch('Search the dictionary', model, tree, (key) => select(addressOf(key)));

  const targetOf = ({ key, expanded }: Row<Item>, place: DropPlace): Address =>
    dropAddress(itemTree, root, addressOf(key), place, expanded);
  const dropPlace = (row: Row<Item>, pointed: DropPlace): DropPlace | undefined => {
    const from = dragged.current;
    if (!from || from.some((each) => isWithin(addressOf(row.key), each))) return undefined;
    const places = pointed === 'on' && !row.node.type.slots ? ['after' as const] : [pointed, 'after' as const];
    return places.find((place) => from.every((each) => canMove(root, each, targetOf(row, place))));
  };
  const tools = (
    <>
      {searchBox}
      <MenuButton label="Add" icon={Plus} sections={[add]} />
      <MenuButton label="More item actions" icon={Ellipsis} sections={[...sections.slice(1), foldCommands(model)]} />
    </>
  );
  return (
    <Panel title="Layout" tools={tools}>
      <Tree
        label="Dictionary items"
        model={model}
        focusRef={tree}
        selected={keyOf(selected)}
        selection={selection}
        nameOf={ITEMS.nameOf}
        onSelect={({ key }) => select(addressOf(key))}
        onActivate={onEdit}
        commands={[...sections.flat(), find]}
        menu={{ label: 'Dictionary item', sections }}
        onDragStart={({ key }) => (dragged.current = selection.draggedFrom(key))}
        onDragEnd={() => (dragged.current = undefined)}
        dropPlace={dropPlace}
        onDrop={(row, place) =>
          selection.apply(dragged.current && moveAll(root, dragged.current, targetOf(row, place), moveItem))
        }
      >
        {({ node }) => <ItemRow item={node} builder={builder} />}
      </Tree>
    </Panel>
  );
}
