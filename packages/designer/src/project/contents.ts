import { isUtf8 } from 'node:buffer';
import { detectDictionaryKind, parseDictionary, saveDictionary } from '@transloom/dictionary-io';
import { checkDictionary, type Dictionary } from '@transloom/dictionary-model';
import { formatTemplate, parseTemplate, type TemplateDocument } from '@transloom/gxp-loader';
import { decodeText, sniffEncoding, TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { problemsOf } from '../problem.js';
import type { OpenedFile, RequestOf } from '../protocol.js';
import type { ProjectFolder } from './folder.js';
import { rewriteTemplate } from './rewrite-template.js';
import { encodeAsDeclared } from './text-codec.js';
import { carryComments } from './xml-comments.js';

export type Opened = Omit<OpenedFile, 'path' | 'version'>;

export const MAX_TEXT_BYTES = 4 * 1024 * 1024;

/** The kinds of dictionary that are written as they are read. Any other is imported. */
const OWN_KINDS: readonly unknown[] = ['transloom', 'fixedwidth'];

export function openText(bytes: Buffer): Opened {
  const content = { kind: 'text' as const, text: bytes.toString('utf8', 0, MAX_TEXT_BYTES) };
  if (bytes.length > MAX_TEXT_BYTES)
    return { content, keepReason: 'This file is large, so only its start is shown, and it cannot be edited here.' };
  return isUtf8(bytes)
    ? { content }
    : { content, keepReason: 'This file is not UTF-8, so it may look wrong, and it cannot be edited here.' };
}

/** A file with mistakes opens as text, in which they can be put right. */
async function orAsText(bytes: Buffer, open: () => Opened | Promise<Opened>): Promise<Opened> {
  try {
    return await open();
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    return { ...openText(bytes), problems: problemsOf(error) };
  }
}

export function openTemplate(bytes: Buffer, path: string, { limits }: ProjectFolder): Promise<Opened> {
  return orAsText(bytes, () => ({
    content: { kind: 'template', document: parseTemplate(bytes, { file: path, limits }) },
  }));
}

export function openDictionary(bytes: Buffer, file: string, project: ProjectFolder): Promise<Opened> {
  return orAsText(bytes, async () => {
    const warnings: string[] = [];
    const dictionary = await parseDictionary(bytes, {
      ...project.dictionaryOptions(),
      file,
      onWarning: ({ reason }) => warnings.push(reason),
    });
    if (dictionary.format === 'overlay' || dictionary.format === 'xml') return openText(bytes);
    const content = { kind: 'dictionary' as const, dictionary };
    if (warnings.length === 0 && OWN_KINDS.includes(detectDictionaryKind(bytes))) return { content };
    return {
      content,
      keepReason: [
        'This file holds things that saving would lose, so changes go into a new dictionary.',
        ...warnings.slice(0, 3),
      ].join(' '),
    };
  });
}

/** What saving writes: a typed text, or else the file that is there, with the edits made in it. */
export async function templateBytes(
  { path, document, base }: RequestOf<'templateText'>,
  project: ProjectFolder,
): Promise<Buffer> {
  const before = base === undefined ? await project.read(path).catch(() => undefined) : encodeAsDeclared(base);
  return before ? rewriteTemplate(before, document, project.limits) : Buffer.from(formatTemplate(document));
}

/** Reads a template's text as it was typed, by way of the bytes that saving would write. */
export function readTyped(
  text: string,
  path: string,
  { limits }: ProjectFolder,
): { bytes: Buffer; document: TemplateDocument } {
  const bytes = encodeAsDeclared(text);
  return { bytes, document: parseTemplate(bytes, { file: path, limits }) };
}

export async function dictionaryText(
  dictionary: Dictionary,
  before: Buffer | undefined,
  { dictionaryLimits: limits }: ProjectFolder,
): Promise<string> {
  const [mistake] = checkDictionary(dictionary, { limits });
  if (mistake)
    throw errors.error(
      'DESIGNER_CANNOT_EDIT',
      `Nothing was saved. ${mistake.location.path ?? 'The dictionary'}: ${mistake.reason}`,
    );
  const text = saveDictionary(dictionary);
  await parseDictionary(Buffer.from(text), { limits, onWarning: () => undefined });
  if (!before) return text;
  const encoding = sniffEncoding(before) ?? (isUtf8(before) ? 'utf-8' : 'latin1');
  return carryComments(decodeText(before, { encoding }), text);
}
