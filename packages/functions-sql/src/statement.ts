import type { Statement } from '@transloom/mapping-core';
import type { TransloomError } from '@transloom/stream-core';
import type { Dialect } from './address.js';
import { errors } from './errors.js';

/** What a placeholder is given. */
export type Binding = string | number;

/** A statement whose text is fixed, whatever its values are. */
export interface BoundStatement {
  sql: string;
  bind(values: readonly string[]): Binding[];
}

/** Marks the place of a value while the statement is split. No database takes this character in SQL. */
const HOLE = '\0';

// What hides the usual meaning of characters: strings, quoted names and comments. An unclosed one runs to the end.
const STRING = String.raw`[Nn]?'(?:[^']|'')*'?`;
const escapedString = (mark: string): string => String.raw`${mark}(?:[^${mark}\\]|\\.|${mark}${mark})*${mark}?`;
const [NAME, BACKTICKS, BLOCK] = ['"[^"]*"?', '`[^`]*`?', String.raw`/\*.*?(?:\*/|$)`];
const DOLLARS = String.raw`\$(?<tag>[A-Za-z_]\w*|)\$.*?(?:\$\k<tag>\$|$)`;
const tokens = (...kinds: string[]): RegExp =>
  new RegExp([...kinds, BLOCK, String.raw`\w+|\|\||::|\s+|.`].join('|'), 'gs');
const TOKENS: Record<Dialect, RegExp> = {
  sqlite: tokens(STRING, NAME, BACKTICKS, String.raw`\[[^\]]*\]?`, '--[^\n]*'),
  postgresql: tokens(STRING, `[Ee]${escapedString("'")}`, NAME, DOLLARS, '--[^\n]*'),
  mysql: tokens(`[Nn]?${escapedString("'")}`, escapedString('"'), BACKTICKS, String.raw`(?:#|--\s)[^\n]*`),
};
const OWN_PLACEHOLDER: Record<Dialect, RegExp> = { sqlite: /^(?:\?|[:@$]\w+)/, postgresql: /^\$\d+/, mysql: /^\?/ };
const MYSQL_ESCAPES: Partial<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};
const LIKE_ESCAPE = '!';
const PLAIN_NUMBER = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)$/;
const EXACT_DIGITS = 15;

function badStatement(problem: string): TransloomError {
  return errors.error('SQL_BAD_STATEMENT', problem);
}

/** The text of a string token, or `undefined` for any other token. */
function stringContent(token: string, dialect: Dialect): string | undefined {
  const [, mark, content] = (dialect === 'mysql' ? /^[Nn]?(['"])(.*)\1$/s : /^[Nn]?(')(.*)'$/s).exec(token) ?? [];
  if (mark === undefined || content === undefined) return undefined;
  if (dialect !== 'mysql') return content.replaceAll("''", "'");
  return content.replace(new RegExp(`${mark}${mark}|\\\\(.)`, 'gs'), (_, escaped?: string) =>
    escaped === undefined ? mark : (MYSQL_ESCAPES[escaped] ?? escaped),
  );
}

/** SQLite does not compare text with a computed number as numbers. Leading zeros mark a code, which stays text. */
function numberIfPlain(value: string): Binding {
  return PLAIN_NUMBER.test(value) && value.replace(/\D/g, '').length <= EXACT_DIGITS ? Number(value) : value;
}

/** A string that holds values. It is bound as a whole. */
interface Pattern {
  pieces: string[];
  /** In a LIKE pattern, the character that keeps a value's % and _ from being wildcards. */
  escape?: string;
  /** SQL to put after its placeholder. */
  after: string;
}

function patternOf(content: string, before: string[], after: string[], dialect: Dialect): Pattern {
  const [next = '', escapeToken = ''] = after;
  if (!/^I?LIKE$/i.test(before.at(-1) ?? '') || /^(?:\|\||::|COLLATE)$/i.test(next)) {
    return { pieces: content.split(HOLE), after: '' };
  }
  if (/^ESCAPE$/i.test(next))
    return { pieces: content.split(HOLE), escape: stringContent(escapeToken, dialect), after: '' };
  // The template's own text keeps its meaning: there, a backslash is the default escape, except in SQLite.
  const own = content.replace(dialect === 'sqlite' ? /!/g : /\\[^\0]|!/g, (found) => LIKE_ESCAPE + found.slice(-1));
  return { pieces: own.split(HOLE), escape: LIKE_ESCAPE, after: ` ESCAPE '${LIKE_ESCAPE}'` };
}

function fill({ pieces, escape }: Pattern, values: readonly string[]): string {
  const plain = (value: string): string =>
    escape
      ? value
          .replaceAll(escape, () => escape + escape)
          .replace(/[%_]/g, (sign) => (sign === escape ? sign : escape + sign))
      : value;
  return pieces.map((piece, index) => piece + plain(values[index] ?? '')).join('');
}

function checkBindable(token: string, neighbours: string): void {
  if (token === HOLE && !/[\w\0]/.test(neighbours)) return;
  throw badStatement(
    'A computed value is bound as a parameter, so it cannot be part of a name, a number or a comment. ' +
      'Put it where a whole value belongs, or inside a closed, plain string in single quotes.',
  );
}

/** Gives each value of a statement a placeholder. A string with values inside it becomes one placeholder. */
export function bindStatement({ texts, values: quoting }: Statement, dialect: Dialect): BoundStatement {
  if (texts.join('').trim() === '' || texts.some((text) => text.includes(HOLE))) {
    throw badStatement("The statement's text must stand in the template. Only the values in it can be computed.");
  }
  const all = texts.join(HOLE).match(TOKENS[dialect]) ?? [];
  const significant = (list: string[]): string[] => list.filter((token) => !/^(?:\s|--|\/\*)/.test(token));
  const binders: ((values: readonly string[]) => Binding)[] = [];
  let used = 0;
  const parts = all.map((token, index) => {
    if (token === ';' && significant(all.slice(index + 1)).length > 0) throw badStatement('Give one statement only.');
    // The statement's own placeholder would take a value that is meant for another place.
    const own =
      /\w$/.test(all[index - 1] ?? '') && token === '$'
        ? null
        : OWN_PLACEHOLDER[dialect].exec(token + (all[index + 1] ?? ''));
    if (own) throw badStatement(`Join a value in with +, in the place of the "${own[0]}".`);
    if (!token.includes(HOLE)) return token;
    const first = used;
    const end = (used += token.split(HOLE).length - 1);
    const placeholder = dialect === 'postgresql' ? `$${binders.length + 1}` : '?';
    const content = stringContent(token, dialect);
    if (content === undefined) {
      // "WHERE id = 7" + "AND" needs no space after a quoted value, but "7" + "0" would be another number.
      const quoted = quoting[first] === 'QUOTE';
      checkBindable(
        token,
        quoted ? '' : (all[index - 1]?.at(-1) ?? '') + (all[index + 1]?.[0] ?? '').replace(/[A-Za-z]/, ''),
      );
      const convert = dialect === 'sqlite' && !quoted ? numberIfPlain : String;
      binders.push((values) => convert(values[first] ?? ''));
      return ` ${placeholder} `;
    }
    if (quoting.slice(first, end).some((name) => name !== undefined)) {
      throw badStatement('This value already stands inside quotes. Leave out either those quotes or the @QUOTE.');
    }
    const pattern = patternOf(content, significant(all.slice(0, index)), significant(all.slice(index + 1)), dialect);
    binders.push((values) => fill(pattern, values.slice(first, end)));
    return ` ${placeholder}${pattern.after} `;
  });
  return {
    sql: parts.join(''),
    bind(values) {
      // SQLite's driver would cut the value there.
      if (values.some((value) => value.includes(HOLE))) {
        throw errors.error('SQL_BAD_VALUE', 'A value with a NUL character cannot be sent to a database.');
      }
      return binders.map((binder) => binder(values));
    },
  };
}
