/** A time as headers spell it. */
export interface Stamp {
  /** CCYYMMDD. */
  date: string;
  /** HHMMSS. */
  time: string;
  /** From UTC, such as `-0600`. */
  offset: string;
}

/** A moment in UTC. */
export function utcStamp(now: Date): Stamp {
  const digits = now.toISOString().replace(/\D/g, '');
  return { date: digits.slice(0, 8), time: digits.slice(8, 14), offset: '+0000' };
}
