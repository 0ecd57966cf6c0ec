import { type ReactNode, useState } from 'react';
import { type Envelope, namesPartners, withEnvelope } from '../output/envelope.js';
import { messageOf } from '../output/target-structure.js';
import { call } from '../state/api.js';
import { notify } from '../state/notices.js';
import { createFile } from '../state/saving.js';
import { useFiles, useStarters, useWorkspace } from '../state/workspace.js';
import { Dialog } from '../ui/Dialog.js';
import { type Choice, SelectField, TextField } from '../ui/fields.js';

const STARTS: Choice[] = [
  ['empty', 'No mappings'],
  ['copy', 'A mapped copy of the input'],
];

export function NewTransform({ onClose }: { onClose: () => void }): ReactNode {
  const { formats, current } = useWorkspace();
  const [samples, dictionaries] = [useFiles('sample'), useFiles('dictionary', 'archive')];
  const [sample, setSample] = useState(samples.find((path) => path === current) ?? samples[0] ?? '');
  const [inputFormat, setInputFormat] = useState('');
  const [inputStructure, setInputStructure] = useState('');
  const [outputFormat, setOutputFormat] = useState('xml');
  const [outputStructure, setOutputStructure] = useState('');
  const [start, setStart] = useState('empty');
  const [name, setName] = useState('');
  const [partners, setPartners] = useState<Envelope>({});
  const writesEdi = formats.find((format) => format.name === outputFormat)?.dictionary === 'edi';

  const [inputStarters, outputStarters] = [useStarters(inputFormat), useStarters(outputFormat)];
  // A built-in layout is for one format.
  const withoutStarter = (structure: string): string => (structure.startsWith('standard:') ? '' : structure);
  const stem = (sample || inputStructure || 'new').replace(/^standard:|\.[^./]*$/g, '');
  const suggested = `${stem}-to-${outputFormat}.gxp`;
  const structures: Choice[] = [['standard', 'Standard layouts'], ...inputStarters, ...dictionaries];
  const formatsWith = (stage: 'reader' | 'writer'): Choice[] =>
    formats.filter((format) => format[stage]).map((format) => [format.name, format.title]);
  const create = async (): Promise<void> => {
    const path = (name.trim() || suggested).replaceAll('\\', '/').replace(/(\.gxp)?$/i, '.gxp');
    const { warnings, ...made } = await call('newTemplate', {
      path,
      sample: sample || undefined,
      inputFormat: inputFormat || undefined,
      inputStructure: inputStructure || undefined,
      outputFormat,
      outputStructure: outputStructure || undefined,
      copyInput: start === 'copy' && !outputStructure,
    });
    let document = made;
    if (writesEdi && namesPartners(partners)) {
      const { version } = await call('target', { path, side: document.output, ...messageOf(document.mapping.root) });
      document = withEnvelope(document, { ...partners, version });
    }
    await createFile(path, { kind: 'template', document });
    if (warnings) notify(warnings.join('\n'), 'lasting');
  };
  const partnerField = (label: string, option: keyof Envelope): ReactNode => (
    <TextField
      label={label}
      placeholder="For the envelope"
      value={partners[option] ?? ''}
      onChange={(id) => setPartners({ ...partners, [option]: id })}
    />
  );
  const lacksPartner = writesEdi && Boolean(partners.sender?.trim()) !== Boolean(partners.receiver?.trim());
  return (
    <Dialog title="New transform" submit="Create" disabled={lacksPartner} onSubmit={create} onClose={onClose}>
      <SelectField label="Sample" value={sample} choices={[...samples, ['', 'None']]} onChange={setSample} />
      <div className="pair">
        <SelectField
          label="Input format"
          value={inputFormat}
          choices={[['', 'Detect'], ...formatsWith('reader')]}
          onChange={(format) => {
            setInputFormat(format);
            setInputStructure(withoutStarter);
          }}
        />
        <SelectField
          label="Input structure"
          value={inputStructure}
          choices={[['', 'Automatic'], ...structures]}
          onChange={setInputStructure}
        />
        <SelectField
          label="Output format"
          value={outputFormat}
          choices={formatsWith('writer')}
          onChange={(format) => {
            setOutputFormat(format);
            setOutputStructure(withoutStarter);
          }}
        />
        <SelectField
          label="Output structure"
          value={outputStructure}
          choices={[['', 'None'], ...outputStarters, ...dictionaries, ...samples]}
          onChange={setOutputStructure}
        />
        {writesEdi && partnerField('Sender id', 'sender')}
        {writesEdi && partnerField('Receiver id', 'receiver')}
      </div>
      {!outputStructure && <SelectField label="Start with" value={start} choices={STARTS} onChange={setStart} />}
      <TextField label="File name" value={name} placeholder={suggested} onChange={setName} />
    </Dialog>
  );
}
