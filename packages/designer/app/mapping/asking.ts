import type { Doubt, Reading } from '../editing/dropping.js';
import { hasValue, type InputNode } from '../editing/input-structure.js';
import { fieldChoices } from '../editing/loop-choices.js';
import { loosely } from '../editing/names.js';
import { listOf } from '../editing/reading.js';
import type { Scope } from '../editing/scope.js';
import { nounOf, titleOf } from '../editing/wording.js';
import { choose } from '../output/choice.js';
import { askForFields } from './JoinDialog.js';

/** Each way to read several values: its name, and what follows from it. */
export function readingWords(
  reading: Reading,
  { list, holder }: Doubt,
  group: string,
): { label: string; note: string } {
  const noun = nounOf(list);
  const [label, note] = {
    each: holder
      ? [`One ${group} for each ${noun}`, 'Its other values repeat.']
      : [`A new group for each ${noun}`, 'Drop its other values on that group.'],
    first: ['Only the first', 'The others are left out.'],
    sum: ['Add them up', 'One number, their exact sum.'],
    join: ['Join them', 'One text, with commas between them.'],
    count: ['Count them', 'How many there are.'],
    repeat: ['Write each of them', 'The node is repeated in place, as an array in JSON.'],
  }[reading] as [string, string];
  return { label, note };
}

export async function askForReading(doubt: Doubt, input: InputNode, group: string): Promise<Reading | undefined> {
  const options = doubt.readings.map((reading) => ({ reading, ...readingWords(reading, doubt, group) }));
  const text = `One ${group} can have more than one ${titleOf(input)}.`;
  return (await choose('What should be written when there are several?', text, options))?.reading;
}

/** The path of a side input's value, in the record that the user joins to the input. */
export async function askForJoin(input: InputNode, scope: Scope): Promise<string | undefined> {
  const [name, record] = [input.structure.sideInput ?? '', listOf(input)];
  if (!record || record === input) return `$${name}/${input.path}`;
  const within = (place: InputNode): string => place.path.slice(record.path.length).replace(/^\//, '');
  const keys = input.structure.below(record).filter((place) => place !== record && hasValue(place));
  const fields = fieldChoices(scope).filter(({ path }) => scope.places.length === 0 || path.startsWith('.'));
  const isAlike = (one: InputNode, other: InputNode): boolean =>
    loosely(one.node.name) === loosely(other.node.name) ||
    (!!one.node.example && one.node.example === other.node.example);
  const others = keys.filter(({ key }) => key !== input.key);
  const key = others.find((each) => fields.some(({ place }) => isAlike(each, place))) ?? others[0] ?? input;
  const field = fields.find(({ place }) => isAlike(key, place)) ?? fields[0];
  if (!field) throw new Error('The input has no value to look up with here.');
  const [own, other] =
    (await askForFields({
      title: `Look it up in ${name}`,
      text: `Which ${nounOf(record)} of ${name} gives the ${titleOf(input)}?`,
      fields: [
        { label: 'The one whose', choices: keys.map((each) => [within(each), titleOf(each)]), value: within(key) },
        { label: "Equals the input's", choices: fields.map(({ path, label }) => [path, label]), value: field.path },
      ],
    })) ?? [];
  return own && other && `$${name}/${record.path}[${own} == ${other}]${input.path.slice(record.path.length)}`;
}
