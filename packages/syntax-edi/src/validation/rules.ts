import type { SyntaxRule } from '@transloom/dictionary-model';
import type { FaultCode } from '../errors.js';

/** A position that breaks a syntax rule. */
export interface Breach {
  code: FaultCode;
  position: number;
  reason: string;
}

/** The positions that break a rule. `nameOf` gives a position's name for the message. */
export function breachesOf(
  { kind, positions }: SyntaxRule,
  isPresent: (position: number) => boolean,
  nameOf: (position: number) => string,
): Breach[] {
  const present = positions.filter(isPresent);
  const [given, ...alsoGiven] = present;
  const [first, ...others] = positions;
  const oneOf = (candidates: number[], condition: string): Breach[] =>
    candidates.slice(0, 1).map((position) => ({
      code: 'EDI_MISSING_CONDITIONAL',
      position,
      reason: `${candidates.length > 1 ? 'One of ' : ''}${candidates.map(nameOf).join(', ')} is required${condition}.`,
    }));
  if (given === undefined) return kind === 'required' || kind === 'single' ? oneOf(positions, '') : [];
  const because = (): string => ` because ${nameOf(given)} is present`;
  const allOthers = (): Breach[] =>
    positions.filter((each) => !isPresent(each)).flatMap((each) => oneOf([each], because()));
  const noOthers = (): Breach[] =>
    alsoGiven.map((position) => ({
      code: 'EDI_EXCLUDED_ELEMENT',
      position,
      reason: `${nameOf(position)} is not allowed${because()}.`,
    }));
  switch (kind) {
    case 'required':
      return [];
    case 'paired':
      return allOthers();
    case 'conditional':
      return given === first ? allOthers() : [];
    case 'listConditional':
      return given === first && alsoGiven.length === 0 ? oneOf(others, because()) : [];
    case 'exclusion':
    case 'single':
      return noOthers();
    case 'firstOnly':
      return given === first ? noOthers() : [];
  }
}
