import type { Dictionary, EdiStandard } from '@transloom/dictionary-model';
import { EdiForm, setsByType, type Shape } from '@transloom/syntax-named';
import { formOf } from '../forms.js';

/** The messages of one type, in all its versions. */
export interface MessageType {
  /** As a path starts with it. */
  name: string;
  /** The values of `$type`. */
  values: string[];
  title: string;
  /** What the names of its types start with. */
  owner: string;
  shapes: Shape[];
}

/** What the documents of one standard or format hold. */
export interface DocumentType {
  standard: EdiStandard | undefined;
  owner: string;
  root: Shape;
  /** For X12 and EDIFACT, in each version of the envelopes. */
  interchanges: Shape[];
  messages: MessageType[];
}

const OWNERS = { x12: 'X12', edifact: 'Edifact', hl7: 'Hl7' };

function messageTypes(form: EdiForm, standard: EdiStandard): MessageType[] {
  const own = form.dictionary.transactionSets.filter((each) => each.standard === standard && each.id !== '*');
  return [...setsByType(own)].map(([name, sets]) => {
    const values = sets.map(({ id, label }) => (standard !== 'hl7' && id === name ? (label ?? id) : name));
    const versions = [...new Set(sets.flatMap(({ version }) => version ?? []))].join(', ');
    const title = `${sets.at(-1)?.name ?? name}${versions && ` (${versions})`}.`;
    const owner = OWNERS[standard] + (standard === 'x12' ? 'T' : '') + name;
    return { name, values: [...new Set(values)], title, owner, shapes: sets.map((set) => form.shapeOf(set)) };
  });
}

/** The documents that a dictionary describes: one for each of its standards. */
export function documentTypes(dictionary: Dictionary): DocumentType[] {
  const form = formOf(dictionary);
  if (!(form instanceof EdiForm))
    return [{ standard: undefined, owner: 'Document', root: form.root, interchanges: [], messages: [] }];
  const { transactionSets, headers = [] } = form.dictionary;
  return [...new Set(transactionSets.map(({ standard }) => standard))].map((standard) => {
    const versions = [
      ...headers.filter((header) => header.standard === standard).map(({ version }) => version),
      undefined,
    ];
    const interchanges = standard === 'hl7' ? [] : versions.map((version) => form.interchange(standard, version));
    return {
      standard,
      owner: OWNERS[standard],
      root: form.root(standard),
      interchanges,
      messages: messageTypes(form, standard),
    };
  });
}
