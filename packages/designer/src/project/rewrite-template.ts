import { formatTemplate, parseTemplate, type TemplateDocument } from '@transloom/gxp-loader';
import { type Limits, TransloomError } from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import { diffArrays } from 'diff';
import { attributesOf, cutUp, type Piece, patchTag, textOf } from './template-markup.js';
import { characterReference, codecOf } from './text-codec.js';

// Three texts meet here: the file's own, and our spellings of what it said (`old`) and of what it is to say (`next`).
// Only where the last two differ is the first one touched.

/** Past this many changed elements among siblings, finding the fewest takes too long. */
const MOST_CHANGES = 4000;
const COMMENT = /<!--[^]*?-->/g;

/** Spells a text of ours for the file: with its line ends, and in characters that its encoding has. */
type Spell = (text: string) => string;

const commentsIn = (text: string): string => (text.match(COMMENT) ?? []).join('');
const marginOf = ({ before }: Piece): string => /[ \t]*$/.exec(before)?.[0] ?? '';

/** All that a piece of ours says, whatever its indentation. */
const meaningOf = (piece: Piece): string => textOf(piece).replace(/\n *(?=<)/g, '');

/** What tells an element from its siblings even after an edit. A group's two rules have the same name. */
function identityOf({ name, startTag }: Piece): string {
  const values = attributesOf(startTag);
  const key = ['output', 'name', 'prefix', 'match', 'file'].map((each) => values.get(each)).find(Boolean);
  return `${name} ${key ?? ''} ${String(values.get('input') === '"@ENDPARENT()"')}`;
}

/** For each of our children, the file's child that it was read from. */
function counterparts(own: Piece, old: Piece): Map<Piece, Piece> {
  const kindOf = ({ name, startTag }: Piece): string =>
    name === 'Library' ? name + String(/\sfile=/.test(startTag)) : name;
  const queues = groupBy(own.children.toReversed(), kindOf);
  return new Map(
    old.children.flatMap((child) => {
      const found = queues.get(kindOf(child))?.pop();
      return found ? [[child, found]] : [];
    }),
  );
}

/** For each new child, the old one that it continues: an equal one, else one of its identity, else one in its place. */
function forerunners(
  old: Piece[],
  next: Piece[],
  keys = [meaningOf, identityOf, ({ name }: Piece) => name],
): [Piece, Piece][] {
  const [keyOf, ...looser] = keys;
  if (!keyOf || old.length === 0 || next.length === 0) return [];
  const changes = diffArrays(old.map(keyOf), next.map(keyOf), { maxEditLength: MOST_CHANGES }) ?? [];
  const pairs: [Piece, Piece][] = [];
  let [from, to, doneFrom, doneTo] = [0, 0, 0, 0];
  const pairGap = (): void => {
    for (const pair of forerunners(old.slice(doneFrom, from), next.slice(doneTo, to), looser)) pairs.push(pair);
  };
  for (const { added, removed, count } of changes) {
    if (!added && !removed) {
      pairGap();
      for (const [index, piece] of next.slice(to, to + count).entries())
        pairs.push([piece, old[from + index] ?? piece]);
      [doneFrom, doneTo] = [from + count, to + count];
    }
    if (!added) from += count;
    if (!removed) to += count;
  }
  pairGap();
  return pairs;
}

/** A piece of ours, indented as the file indents the piece that we would put at `ourMargin`. */
function inserted(piece: Piece, neighbour: { own: Piece; ours: Piece }, spell: Spell): string {
  const ourMargin = marginOf(neighbour.ours);
  const margin = neighbour.own.before.includes('\n') ? marginOf(neighbour.own) : ourMargin;
  const indent = (_: string, spaces: string): string => `\n${margin}${spaces.slice(ourMargin.length)}`;
  return spell(textOf(piece).replace(/\n( *)(?=<)/g, indent));
}

function mergeChildren(own: Piece, old: Piece, next: Piece, spell: Spell): string {
  const owners = counterparts(own, old);
  const pairs = new Map(forerunners(old.children, next.children));
  const continued = new Set(pairs.values());
  const gone = [...owners].filter(([ours]) => !continued.has(ours));
  // A rule that only moved takes its own line along.
  const movable = new Map(gone.map(([ours, theirs]) => [meaningOf(ours), theirs]));
  const texts = new Map<Piece | undefined, string>([[undefined, '']]);
  for (const child of own.children) texts.set(child, textOf(child));
  for (const [, theirs] of gone) texts.set(theirs, '');

  const [first] = owners;
  let neighbour = first ? { own: first[1], ours: first[0] } : { own, ours: next };
  let last: Piece | undefined;
  for (const child of next.children) {
    const before = pairs.get(child);
    const theirs = before && owners.get(before);
    if (theirs) {
      texts.set((last = theirs), merge(theirs, before, child, spell));
      neighbour = { own: theirs, ours: child };
    } else if (!before || meaningOf(before) !== meaningOf(child)) {
      const moved = movable.get(meaningOf(child));
      texts.set(last, (texts.get(last) ?? '') + (moved ? textOf(moved) : inserted(child, neighbour, spell)));
    }
  }
  return [...texts.values()].join('');
}

function merge(own: Piece, old: Piece, next: Piece, spell: Spell): string {
  if (meaningOf(old) === meaningOf(next)) return textOf(own);
  const margin = marginOf(own);
  const withComments = (theirs: string, before: string, after: string): string =>
    commentsIn(before) === commentsIn(after)
      ? theirs
      : theirs.replace(/\s*<!--[^]*?-->/g, '').replace(/\s*$/, (space) => {
          const comments = (after.match(COMMENT) ?? []).map((comment) => spell(`\n${margin}${comment}`));
          return comments.join('') + space;
        });
  const isText = next.children.length === 0 && [old, next].some(({ rest }) => rest.replace(COMMENT, '').trim());
  const ownRest = own.endTag || own.name === '' || next.children.length === 0 ? own.rest : spell(`\n${margin}`);
  const rest = isText
    ? old.rest === next.rest
      ? own.rest
      : spell(next.rest)
    : withComments(ownRest, old.rest, next.rest);
  const content = mergeChildren(own, old, next, spell) + rest;
  const tag = patchTag(own.startTag, spell(old.startTag), spell(next.startTag));
  const opens = own.name !== '' && !own.endTag && content !== '';
  const [startTag, endTag] = opens ? [tag.replace(/\s*\/>$/, '>'), `</${own.name}>`] : [tag, own.endTag];
  return withComments(own.before, old.before, next.before) + startTag + content + endTag;
}

/**
 * The bytes of a template's file after an edit, in which all that was not edited is as it was. The result is read back,
 * and if it should not say just what the document says, the file is written afresh.
 */
export function rewriteTemplate(original: Buffer, document: TemplateDocument, limits?: Limits): Buffer {
  const wanted = formatTemplate(document);
  const respell = (content: string | Buffer): string => formatTemplate(parseTemplate(content, { limits }));
  try {
    const { text, isUnicode, encode } = codecOf(original);
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const spell = (ours: string): string =>
      (isUnicode ? ours : ours.replace(/\P{ASCII}/gu, characterReference)).replaceAll('\n', lineEnd);
    const bytes = encode(merge(cutUp(text), cutUp(respell(original)), cutUp(wanted), spell));
    // An element that is now empty may stay in the file.
    const saying = (ours: string): string => ours.replace(/\n *<\w+\/>/g, '');
    if (saying(respell(bytes)) === saying(respell(wanted))) return bytes;
  } catch (error) {
    // A file that has mistakes has no lines to keep.
    if (!(error instanceof TransloomError)) throw error;
  }
  return Buffer.from(wanted);
}
