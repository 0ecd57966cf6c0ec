import { type ReactNode, useMemo, useState } from 'react';
import { hasValue, type InputNode, type InputStructure } from '../editing/input-structure.js';
import { titleOf } from '../editing/wording.js';
import { Choices } from '../ui/Choices.js';
import { Dialog } from '../ui/Dialog.js';
import { matches } from '../ui/rows.js';

const MOST_LISTED = 200;

interface InputChooserProps {
  structure: InputStructure;
  onChoose: (input: InputNode) => void;
  onClose: () => void;
}

/** Does what dropping an input on an argument does, without a drag. */
export function InputChooser({ structure, onChoose, onClose }: InputChooserProps): ReactNode {
  const [search, setSearch] = useState('');
  const [wanted, setWanted] = useState<InputNode>();
  const values = useMemo(
    () =>
      (structure.root ? structure.below(structure.root, (place) => structure.kindsIn(place)) : [])
        .filter(hasValue)
        .sort((a, b) => Number(!a.node.inSample) - Number(!b.node.inSample)),
    [structure],
  );
  const words = search.trim().split(/\s+/);
  const found = values.filter((input) =>
    words.every((word) => matches(word, input.path, titleOf(input), input.node.example)),
  );
  const listed = found.slice(0, MOST_LISTED);
  const current = listed.find((input) => input === wanted) ?? listed[0];
  return (
    <Dialog
      wide
      title="Inputs"
      submit="Choose"
      disabled={!current}
      onSubmit={() => current && onChoose(current)}
      onClose={onClose}
    >
      <Choices
        label="Inputs"
        search={search}
        onSearch={setSearch}
        items={listed}
        current={current}
        onCurrent={setWanted}
        render={(input) => (
          <>
            <span>{input.node.name}</span>
            <span className="note">{input.node.description === undefined ? input.node.example : titleOf(input)}</span>
          </>
        )}
      >
        <div className="function-help">
          {current ? <pre>{current.path}</pre> : <p>No input matches.</p>}
          {current?.node.example && <p className="value">{current.node.example}</p>}
          {found.length > listed.length && <small>Search to find {found.length - listed.length} more.</small>}
        </div>
      </Choices>
    </Dialog>
  );
}
