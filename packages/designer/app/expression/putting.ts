import { hasValue, type InputNode, isSideInput } from '../editing/input-structure.js';
import { type Address, parentOf } from '../editing/tree.js';
import { mapIntoValue, pathFrom } from '../mapping/mapper.js';
import { dropOn } from '../output/drop.js';
import { attempt, notify } from '../state/notices.js';
import type { Session } from '../template/session.js';
import type { Slot } from './rewriting.js';

export type PutInput = (input: InputNode, slot: Slot) => void;

/** How an input node gets into one of the selected rule's expressions. */
export function inputPutter(
  session: Session,
  property: string,
  text: string,
  onChange: (text: string) => void,
): PutInput {
  const address: Address = property === 'context' ? parentOf(session.selected) : session.selected;
  return (input, { isWhole, takesList, fill }) => {
    if (property === 'value' && !takesList && !hasValue(input))
      notify(`${input.node.name} is a group. Drop one of its values.`);
    else if (property === 'value' && (!takesList || isSideInput(input)))
      attempt(isWhole ? dropOn(session, input, address, false) : mapIntoValue(session, input, fill));
    else if (isSideInput(input)) notify('A side input can be dropped only on a value.');
    else {
      const { name, decimals } = input.node;
      onChange(fill(text, pathFrom(session, address, input)));
      if (decimals) notify(`${name} has implied decimals. Here ${10 ** decimals} stands for 1.`, 'lasting');
    }
  };
}
