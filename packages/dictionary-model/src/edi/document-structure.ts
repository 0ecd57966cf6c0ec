import type { Structure } from '@transloom/stream-core';
import type { EdiDictionary, EdiSegment, EdiStandard } from '../types/edi.js';
import { EdiResolver } from './resolve.js';
import { lazyView, StructureBuilder } from './structure.js';

/**
 * What the whole tree of an EDI file can hold, from its root. Its transaction is the union of the dictionary's layouts
 * for that standard, which by default is the standard of the first one.
 */
export function ediDictionaryStructure(dictionary: EdiDictionary, standard?: EdiStandard): Structure {
  const chosen = standard ?? (dictionary.transactionSets[0] ?? dictionary.headers?.[0])?.standard ?? 'x12';
  const resolver = new EdiResolver(dictionary);
  const sets = dictionary.transactionSets
    .filter((set) => set.standard === chosen)
    .map((set) => resolver.transactionSet(set));
  const builder = new StructureBuilder(sets, true);
  const headers = (dictionary.headers ?? []).filter((header) => header.standard === chosen);
  const resolveEnvelope = (): EdiSegment[] => headers.flatMap((header) => resolver.header(header).segments);
  // The envelopes of `standard` are many, and are parsed on demand.
  const isLazy = sets.some(({ nearby }) => nearby);
  let envelope = isLazy ? undefined : resolveEnvelope();

  const contentOf = (name: string): Partial<Structure> => {
    const layouts = (envelope ??= resolveEnvelope()).filter(({ id }) => id === name);
    const description = layouts[0]?.name;
    const content = layouts.length > 0 ? builder.segmentContent(name, layouts) : { open: true };
    return { ...(description !== undefined && { description }), ...content };
  };
  const segment = (name: string, repeats = false): Structure =>
    isLazy
      ? lazyView({ name, repeats }, ['description', 'children', 'ordered', 'open', 'unlisted'], () => contentOf(name))
      : { name, repeats, ...contentOf(name) };
  const transaction = (name: string): Structure =>
    sets.length > 0 ? builder.container(name, sets) : { name, repeats: true, open: true };
  const container = (name: string, ...children: Structure[]): Structure => ({ name, repeats: true, children });
  const root = (name: string, ...children: Structure[]): Structure => ({ name, repeats: false, children });

  switch (chosen) {
    case 'x12': {
      const group = { ...container('Group', segment('GS'), transaction('Transaction'), segment('GE')), ordered: true };
      return root('X12', container('Interchange', segment('ISA'), segment('TA1', true), group, segment('IEA')));
    }
    case 'edifact': {
      const group = { ...container('Group', segment('UNG'), transaction('Message'), segment('UNE')), ordered: true };
      return root('EDIFACT', { ...container('Interchange', segment('UNB'), group, segment('UNZ')), ordered: true });
    }
    case 'hl7':
      return root(
        'HL7',
        segment('FHS', true),
        segment('BHS', true),
        transaction('Message'),
        segment('BTS', true),
        segment('FTS', true),
      );
  }
}
