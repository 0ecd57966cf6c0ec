import { quote } from '@transloom/stream-core';
import { type Stamp, utcStamp } from '@transloom/syntax-edi/internal';
import { errors } from '../errors.js';
import { type EnvelopeOptions, envelopeOptionTable } from './options.js';

/** The envelope options, checked. */
export interface Partners extends EnvelopeOptions {
  sender: string;
  receiver: string;
  stamp(): Stamp;
}

const refuse = (reason: string): Error => errors.error('EDI_BAD_ENVELOPE_OPTION', reason);

function clockOf(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', {
      ...{ year: 'numeric', month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' },
      ...{ timeZone, hourCycle: 'h23', timeZoneName: 'longOffset' },
    });
  } catch {
    throw refuse(`There is no time zone ${quote(timeZone)}. Give a name such as America/Chicago.`);
  }
}

function stampOf(now: Date, clock: Intl.DateTimeFormat | undefined): Stamp {
  if (!clock) return utcStamp(now);
  const parts = new Map(clock.formatToParts(now).map(({ type, value }) => [type, value]));
  const join = (...types: Intl.DateTimeFormatPartTypes[]): string => types.map((type) => parts.get(type)).join('');
  const offset = join('timeZoneName').replace(/GMT|:/g, '') || '+0000';
  return { date: join('year', 'month', 'day'), time: join('hour', 'minute', 'second'), offset };
}

/** The partners that the options name, if they name any. No envelope option is left silently unused. */
export function partnersOf(options: EnvelopeOptions): Partners | undefined {
  const { sender, receiver, now, timeZone } = options;
  if (!sender || !receiver) {
    const given = (Object.keys(envelopeOptionTable) as (keyof EnvelopeOptions)[]).find((name) => options[name]);
    if (given === undefined) return undefined;
    throw refuse(`The option "${given}" is for the envelopes, which need both "sender" and "receiver".`);
  }
  if (now !== undefined && !(now instanceof Date && Number.isFinite(now.getTime()))) {
    throw refuse('The option "now" takes a valid Date.');
  }
  const clock = timeZone ? clockOf(timeZone) : undefined;
  return { ...options, sender, receiver, stamp: () => stampOf(now ?? new Date(), clock) };
}

/** The parts that a pattern finds in the value of an option. */
export function versionParts(version: string, pattern: RegExp, example: string, option = 'version'): string[] {
  const parts = pattern.exec(version.toUpperCase());
  if (parts) return parts.slice(1);
  throw refuse(`The option "${option}" takes one such as ${example} here, not ${quote(version)}.`);
}
