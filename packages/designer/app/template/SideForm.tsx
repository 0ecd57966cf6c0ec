import type { FileReference, FormatParameter, TemplateSide } from '@transloom/gxp-loader';
import type { OptionSpec } from '@transloom/stream-core';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileKind } from '../../src/protocol.js';
import { relativePath } from '../editing/file-names.js';
import { loosely } from '../editing/names.js';
import { useFiles, useWorkspace } from '../state/workspace.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import { type Choice, type FieldProps, SelectField, TextField } from '../ui/fields.js';
import { findFormat, type Session } from './session.js';

/** `ignoreNte` becomes `Ignore NTE`. */
function inWords(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(/\b(bom|cdata|dtd|id|isa|mllp|nte|una|uri|xml|xslt?)\b|^./g, (part) => part.toUpperCase());
}

/** The project's files of some kinds, as the template at `path` names them. */
export function useFileNames(path: string, kinds: FileKind[]): string[] {
  return useFiles(...kinds).map((file) => relativePath(path, file));
}

export function FileField({
  value,
  onChange,
  ...rest
}: FieldProps<FileReference | undefined> & { suggestions: string[] }): ReactNode {
  // The kind that the template gave the old file need not be the new one's.
  return (
    <TextField
      {...rest}
      placeholder="None"
      value={value?.path ?? ''}
      onChange={(path) => onChange(path ? { ...value, type: undefined, path } : undefined)}
    />
  );
}

/** `undefined` leaves an option at its default. */
function OptionField({
  label,
  spec,
  value,
  onChange,
}: FieldProps<string | undefined> & { spec: OptionSpec }): ReactNode {
  const shared = { label, hint: spec.description, onChange: (typed: string) => onChange(typed || undefined) };
  const preset =
    spec.default === undefined ? undefined : JSON.stringify(String(spec.default)).slice(1, -1).replace('\\"', '"');
  const choices = spec.type === 'boolean' ? ['true', 'false'] : spec.choices;
  if (choices) {
    const unset: Choice = ['', preset === undefined ? 'Default' : `Default (${preset})`];
    const chosen = choices.find((choice) => loosely(choice) === loosely(value ?? ''));
    return <SelectField {...shared} value={chosen ?? value ?? ''} choices={[unset, ...choices]} />;
  }
  const isEmpty = value === '';
  return (
    <div className="option">
      <TextField {...shared} value={value ?? ''} placeholder={isEmpty ? 'Empty' : preset} />
      {(isEmpty || (spec.type === 'delimiter' && value === undefined)) && (
        <button type="button" className="link" onClick={() => onChange(isEmpty ? undefined : '')}>
          {isEmpty ? 'Use the default' : 'Make it empty'}
        </button>
      )}
    </div>
  );
}

/** The format, files and options of the input or the output. The options come from the reader's or writer's table. */
export function SideForm({
  session: { path, document, change },
  which,
}: {
  session: Session;
  which: 'input' | 'output';
}): ReactNode {
  const side = document[which];
  const { parameters = [] } = side;
  const stage = which === 'input' ? 'reader' : 'writer';
  const formats = useWorkspace((workspace) => workspace.formats).filter((format) => format[stage]);
  const format = findFormat(formats, side.format);
  const samples = useFileNames(path, ['sample']);
  const dictionaries = useFileNames(path, ['dictionary', 'archive']);
  const takesDictionary = format?.dictionary !== undefined && format.dictionary !== 'xml';

  const patch = (changes: Partial<TemplateSide>, topic?: string): void =>
    change((before) => ({ ...before, [which]: { ...before[which], ...changes } }), topic && `${which} ${topic}`);
  const options = Object.entries(format?.[stage] ?? {}).filter(([, { type }]) => type !== 'object');
  const optionOf = (parameter: FormatParameter): string | undefined =>
    options.find(([name, { aliases = [] }]) =>
      [name, ...aliases].some((known) => loosely(known) === loosely(parameter.name)),
    )?.[0];
  const renderOption = ([name, spec]: [string, OptionSpec]): ReactNode => {
    const index = parameters.findLastIndex((parameter) => optionOf(parameter) === name);
    const given = parameters[index];
    const set = (value: string | undefined): void => {
      const changed = value === undefined ? [] : [{ name, ...given, value }];
      patch({ parameters: given ? parameters.toSpliced(index, 1, ...changed) : [...parameters, ...changed] }, name);
    };
    return <OptionField key={name} label={inWords(name)} spec={spec} value={given?.value} onChange={set} />;
  };
  const isValidation = ([name]: [string, OptionSpec]): boolean => /valid|schema/i.test(name);
  const others = parameters.filter((parameter) => optionOf(parameter) === undefined);

  return (
    <>
      <div className="form">
        <SelectField
          label="Format"
          value={format?.name ?? side.format}
          choices={formats.map(({ name, title }) => [name, title])}
          onChange={(name) => patch({ format: name })}
        />
        {which === 'input' && (
          <FileField
            label="Sample"
            hint="The test input."
            suggestions={samples}
            value={document.sample}
            onChange={(sample) => change((before) => ({ ...before, sample }), 'sample')}
          />
        )}
        <FileField
          label="Structure file"
          hint={
            takesDictionary
              ? 'A dictionary, "standard", or archive.ebx#entry.'
              : 'A schema, or a document of the same shape.'
          }
          suggestions={takesDictionary ? ['standard', ...dictionaries] : [...dictionaries, ...samples]}
          value={side.structureFile}
          onChange={(structureFile) => patch({ structureFile }, 'structure')}
        />
        {side.structureFile && format?.dictionary === 'xml' && (
          <TextField
            label="Schema root"
            hint="For a schema that declares several roots."
            value={side.structureFile.schemaRoot ?? ''}
            onChange={(root) =>
              patch(
                { structureFile: side.structureFile && { ...side.structureFile, schemaRoot: root || undefined } },
                'root',
              )
            }
          />
        )}
        {(['edi', 'swift'].includes(format?.dictionary ?? '') || side.headerFile) && (
          <FileField
            label="Header file"
            hint="A separate dictionary for the envelope."
            suggestions={dictionaries}
            value={side.headerFile}
            onChange={(headerFile) => patch({ headerFile }, 'header')}
          />
        )}
      </div>
      {others.length > 0 && (
        <Banner
          tone="info"
          action={
            <Button label="Remove" icon={Trash2} run={() => patch({ parameters: parameters.filter(optionOf) })} />
          }
        >
          The template also sets {others.map(({ name, value }) => `${name} = "${value}"`).join(', ')}.
        </Banner>
      )}
      {options.some(isValidation) && <h3>Validation</h3>}
      <div className="form">{options.filter(isValidation).map(renderOption)}</div>
      <h3>Options</h3>
      <div className="form">{options.filter((option) => !isValidation(option)).map(renderOption)}</div>
    </>
  );
}
