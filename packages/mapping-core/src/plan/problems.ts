import type { Diagnostic, Location, TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Mistake } from '../expression/syntax.js';
import type { Source } from '../mapping.js';

/** A mistake in a mapping, with what an editor needs to point at it. */
export interface MappingProblem extends Diagnostic {
  /** The rule, as the index of each rule on the way down from the root. */
  ruleIndexes?: number[];
  /** For a rule of a later pass: its index in `passes`. */
  pass?: number;
  /** The property that holds the mistake, such as `value`, `context` or `filter`. */
  property?: string;
  /** The stretch of that property's text. */
  start?: number;
  end?: number;
}

/** The rule or declaration that a mistake is in. */
export interface Subject {
  source?: Source | undefined;
  label?: string;
  indexes?: number[];
}

/** Where a rule stands in its template. */
export function placeInTemplate({ source, label }: Subject): Location {
  return { file: source?.file, line: source?.line, column: source?.column, rule: label };
}

const SHOWN_AROUND = 60;

function excerptOf(text: string, start: number, end: number): string {
  const from = Math.max(0, start - SHOWN_AROUND);
  const shown = text.slice(from, start + SHOWN_AROUND).replace(/\p{Cc}/gu, ' ');
  return `  ${shown}\n  ${' '.repeat(start - from)}${'^'.repeat(Math.max(1, Math.min(end - start, SHOWN_AROUND)))}`;
}

/** Gathers every mistake of a mapping, so that they can be reported at once. */
export class Problems {
  readonly list: MappingProblem[] = [];
  /** The later pass that is being planned. */
  pass: number | undefined;

  add(subject: Subject, property: string, reason: string): void {
    this.push(this.at(subject, property, 0, errors.diagnostic('BAD_RULE', reason)));
  }

  addMistake(subject: Subject, property: string, text: string, { code, message, span }: Mistake): void {
    const { start, end } = span;
    const problem = this.at(subject, property, start, errors.diagnostic(code, message));
    this.push({ ...problem, excerpt: excerptOf(text, start, end), start, end });
  }

  /** Reports a value that is not one of its property's choices. */
  checkChoice(subject: Subject, property: string, value: unknown, choices: readonly unknown[]): void {
    if (value === undefined || choices.includes(value)) return;
    this.add(subject, property, `"${property}" is one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`);
  }

  toError(): TransloomError | undefined {
    const [first, second] = this.list;
    if (!first) return undefined;
    if (second) {
      const reason = `The mapping has ${this.list.length} mistakes.`;
      return errors.error('BAD_MAPPING', reason, {}, { problems: this.list });
    }
    return errors.error(first.code as Mistake['code'], first.reason, first.location, { excerpt: first.excerpt });
  }

  /** A fragment's rules are planned for each use, but a mistake in them is one mistake. */
  private push(problem: MappingProblem): void {
    const { file, line, column } = problem.location;
    const isSame = ({ reason, location }: MappingProblem): boolean =>
      location.line === line && location.column === column && location.file === file && reason === problem.reason;
    if (line !== undefined && this.list.some(isSame)) return;
    this.list.push(this.pass === undefined ? problem : { ...problem, pass: this.pass });
  }

  private at({ source, label, indexes }: Subject, property: string, offset: number, base: Diagnostic): MappingProblem {
    const place = source?.properties?.[property];
    const column = place?.column === undefined ? source?.column : place.column + offset;
    const location = { file: source?.file, line: place?.line ?? source?.line, column, rule: label };
    return { ...base, location, ruleIndexes: indexes, property };
  }
}
