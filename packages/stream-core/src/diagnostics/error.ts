import { type Diagnostic, formatDiagnostic, type Location } from './diagnostic.js';

/**
 * Whose fault an error is: the `data`, the `usage` (an option, template or dictionary), or the `system` (a disk or a
 * database), where trying again may help.
 */
export type ErrorKind = 'data' | 'usage' | 'system';

/** What an error may carry beside its reason and place. */
export interface ErrorExtras {
  excerpt?: string;
  /** Every problem, when there are several: a template's mistakes, a document's faults. */
  problems?: readonly Diagnostic[];
  cause?: unknown;
}

/** The one error class. Its `message` is the reason with its place, and any further problems. */
export class TransloomError extends Error implements Diagnostic {
  override readonly name = 'TransloomError';
  readonly code: string;
  readonly kind: ErrorKind;
  readonly reason: string;
  location: Location;
  readonly excerpt: string | undefined;
  readonly problems: readonly Diagnostic[];

  constructor(fields: Diagnostic & ErrorExtras & { kind: ErrorKind }) {
    super('', fields.cause === undefined ? undefined : { cause: fields.cause });
    this.code = fields.code;
    this.kind = fields.kind;
    this.reason = fields.reason;
    this.location = fields.location;
    this.excerpt = fields.excerpt;
    this.problems = fields.problems ?? [];
    this.locate({});
  }

  /** Fills in the parts of the place that the thrower did not know. */
  locate(outer: Location): this {
    const known: [string, unknown][] = [...Object.entries(outer), ...Object.entries(this.location)];
    this.location = Object.fromEntries(known.filter(([, value]) => value !== undefined));
    // Node prints an uncaught error's stack, which opens with the message as it first was.
    const frames = this.stack?.slice(this.stack.indexOf('\n    at ', this.message.length)) ?? '';
    this.message = [this, ...this.problems].map(formatDiagnostic).join('\n');
    this.stack = `${this.name}: ${this.message}${frames}`;
    return this;
  }
}

/** A package's error and warning codes, each with its kind and what it means. */
export type CodeTable<Code extends string = string> = Readonly<Record<Code, readonly [ErrorKind, string]>>;

/** Makes errors and warnings under the codes of one table. */
export interface ErrorCatalogue<Code extends string> {
  readonly codes: CodeTable<Code>;
  error(code: Code, reason: string, location?: Location, extras?: ErrorExtras): TransloomError;
  /** A warning or a validation fault. */
  diagnostic(code: Code, reason: string, location?: Location): Diagnostic;
}

/** Declares a package's codes. */
export function defineErrors<Code extends string>(codes: CodeTable<Code>): ErrorCatalogue<Code> {
  return {
    codes,
    error: (code, reason, location = {}, extras = {}) =>
      new TransloomError({ code, kind: codes[code][0], reason, location, ...extras }),
    diagnostic: (code, reason, location = {}) => ({ code, reason, location }),
  };
}
