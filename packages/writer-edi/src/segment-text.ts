import type { EdiStandard } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import type { Delimiters, Field, Value } from '@transloom/syntax-edi';
import {
  HL7_ESCAPED_DELIMITERS,
  HL7_FORMATTING,
  partName,
  replaceEach,
  serviceCharacters,
} from '@transloom/syntax-edi';
import { LITERAL_BACKSLASH } from '@transloom/syntax-edi/internal';
import type { Draft } from './draft.js';
import { errors } from './errors.js';

/** Joins and escapes values with one set of delimiters. */
export class SegmentText {
  /** Finds whether a value needs any care, and then each place that does. */
  private readonly special: RegExp;
  private readonly escapable: RegExp;

  constructor(
    private readonly standard: EdiStandard,
    readonly delimiters: Delimiters,
    keepsFormatting = true,
  ) {
    const service = serviceCharacters(delimiters);
    // Readers drop line breaks from X12 and EDIFACT. In HL7, control characters end segments and frames.
    const characters = standard === 'hl7' ? `[${service}\\0-\\x08\\n-\\x1f]` : `[${service}\\r\\n]`;
    const literal = `${LITERAL_BACKSLASH}(?![\\uDC00-\\uDFFF])`;
    const formatting = keepsFormatting ? `\\\\(${HL7_FORMATTING})\\\\|` : '';
    const pattern = standard === 'hl7' ? `${formatting}${characters}|${literal}` : characters;
    this.special = new RegExp(pattern);
    this.escapable = new RegExp(pattern, 'g');
  }

  /** The elements from `first` to `last`, each after its delimiter, without the empty ones at the end. */
  elements(draft: Draft, first = 1, last = draft.fields().length): string {
    const fields = draft.fields();
    let text = '';
    let written = first - 1;
    for (let position = first; position <= last; position++) {
      const field = fields[position - 1];
      if (!field || field.length === 0) continue;
      text += this.delimiters.elementDelimiter.repeat(position - written) + this.field(field, draft, position);
      written = position;
    }
    return text;
  }

  private field(field: Field, draft: Draft, element: number): string {
    if (field.length === 1) return this.value(field[0] ?? '', draft, element, 0);
    const { repetitionDelimiter } = this.delimiters;
    if (repetitionDelimiter !== '')
      return field.map((value) => this.value(value, draft, element, 0)).join(repetitionDelimiter);
    const needs =
      this.standard === 'x12' ? 'an ISA12 from 00402 on and a separator in ISA11' : 'syntax version 4 in the UNB';
    const reason = `${partName(draft.tag, element)} comes ${field.length} times, but repetitions need ${needs}.`;
    throw errors.error('EDI_BAD_CONTENT', reason, draft.locate(element));
  }

  private value(value: Value, draft: Draft, element: number, depth: number): string {
    if (typeof value === 'string') {
      if (!this.special.test(value)) return value;
      return replaceEach(
        value,
        this.escapable,
        (match) =>
          this.escape(match) ?? this.passOn(match[0], draft, element) ?? this.reject(match[0], value, draft, element),
      );
    }
    const delimiter = depth === 0 ? this.delimiters.componentDelimiter : this.delimiters.subcomponentDelimiter;
    if (delimiter !== '') return value.map((part) => this.value(part, draft, element, depth + 1)).join(delimiter);
    const reason = `${partName(draft.tag, element)} has parts, but the header names no delimiter for them.`;
    throw errors.error('EDI_BAD_CONTENT', reason, draft.locate(element));
  }

  private escape([match, formatting]: RegExpExecArray): string | undefined {
    const { escapeCharacter: mark } = this.delimiters;
    const found = match === LITERAL_BACKSLASH ? '\\' : match;
    if (found !== match && !this.special.test(found)) return found;
    if (mark === '') return undefined;
    if (this.standard !== 'hl7') return /[\r\n]/.test(found) ? undefined : mark + found;
    const letter = [...HL7_ESCAPED_DELIMITERS].find(([, name]) => this.delimiters[name] === found)?.[0];
    return mark + (formatting ?? letter ?? `X${Buffer.from(found).toString('hex').toUpperCase()}`) + mark;
  }

  /** Text that was read with a separator in it goes out as it came, unless its element has real parts. */
  private passOn(found: string, draft: Draft, element: number): string | undefined {
    const { componentDelimiter, repetitionDelimiter } = this.delimiters;
    const [first, second] = draft.fields()[element - 1] ?? [];
    const isText =
      draft.separatorsInText && this.standard === 'x12' && typeof first === 'string' && second === undefined;
    return isText && (found === componentDelimiter || found === repetitionDelimiter) ? found : undefined;
  }

  private reject(found: string, value: string, draft: Draft, element: number): never {
    const owner = Object.entries(this.delimiters).find(([, character]) => character === found)?.[0];
    const problem =
      owner === undefined || /[\r\n]/.test(found)
        ? 'a line break, which a receiver would drop. Take it out of the value'
        : `${quote(found)}, which cannot be escaped here. Change the value, or set the option "${owner}" to another character`;
    const reason = `${partName(draft.tag, element)} is ${quote(value)} and holds ${problem}.`;
    throw errors.error('EDI_DELIMITER_IN_VALUE', reason, draft.locate(element));
  }
}
