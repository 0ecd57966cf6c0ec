import { type Limits, type Location, quote, TransloomError } from '@transloom/stream-core';
import { isEndLine, tagOfLine } from '@transloom/syntax-swift';
import { MessageFinder } from '@transloom/syntax-swift/internal';
import { errors } from './errors.js';

// What a reader takes for framing, wherever it stands: "-}", "{1:", a control character, or the "@@" before a tag.
const FRAMING = /-\}|\{1:|[^\P{Cc}\t\n]|@@:\d\d/u;
const CLOSING_BRACE = /^\s*\}/;
const WRAPPED_TIME = /(?<=\d)\n(?=:[0-5]\d:[0-5]\d(?!\d))/g;

function unsafe(found: string, meaning: string, location: Location): Error {
  const reason = `This value holds ${quote(found)}, which ${meaning}. SWIFT has no escape, so change the value.`;
  return errors.error('SWIFT_UNSAFE_VALUE', reason, location);
}

/** Refuses the `$` that parts the messages of an RJE batch. */
export function checkForRje(text: string, location: Location): void {
  if (text.includes('$')) throw unsafe('$', 'ends a message in an RJE batch', location);
}

/** Makes the error for a text that may open a field or end the message, if it is one. */
export function hazardIn(text: string, location: Location): (() => Error) | undefined {
  const [framing] = FRAMING.exec(text) ?? [];
  if (framing) return () => unsafe(framing, 'marks the start or end of a block', location);
  if (!text.includes('\n')) return undefined;
  for (const [line] of text.matchAll(/(?<=\n)[^\n]+/g)) {
    // The reader drops a byte-order mark that starts a line, as joined files have them.
    if (line.startsWith('\uFEFF')) return () => unsafe('\uFEFF', 'would be dropped at the start of a line', location);
    if (tagOfLine(line) !== undefined) return () => unsafe(line, 'would be read as a field of its own', location);
    if (isEndLine(line) || CLOSING_BRACE.test(line)) return () => unsafe(line, 'would end the message', location);
  }
  return undefined;
}

/** Refuses in a mapping's text all that may look like structure, but for the rest of a wrapped time. */
export function checkMapped(text: string, location: Location): void {
  const hazard = hazardIn(text.replace(WRAPPED_TIME, ''), location);
  if (hazard) throw hazard();
}

/** What reads back here as text, but may mislead other programs. */
export const MISLEADING = {
  SWIFT_WRAPPED_TIME: [
    /\n:\d\d:/,
    'A time in this narrative is wrapped so that a line starts like a tag. Other programs may see a field there.',
  ],
  SWIFT_LONE_DASH: [
    /\n(?:-|-XXX|-?\$)[ \t]*(?:\n|$)/,
    'A line of this text is only a dash. Other programs may see the end of the message there.',
  ],
  SWIFT_FRAMING_IN_TEXT: [
    // eslint-disable-next-line no-control-regex -- These bytes frame messages, pad them or end a file.
    /-\}|\{1:|\n\s*\}|@@:\d\d|[\x00\x01\x03\x1a]/,
    'This text holds characters that frame a message or a block. Other programs may see one start or end there.',
  ],
} as const;
export type Misleading = keyof typeof MISLEADING;

const ANY_MISLEADING = new RegExp(
  Object.values(MISLEADING)
    .map(([{ source }]) => source)
    .join('|'),
);

export function misleadingIn(text: string): Misleading[] {
  if (!ANY_MISLEADING.test(text)) return [];
  return (Object.keys(MISLEADING) as Misleading[]).filter((code) => MISLEADING[code][0].test(text));
}

/** What the reader finds in a text: each message's preamble, and then its fields. It is nothing if the text is refused. */
export function partsOf(text: string, limits: Limits): string[] {
  const parts: string[] = [];
  const finder = new MessageFinder(
    { limits },
    {
      startMessage: (_, preamble = '') => parts.push(preamble),
      block: () => parts.push('{}'),
      field: (tag, raw) => parts.push(`:${tag}:${raw}`),
    },
  );
  try {
    finder.write(text);
    finder.end();
  } catch (error) {
    if (error instanceof TransloomError) return [];
    throw error;
  }
  return parts;
}

/** Makes the error for a preamble that may be read as part of a message. Readers skip the space before its lines. */
export function hazardInPreamble(text: string, location: Location): (() => Error) | undefined {
  const [block] = /\{\w:/.exec(text) ?? [];
  const inLines = hazardIn(`\n${text}`.replace(/\n[\s$]+/g, '\n'), location);
  return inLines ?? (block === undefined ? undefined : () => unsafe(block, 'opens a block', location));
}

/** Refuses braces that would end a block or a part of one. Pairs may stand where `nested` allows them, and in all but a mapping's text. */
export function checkBraces(text: string, nested: boolean, location: Location): void {
  const isMapped = location.rule !== undefined;
  const [control] = (isMapped ? /\p{Cc}/u : /[\r\n]/).exec(text) ?? [];
  if (!nested && text.includes('{1:')) throw unsafe('{', 'marks the start or end of a block', location);
  if (control) throw unsafe(control, 'cannot stand in a block of braces', location);
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if ((isMapped && !nested) || depth < 0) throw unsafe(brace, 'marks the start or end of a block', location);
  }
  if (depth > 0) throw unsafe('{', 'opens a block that never ends', location);
}
