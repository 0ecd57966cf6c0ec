import { type ReactNode, useState } from 'react';
import type { Session } from '../template/session.js';
import { Dialog } from '../ui/Dialog.js';
import { CheckField, type Choice, SelectField, TextField } from '../ui/fields.js';
import { type Envelope, envelopeOf, namesPartners, withEnvelope } from './envelope.js';

const QUALIFIERS: Record<string, Choice[] | undefined> = {
  X12: [
    ['', 'Agreed by the partners (ZZ)'],
    ['01', 'DUNS number (01)'],
    ['07', 'GLN (07)'],
    ['08', 'GS1 communications id (08)'],
    ['12', 'Phone number (12)'],
    ['14', 'DUNS with a suffix (14)'],
    ['30', 'US federal tax id (30)'],
  ],
  EDIFACT: [
    ['', 'Not stated'],
    ['14', 'GLN (14)'],
    ['1', 'DUNS number (1)'],
    ['ZZZ', 'Agreed by the partners (ZZZ)'],
  ],
};

/** Who writes to whom. The writer makes the rest of the envelopes: dates, control numbers and counts. */
export function EnvelopeDialog({ session, onClose }: { session: Session; onClose: () => void }): ReactNode {
  const { document, target } = session;
  const [typed, setTyped] = useState(envelopeOf(document.output));
  const envelope = { ...typed, version: typed.version ?? target.list?.version };
  const field = (option: keyof Envelope): { value: string; onChange: (value: string) => void } => ({
    value: envelope[option] ?? '',
    onChange: (value) => setTyped({ ...typed, [option]: value }),
  });
  const flag = (option: keyof Envelope): { value: boolean; onChange: (value: boolean) => void } => ({
    value: envelope[option]?.toLowerCase() === 'true',
    onChange: (value) => setTyped({ ...typed, [option]: value ? 'true' : undefined }),
  });
  const qualifiers = QUALIFIERS[session.root.name];
  return (
    <Dialog
      title="Envelope"
      submit="Apply"
      disabled={!namesPartners(envelope)}
      onSubmit={() => session.change((before) => withEnvelope(before, envelope))}
      onClose={onClose}
    >
      <p className="note">Say who writes to whom. Dates, control numbers and counts are filled in on each run.</p>
      <div className="pair">
        <TextField label="Sender id" {...field('sender')} />
        {qualifiers && <SelectField label="Kind of sender id" choices={qualifiers} {...field('senderQualifier')} />}
        <TextField label="Receiver id" {...field('receiver')} />
        {qualifiers && <SelectField label="Kind of receiver id" choices={qualifiers} {...field('receiverQualifier')} />}
      </div>
      <TextField label="Version" suggestions={target.list?.versions} {...field('version')} />
      <CheckField label="Mark the data as a test" {...flag('test')} />
      <CheckField label="Write nothing unless all of the output is valid" {...flag('validateFirst')} />
    </Dialog>
  );
}
