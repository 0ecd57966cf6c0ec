import type { FunctionDescription } from '@transloom/mapping-core';
import { type ReactNode, useState } from 'react';
import { searchFunctions } from '../expression/function-search.js';
import type { Part } from '../expression/parts.js';
import { closestExample, wrap, type Wrapped } from '../expression/wrapping.js';
import { Choices } from '../ui/Choices.js';
import { Dialog } from '../ui/Dialog.js';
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

/** A description, in which backticks mark code. Of a link, only its words are shown. */
export function Description({ text = '' }: { text?: string }): ReactNode {
  return text
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .split('`')
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

interface FunctionHelpProps {
  described: FunctionDescription;
  /** The example from which the arguments start. */
  example: number;
  onExample: (example: number) => void;
}

function FunctionHelp({ described, example, onExample }: FunctionHelpProps): ReactNode {
  return (
    <article className="function-help" aria-label="Help" tabIndex={0}>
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
      {described.examples?.map(({ expression, result }, index) => (
        <button
          key={index}
          type="button"
          className="function-example"
          title="Start from this example"
          aria-pressed={index === example}
          onClick={() => onExample(index)}
        >
          <code>
            {expression}
            {'\n'}
            <span className="code-string">→ {result}</span>
          </code>
        </button>
      ))}
    </article>
  );
}

interface FunctionPaletteProps {
  functions: FunctionDescription[];
  /** What the function is applied to, and what that is in the sample. */
  value: Part;
  sample: string | undefined;
  onChoose: (wrapped: Wrapped) => void;
  onClose: () => void;
}

export function FunctionPalette({ functions, value, sample, onChoose, onClose }: FunctionPaletteProps): ReactNode {
  const [search, setSearch] = useState('');
  const [chosen, choose] = useState<{ name: string; example?: number }>();
  const found = searchFunctions(functions, search);
  const current = found.find(({ name }) => name === chosen?.name) ?? found[0];
  const example = chosen?.example ?? (current ? closestExample(current, sample) : 0);
  const wrapped = current && wrap(value, current, example);
  const onSearch = (text: string): void => {
    setSearch(text);
    choose(undefined);
  };
  return (
    <Dialog
      wide
      title="Apply a function"
      submit="Apply"
      disabled={!wrapped}
      onSubmit={() => wrapped && onChoose(wrapped)}
      onClose={onClose}
    >
      <Choices
        label="Functions"
        search={search}
        onSearch={onSearch}
        items={found}
        current={current}
        onCurrent={({ name }) => choose({ name })}
        render={({ name, keywords, category }) => (
          <>
            <span className="mono">{name}</span>
            <span className="note">{keywords?.slice(0, 2).join(', ') ?? category}</span>
          </>
        )}
      >
        {current ? (
          <FunctionHelp
            described={current}
            example={example}
            onExample={(index) => choose({ name: current.name, example: index })}
          />
        ) : (
          <p className="function-help">No function matches.</p>
        )}
      </Choices>
      <p className="becomes">
        <span className="note">It becomes </span>
        <code>{wrapped?.text ?? value.source}</code>
        {wrapped?.open !== undefined && <span className="note">, and you set its other arguments next.</span>}
      </p>
    </Dialog>
  );
}
