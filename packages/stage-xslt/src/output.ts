import { type Charset, getCharset } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { declaredEncoding } from '@transloom/syntax-xml';
import { isYes, referenceTo } from './rewrite/module-text.js';

/** The attributes of `xsl:output` that hold. */
export type OutputSettings = Partial<Record<string, string>>;

const MARK = '\uFEFF';
const MARKUP = /<!--[^]*?-->|<\?[^>]*>|<!\[CDATA\[[^]*?\]\]>|<!DOCTYPE[^>]*>|<(?:[^>"]|"[^"]*")*>|[^<]+/g;
const HTML_MARKUP = new RegExp(`<(?:script|style)\\b[^]*?</(?:script|style)>|${MARKUP.source}`, 'gi');

/** Whether the engine writes this encoding itself. For any other it is asked for UTF-8. */
export const isEngineEncoding = (name = 'utf-8'): boolean => /^(utf-8|utf-16|iso-8859-1)$/i.test(name);

/** Writes what the encoding lacks as references. Where none may stand the character stays, and fails to be encoded. */
function withReferences(markup: string, charset: Charset, isHtml: boolean): string {
  const known = new Map<string, boolean>();
  const escape = (text: string, before = '', after = ''): string =>
    text.replace(/[^\0-~]/gu, (character) => {
      const isEncodable = remembered(known, character, () => charset.encode(character) !== undefined);
      return isEncodable ? character : before + referenceTo(character) + after;
    });
  return markup.replace(isHtml ? HTML_MARKUP : MARKUP, (part) => {
    if (!part.startsWith('<')) return escape(part);
    if (part.startsWith('<![')) return escape(part, ']]>', '<![CDATA[');
    if (/^<[!?]/.test(part)) return part;
    return part.replace(/^<(?:[^>"]|"[^"]*")*>/, (tag) => tag.replace(/"[^"]*"/g, (value) => escape(value)));
  });
}

function inOwnEncoding(result: string, settings: OutputSettings, charset: Charset): string {
  const { encoding = '', method = /^\s*(<!DOCTYPE html|<html)/i.test(result) ? 'html' : 'xml' } = settings;
  if (!['xml', 'html', 'xhtml'].includes(method)) return result;
  let text = result.replace(/^(<\?xml [^>]*encoding=")UTF-8/, (_, start: string) => start + encoding);
  if (method !== 'xml')
    text = text.replace(/(<meta http-equiv="Content-Type" [^>]*charset=)UTF-8/, (_, start: string) => start + encoding);
  return withReferences(text, charset, method === 'html');
}

/** The engine's result as `xsl:output` asks for it, and the encoding to write it in. */
export function finishResult(result: string, settings: OutputSettings): { text: string; charset: Charset } {
  // An xsl:result-document may name an encoding too, so the result's own declaration counts.
  const declared = declaredEncoding.find(Buffer.from(result.slice(0, declaredEncoding.length)));
  const charset = getCharset(settings.encoding ?? declared ?? 'utf-8');
  const text = isEngineEncoding(settings.encoding) ? result : inOwnEncoding(result, settings, charset);
  const { 'byte-order-mark': wanted = charset.name.startsWith('utf-16') ? 'yes' : 'no' } = settings;
  const needsMark = isYes(wanted) && charset.name.startsWith('utf-') && !text.startsWith(MARK);
  return { text: needsMark ? MARK + text : text, charset };
}
