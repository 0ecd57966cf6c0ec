import { BookOpen, FolderOutput, Package, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ArchiveEntry } from '../../src/protocol.js';
import { call } from '../state/api.js';
import { attempt, notify } from '../state/notices.js';
import { packTemplate } from '../state/transfer.js';
import { type OpenFile, openFile, refreshProject, reloadFile, useFiles } from '../state/workspace.js';
import { Empty } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import { SelectField } from '../ui/fields.js';
import { ask } from '../ui/question.js';

export function ArchiveView({
  file: { path, version },
  entries,
}: {
  file: OpenFile;
  entries: ArchiveEntry[];
}): ReactNode {
  const [packable, templates] = [useFiles('dictionary', 'template'), useFiles('template')];
  const [chosen = packable[0], setChosen] = useState<string>();

  const change = (changes: { add?: string; merge?: string; remove?: string }): Promise<unknown> =>
    call('changeArchive', { path, version, ...changes }).finally(() => reloadFile(path));
  const add = async (file: string): Promise<void> => {
    const isTemplate = templates.includes(file);
    const merge = isTemplate ? await packTemplate(file) : undefined;
    if (!isTemplate || merge !== undefined) await change(isTemplate ? { merge } : { add: file });
  };
  const remove = async (name: string): Promise<void> => {
    const text = `${name} is taken out of ${path} at once. This cannot be undone.`;
    if (await ask({ title: 'Remove the entry?', text, answers: ['Remove'] })) await change({ remove: name });
  };
  const extract = async (entry: string): Promise<void> => {
    const { folder } = await call('extractEntry', { path, entry }).finally(refreshProject);
    notify(`Extracted into ${folder}`);
  };
  const renderEntry = ({ name, description, files: held }: ArchiveEntry): ReactNode => (
    <tr key={name}>
      <td>
        <strong>{name}</strong>
        <p className="note">{description}</p>
      </td>
      <td className="note">{held.map((each) => `${each.path} (${Math.ceil(each.size / 1024)} KB)`).join(', ')}</td>
      <td>
        <div className="tools">
          {held.filter(({ role }) => role === 'dictionary').length === 1 && (
            <Button label="Edit the dictionary" icon={BookOpen} run={() => attempt(openFile(`${path}#${name}`))} />
          )}
          <Button look="icon" label={`Extract ${name}`} icon={FolderOutput} run={() => attempt(extract(name))} />
          <Button look="icon" label={`Remove ${name}`} icon={Trash2} run={() => attempt(remove(name))} />
        </div>
      </td>
    </tr>
  );
  return (
    <div className="page">
      <h2>Entries</h2>
      <p className="about">A template names an entry as {path}#ENTRY. Adding and removing change the file at once.</p>
      <div className="buttons picker">
        <SelectField
          bare
          label="Dictionary or template to add"
          value={chosen ?? ''}
          choices={packable}
          onChange={setChosen}
        />
        <Button
          label="Add to the archive"
          icon={Plus}
          disabled={chosen === undefined}
          run={() => attempt(add(chosen ?? ''))}
        />
      </div>
      {entries.length === 0 ? (
        <Empty icon={Package}>This archive is empty.</Empty>
      ) : (
        <table className="listing" aria-label="Entries">
          <thead>
            <tr>
              <th>Entry</th>
              <th>Files</th>
              <td />
            </tr>
          </thead>
          <tbody>{entries.map(renderEntry)}</tbody>
        </table>
      )}
    </div>
  );
}
