import type { Parameter } from '@transloom/mapping-core';
import { type ReactNode, useRef } from 'react';
import { SelectField } from '../ui/fields.js';
import { isOperation, type Place } from './parts.js';
import { changeOperator, constantOf, replacePart } from './rewriting.js';
import type { Workbench } from './workbench.js';

const COMPARISONS = [
  ['==', 'is equal to'],
  ['!=', 'is not equal to'],
  ['<', 'is less than'],
  ['<=', 'is at most'],
  ['>', 'is greater than'],
  ['>=', 'is at least'],
] as const;

const CONNECTIVES = [
  ['AND', 'All of these hold'],
  ['OR', 'One of these holds'],
] as const;

interface PartValueProps {
  bench: Workbench;
  place: Place;
  label: string;
  parameter: Parameter | undefined;
}

/** A box for a constant. What is typed needs no quotes. */
function ConstantBox({ bench, place, label, parameter }: PartValueProps): ReactNode {
  const { kind, word, start } = place.part;
  // A number passes through "1." and "-" while it is typed, so what counts is what it was at the start.
  const wasNumber = useRef(false);
  const isNumeric = (): boolean => wasNumber.current || Boolean(parameter?.number);
  const change = (typed: string): void =>
    bench.change(
      typed || place.parent ? replacePart(bench.text, place, constantOf(typed, isNumeric(), bench.withEscapes)) : '',
    );
  const Box = /[\r\n]/.test(word) ? 'textarea' : 'input';
  return (
    <Box
      className={kind === 'number' ? 'code-number' : 'code-string'}
      aria-label={label}
      data-start={start}
      placeholder="Type, or drop an input"
      spellCheck={false}
      autoComplete="off"
      value={word}
      onFocus={() => (wasNumber.current = kind === 'number')}
      onChange={({ target }) => change(target.value)}
    />
  );
}

/** What one row of the tree shows of its part, and edits. */
export function PartValue(props: PartValueProps): ReactNode {
  const { bench, place, label, parameter } = props;
  const { part } = place;
  const word = part.kind === 'path' ? part.source : part.word;
  if (part.kind === 'join') return <span className="part-title">Joined together</span>;
  if (part.kind === 'sql') return <span className="part-title">SQL</span>;
  if (part.kind === 'call') return <code className="part-title code-keyword">@{word}</code>;
  if (isOperation(part)) {
    return (
      <SelectField
        bare
        label={`Operator of ${label}`}
        value={word.toUpperCase()}
        choices={part.kind === 'compare' ? COMPARISONS : CONNECTIVES}
        onChange={(sign) => bench.change(changeOperator(bench.text, place, sign))}
      />
    );
  }
  if (parameter?.words && (part.kind !== 'path' || parameter.words.includes(word))) {
    const choose = (chosen: string): void => bench.change(replacePart(bench.text, place, constantOf(chosen, false)));
    return <SelectField bare label={label} value={word} choices={parameter.words} onChange={choose} />;
  }
  if (part.kind !== 'path') return <ConstantBox {...props} />;
  const { name = word, example } = bench.describe(part);
  return (
    <span className="part-input" title={word}>
      <span>{name}</span>
      {example && <span className="value">{example}</span>}
    </span>
  );
}
