import type { FunctionDescription } from '@transloom/mapping-core';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Dialog } from '../ui/Dialog.js';
import { SearchBox } from '../ui/fields.js';
import { matches } from '../ui/rows.js';
import { parameterNames } from './expression-language.js';

/** `@NAME(a, b?)`, with one argument marked. */
export function Signature({ described, argument }: { described: FunctionDescription; argument?: number }): ReactNode {
  const names = parameterNames(described);
  const marked = Math.min(argument ?? -1, names.length - 1);
  return (
    <code className="signature">
      <span className="code-keyword">@{described.name}</span>(
      {names.map((name, index) => (
        <span key={index}>
          {index > 0 && ', '}
          {index === marked ? <strong>{name}</strong> : name}
        </span>
      ))}
      )
    </code>
  );
}

/** A description, in which backticks mark code. */
export function Description({ text = '' }: { text?: string }): ReactNode {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

function FunctionHelp({ described }: { described: FunctionDescription }): ReactNode {
  return (
    <article className="function-help" aria-label="Help">
      <Signature described={described} />
      <p>
        <Description text={described.description} />
      </p>
      <dl>
        {described.parameters
          .filter(({ description, words }) => description ?? words)
          .map(({ name, description, words }, index) => (
            <div key={index}>
              <dt>{name}</dt>
              <dd>
                <Description text={description} /> {words?.join(', ')}
              </dd>
            </div>
          ))}
      </dl>
      {described.examples?.slice(0, 4).map(({ expression, result }, index) => (
        <pre key={index}>
          {expression}
          {'\n'}
          <span className="code-string">→ {result}</span>
        </pre>
      ))}
    </article>
  );
}

interface FunctionPaletteProps {
  functions: FunctionDescription[];
  onChoose: (described: FunctionDescription) => void;
  onClose: () => void;
}

export function FunctionPalette({ functions, onChoose, onClose }: FunctionPaletteProps): ReactNode {
  const [search, setSearch] = useState('');
  const [name, setName] = useState<string>();
  const wanted = search.replace('@', '');
  const byName = functions
    .filter((described) => matches(wanted, described.name))
    .sort((a, b) => (wanted ? a.name.length - b.name.length : 0));
  const found = [
    ...new Set([...byName, ...functions.filter(({ category, description }) => matches(wanted, category, description))]),
  ];
  const current = found.find((described) => described.name === name) ?? found[0];
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined || !current) return;
    event.preventDefault();
    setName((found[found.indexOf(current) + step] ?? current).name);
  };
  const onSearch = (text: string): void => {
    setSearch(text);
    setName(undefined);
  };
  return (
    <Dialog
      wide
      title="Functions"
      submit="Insert"
      disabled={!current}
      onSubmit={() => current && onChoose(current)}
      onClose={onClose}
    >
      <div className="palette" onKeyDown={onKeyDown}>
        <SearchBox label="Search functions" value={search} onChange={onSearch} />
        <div
          role="listbox"
          aria-label="Functions"
          tabIndex={0}
          aria-activedescendant={current && `function-${current.name}`}
        >
          {found.map((described) => (
            <div
              key={described.name}
              id={`function-${described.name}`}
              role="option"
              aria-selected={described === current}
              ref={described === current ? (element) => element?.scrollIntoView({ block: 'nearest' }) : undefined}
              onClick={() => setName(described.name)}
              onDoubleClick={({ currentTarget }) => currentTarget.closest('form')?.requestSubmit()}
            >
              <span className="mono">{described.name}</span>
              <span className="note">{described.category}</span>
            </div>
          ))}
        </div>
        {current ? <FunctionHelp described={current} /> : <p className="function-help">No function matches.</p>}
      </div>
    </Dialog>
  );
}
