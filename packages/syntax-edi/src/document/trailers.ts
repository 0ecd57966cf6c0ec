import { quote } from '@transloom/stream-core';
import type { Segment } from '../segment.js';
import { type Envelope, sameNumber } from '../standards.js';
import type { FaultReporter } from './faults.js';

/** Checks the count in a trailer's first element. */
export function checkCount(trailer: Segment, count: number, counted: string, reporter: FaultReporter): void {
  const value = trailer.value(1);
  if (sameNumber(value, String(count))) return;
  const reason = `${trailer.tag}01 gives the number of ${counted} as ${quote(value)}, but it is ${count}.`;
  reporter.report(trailer, { code: 'EDI_WRONG_COUNT', reason, element: 1, value });
}

/** Checks that a trailer's second element repeats its header's control number. */
export function checkControl(trailer: Segment, { header }: Envelope, control: string, reporter: FaultReporter): void {
  const value = trailer.value(2);
  if (sameNumber(value, control)) return;
  const reason = `${trailer.tag}02 is ${quote(value)}, but the control number of its ${header} is ${quote(control)}.`;
  reporter.report(trailer, { code: 'EDI_WRONG_CONTROL_NUMBER', reason, element: 2, value });
}
