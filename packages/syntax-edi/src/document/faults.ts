import type { Location, RunContext } from '@transloom/stream-core';
import { FirstTimes, ignore } from '@transloom/stream-core/internal';
import { errors, type FaultCode } from '../errors.js';
import type { Segment } from '../segment.js';

/** What a check found, apart from the segment that it was looking at. */
export interface Finding {
  code: FaultCode;
  reason: string;
  /** The tag of the segment at fault, if that is one which is missing. */
  segment?: string;
  element?: number;
  repetition?: number;
  component?: number;
  subcomponent?: number;
  /** The value at fault. */
  value?: string;
  /** The standard's number for the element. */
  reference?: string;
  /** The id of the innermost loop. */
  loop?: string;
}

/** A finding with its place, as an acknowledgement needs it. */
export interface Fault extends Finding {
  segment: string;
  /** Absent outside a transaction or message. */
  position: number | undefined;
}

/** Where a segment stood, for a fault in it that shows only later. */
export interface Bookmark extends SegmentPlace {
  position: number;
  loop: string | undefined;
}

type SegmentPlace = Pick<Segment, 'line' | 'column' | 'rule' | 'tag'>;

const MOST_WARNINGS = 1000;

/** A segment's place, for a message. */
export function segmentLocation({ line, column, rule, tag }: SegmentPlace): Location {
  return { line, column, rule, segment: tag };
}

/** Control numbers as a unit's name, such as `group 7, transaction 0002`. Those that are empty are left out. */
export function unitName(ids: Record<string, string | undefined>): string {
  const given = Object.entries(ids).flatMap(([name, id]) => (id?.trim() ? `${name} ${id.trim().slice(0, 200)}` : []));
  return given.join(', ').replace(/\p{Cc}/gu, '?') || 'a message without a number';
}

/** Turns findings into faults when validating, and otherwise into warnings. */
export class FaultReporter {
  /** The position of the current segment in its transaction or message, or 0 outside one. */
  position = 0;
  /** The id of the loop that holds the current segment. */
  loop: string | undefined;
  /** Names the open transaction or message, by its control numbers. */
  unit: (() => string) | undefined;
  /** The causes that have been warned of. */
  readonly causes = new FirstTimes(MOST_WARNINGS);

  constructor(
    readonly validates: boolean,
    readonly context: Pick<RunContext, 'file' | 'limits' | 'warn' | 'fault'>,
    private readonly onFault: (fault: Fault) => void,
  ) {}

  /** A warning is given once for each `cause`: by default, for each code, tag and loop. */
  report(at: SegmentPlace, finding: Finding, cause?: string): void {
    const { code, reason, element, repetition, component, subcomponent, segment = at.tag } = finding;
    if (!this.validates && !this.causes.isNew(cause ?? `${code} ${segment} ${this.loop ?? ''}`)) return;
    const position = this.position || undefined;
    // Spelt out, as spreading would take most of the time on a file with a fault in every record.
    const location = {
      line: at.line,
      column: at.column,
      rule: at.rule,
      segment,
      position,
      element,
      repetition,
      component,
      subcomponent,
      file: this.context.file,
      unit: this.unit?.(),
    };
    const diagnostic = errors.diagnostic(code, reason, location);
    if (!this.validates) {
      this.context.warn(diagnostic);
      return;
    }
    this.context.fault(diagnostic);
    const { value, reference, loop = this.loop } = finding;
    this.onFault({
      code,
      reason,
      segment,
      position,
      element,
      repetition,
      component,
      subcomponent,
      value,
      reference,
      loop,
    });
  }

  bookmark({ line, column, rule, tag }: Segment): Bookmark {
    return { line, column, rule, tag, position: this.position, loop: this.loop };
  }

  reportAt(at: Bookmark, finding: Finding): void {
    const { position, loop } = this;
    [this.position, this.loop] = [at.position, at.loop];
    this.report(at, finding);
    [this.position, this.loop] = [position, loop];
  }

  /** One that says nothing, for work that is done again or only tried. With `count`, it validates. */
  muted(count?: () => void): FaultReporter {
    const context = { file: undefined, limits: this.context.limits, warn: ignore, fault: ignore };
    return new FaultReporter(count !== undefined, context, count ?? ignore);
  }
}
