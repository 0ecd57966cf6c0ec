import type { EdiStandard } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { DEFAULT_DELIMITERS } from './delimiters.js';
import { ENVELOPES, type Envelope, ROOT_NAMES } from './standards.js';

const segment = (name: string, repeats = false): Structure => ({ name, repeats, open: true });

function wrap({ container, header, trailer }: Envelope, inside: Structure[]): Structure {
  return { name: container, repeats: true, children: [segment(header), ...inside, segment(trailer)] };
}

/** A transaction or message of which only the envelope is known. */
export function flatMessageStructure(standard: EdiStandard): Structure {
  if (standard !== 'hl7') return { ...wrap(ENVELOPES[standard][2], []), open: true };
  return { name: 'Message', repeats: true, open: true, children: [segment('MSH')] };
}

/** The whole tree of a standard, as far as it is known without a dictionary. */
export function documentStructure(standard: EdiStandard): Structure {
  const message = flatMessageStructure(standard);
  const attributes = Object.keys(DEFAULT_DELIMITERS[standard]).map((name) => ({ name, repeats: false }));
  const root = (children: Structure[]): Structure => ({ name: ROOT_NAMES[standard], repeats: false, children });
  if (standard === 'hl7') {
    const batch = (...tags: string[]): Structure[] => tags.map((tag) => segment(tag, true));
    return root([...batch('FHS', 'BHS'), { ...message, attributes }, ...batch('BTS', 'FTS')]);
  }
  const [interchange, group] = ENVELOPES[standard];
  const inside = [...(standard === 'x12' ? [segment('TA1', true)] : []), wrap(group, [message])];
  return root([{ ...wrap(interchange, inside), attributes }]);
}
