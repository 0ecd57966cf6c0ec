import { OWN } from './helpers.js';

const TOKEN =
  /"[^"]*"|'[^']*'|\(:[^]*?:\)|Q\{[^{}]*\}[\w.-]*|=>|!=|::|\$?[\p{L}_][\p{L}\p{N}_.-]*(?::[\p{L}_][\w.-]*|:\*)?|\s+|[^]/gu;
const OPENING = ['(', '[', '{'];
const CLOSING = [')', ']', '}'];
/** A literal text, a plain path, or the `?` of a partial call. */
const NO_NUMBER =
  /^\s*(?:"[^"]*"|'[^']*'|\?|(?:(?:\$[\w.-]+(?=\/))?(?:\/|@|\.(?!\d)|[\p{L}_][\p{L}\p{N}_.:-]*(?![\p{L}\p{N}_.:-])))*)\s*$/u;

const LOOSER_THAN_SUMS = /^(?:!=|[=<>:,]|if\(.*|in)$/s;
/** These end a condition, unless they are the name of an element. */
const KEYWORDS = ['and', 'or', 'then', 'else', 'return', 'satisfies'];
const BEFORE_A_NAME = /^(?:[-+/@|=<>]|::|!=|and|or|div|mod)?$/;
const WITH_NUMBER_ARGUMENTS = ['round', 'floor', 'ceiling', 'substring'];
const ALL = 'all';
/** The arguments that XPath 1.0 and XSLT 1.0 turn into text. */
const TEXT_ARGUMENTS = new Map<string, typeof ALL | number>([
  ...['string', 'concat', 'starts-with', 'contains', 'substring-before', 'substring-after', 'string-length'].map(
    (name) => [name, ALL] as const,
  ),
  ...['normalize-space', 'translate', 'id', 'lang'].map((name) => [name, ALL] as const),
  ['substring', 0],
  ['document', 0],
  ['key', 1],
]);

/** Passes an expression's value through one of the added functions, unless it cannot be a number. */
export function through(helper: 'spell' | 'copy', expression: string): string {
  const isText = helper === 'copy' && /^\s*["']/.test(expression);
  return NO_NUMBER.test(expression) && !isText ? expression : `${OWN}${helper}((${expression}))`;
}

function formatNumber([value, picture, format]: string[], isVersion1: boolean): string {
  const [plan, name] = [`$${OWN}planned`, `$${OWN}format`];
  const text = isVersion1 ? `string(${through('spell', picture ?? '')})` : picture;
  return (
    `(let ${name} := (${format ?? ''}), ${plan} := ${OWN}plan(${value}, ${text}, ${name}, ${isVersion1}()) ` +
    `return ${OWN}fill(format-number(${plan}(1), ${plan}(2)${format === undefined ? '' : `, ${name}`}), ${plan}(3)))`
  );
}

const isFormatNumber = (name: string): boolean =>
  /^(?:fn:|Q\{http:\/\/www\.w3\.org\/2005\/xpath-functions\})?format-number$/.test(name);

/** Stands for format-number() where its arguments are not all at hand: after `=>`, before `#`, or with a `?`. */
function formatNumberItem(arity: number, isVersion1: boolean): string {
  const parameters = Array.from({ length: arity }, (_, at) => `$${OWN}argument${at}`);
  return `(function(${parameters.join()}) { ${formatNumber(parameters, isVersion1)} })`;
}

/** A look-up of a function by its name, which may turn out to be format-number(). */
function functionLookup([name, arity]: string[], isVersion1: boolean): string {
  const [qname, count] = [`$${OWN}name`, `$${OWN}arity`];
  const ours = [2, 3].map(
    (each) =>
      `if (${qname} eq QName('http://www.w3.org/2005/xpath-functions', 'format-number') and ${count} eq ${each}) ` +
      `then ${formatNumberItem(each, isVersion1)} else `,
  );
  return `(let ${qname} := (${name}), ${count} := (${arity}) return ${ours.join('')}function-lookup(${qname}, ${count}))`;
}

/** A call after `=>`, whose first argument stands before the arrow. */
function arrowCall(name: string, given: string[], isVersion1: boolean): string {
  const isOurs = isFormatNumber(name) && given.length <= 2 && given.join().trim() !== '';
  return `${isOurs ? formatNumberItem(given.length + 1, isVersion1) : name}(${given.join()})`;
}

function call(name: string, given: string[], isVersion1: boolean): string {
  const bare = name.replace(/^fn:/, '');
  const isWhole = given.every((argument) => !['', '?'].includes(argument.trim()));
  if (isFormatNumber(name) && [2, 3].includes(given.length))
    return isWhole ? formatNumber(given, isVersion1) : `${formatNumberItem(given.length, isVersion1)}(${given.join()})`;
  if (bare === 'function-lookup' && isWhole && given.length === 2) return functionLookup(given, isVersion1);
  if (isVersion1 && bare === 'sum' && isWhole && given.length === 1) return `sum(${OWN}numbers(${given.join()}))`;
  if (!isVersion1 || !isWhole) return `${name}(${given.join()})`;
  const wanted = TEXT_ARGUMENTS.get(bare);
  const converted = given.map((each, at) => {
    if (wanted === ALL || wanted === at) return through('spell', each);
    // The engine takes several nodes for NaN, where 1.0 takes the first.
    return WITH_NUMBER_ARGUMENTS.includes(bare) ? `number(${each})` : each;
  });
  return `${name}(${converted.join()})`;
}

/** Joins what stands between two of `and`, `or` and commas. To the engine, text that is no number differs from none. */
function condition(pieces: string[], isVersion1: boolean): string {
  const at = pieces.indexOf('!=');
  const sides = [pieces.slice(0, at), pieces.slice(at + 1)].map((side) => side.join(''));
  const isPlain = at > 0 && pieces.filter((piece) => LOOSER_THAN_SUMS.test(piece)).length === 1;
  if (!isVersion1 || !isPlain || sides.every((side) => NO_NUMBER.test(side))) return pieces.join('');
  return ` ${OWN}differ(${sides.join()}) `;
}

/** Rewrites the calls in XPath. It follows only brackets and commas, so it takes every version's syntax. */
class CallRewriter {
  private readonly tokens = new RegExp(TOKEN);

  constructor(
    private readonly text: string,
    private readonly isVersion1: boolean,
  ) {}

  /** The parts between commas from `start` to the bracket that closes, and that bracket, if there is one. */
  read(start = this.tokens.lastIndex): { parts: string[]; closing: string; end: number } {
    const { tokens, text } = this;
    const parts: string[] = [];
    const pieces: string[] = [];
    let part = '';
    let last = '';
    let bindings = 0;
    const finished = (): string => part + condition(pieces.splice(0), this.isVersion1);
    tokens.lastIndex = start;
    while (tokens.lastIndex < text.length) {
      const token = tokens.exec(text)?.[0] ?? '';
      if (CLOSING.includes(token)) return { parts: [...parts, finished()], closing: token, end: tokens.lastIndex };
      const gap = /^[\p{L}_]/u.test(token) ? /^\s*\((?!:)/.exec(text.slice(tokens.lastIndex))?.[0] : undefined;
      const arity = isFormatNumber(token) && /^\s*#\s*([23])\b/.exec(text.slice(tokens.lastIndex));
      if (token.startsWith('$') && ['for', 'let', 'some', 'every'].includes(last)) bindings++;
      if (bindings > 0 && ['return', 'satisfies'].includes(token)) bindings--;
      if (token === ',' && bindings === 0) {
        parts.push(finished());
        part = '';
      } else if (KEYWORDS.includes(token) && !BEFORE_A_NAME.test(last)) part = finished() + token;
      else if (arity) {
        tokens.lastIndex += arity[0].length;
        pieces.push(formatNumberItem(Number(arity[1]), this.isVersion1));
      } else if (gap !== undefined && last !== '?') {
        const { parts: given, closing } = this.read(tokens.lastIndex + gap.length);
        const rewrite = last === '=>' ? arrowCall : call;
        pieces.push(closing === ')' ? rewrite(token, given, this.isVersion1) : `${token}(${given.join()}${closing}`);
      } else if (OPENING.includes(token)) {
        const inner = this.read();
        pieces.push(token + inner.parts.join() + inner.closing);
      } else pieces.push(token);
      if (token.trim()) last = token;
    }
    return { parts: [...parts, finished()], closing: '', end: text.length };
  }
}

/** An expression or a pattern with its calls rewritten. */
export function rewriteExpression(text: string, isVersion1: boolean): string {
  const { parts, closing } = new CallRewriter(text, isVersion1).read(0);
  // A stray bracket is the engine's to report.
  return closing ? text : parts.join();
}

/** A text with expressions in braces, with each of them rewritten. */
export function rewriteValueTemplate(text: string, isVersion1: boolean): string {
  const braces = /\{\{?/g;
  let result = '';
  let copied = 0;
  for (let found = braces.exec(text); found; found = braces.exec(text)) {
    if (found[0] === '{{') continue;
    const { parts, closing, end } = new CallRewriter(text, isVersion1).read(braces.lastIndex);
    if (closing !== '}') return text;
    result += `${text.slice(copied, found.index)}{${isVersion1 ? through('spell', parts.join()) : parts.join()}}`;
    copied = braces.lastIndex = end;
  }
  return result + text.slice(copied);
}
