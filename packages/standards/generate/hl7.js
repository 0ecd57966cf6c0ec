// Writes generated/hl7.js from the packages hl7v2-dictionary (fields and types) and hl7-dictionary (the order of
// segments, which the former loses where a message has a tag twice, and code tables). Importing either at run time
// would cost each run more time and memory than the run itself. src/hl7/pieces.ts describes the result.
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import older from 'hl7-dictionary';
import { dictionaries } from 'hl7v2-dictionary';
import { corrected, correctType, ECHOES, groupName, SINGLE } from './hl7-corrections.js';
import { keyFor, uniqueKeys } from './hl7-keys.js';

const VERSIONS = ['2.3', '2.3.1', '2.4', '2.5', '2.5.1', '2.6', '2.7', '2.7.1', '2.8'];
const NEWEST_FIRST = VERSIONS.toReversed();
const UNNAMED = /^(reserved|withdrawn|deprecated|not used)/i;
const MOST_MEANINGS = 120;

const pieces = new Map();
let size = 0;

function pieceOf(value) {
  const text = JSON.stringify(value);
  if (!pieces.has(text)) {
    pieces.set(text, size);
    size += Buffer.byteLength(text) + 1;
  }
  return pieces.get(text);
}

function meaningsOf(table) {
  const values = Object.entries(older.tables[table]?.values ?? {}).filter(([, words]) => words);
  return values.length > 0 && values.length <= MOST_MEANINGS ? pieceOf(values) : undefined;
}

const mayRepeat = (field) => field?.rep === 'infinite' || field?.rep > 1;

/** Where one version alone requires a field, as 2.3 does OBR-27, the data is more likely wrong than the others. */
const isRequired = (field, history) =>
  field.opt === 'R' && (history.length === 1 || history.filter(({ opt }) => opt === 'R').length > 1);

/** A field has one key in all versions, from its newest title, and repeats in all if it does since 2.5. */
function fieldsOf(version, kind, id) {
  const unique = uniqueKeys();
  return Object.entries(dictionaries[version][kind][id].fields ?? {}).map(([position, field]) => {
    const history = NEWEST_FIRST.flatMap((each) => dictionaries[each][kind][id]?.fields?.[position] ?? []);
    const recent = VERSIONS.filter((each) => each >= '2.5').map(
      (each) => dictionaries[each][kind][id]?.fields?.[position],
    );
    const named = history.find(({ desc }) => desc && !UNNAMED.test(desc));
    const repeats = kind === 'segments' && !SINGLE.has(id + position) && [field, ...recent].some(mayRepeat);
    const key = unique(named ? keyFor(`${id}-${position}`, named.desc.trim(), repeats) : `field${position}`);
    // The data calls a withdrawn field text, but senders who still fill it use its last real type.
    const isWithdrawn = ({ opt, type, desc }) => type === 'ST' && (opt === 'B' || UNNAMED.test(desc ?? ''));
    const typed = isWithdrawn(field) ? (history.find((each) => !isWithdrawn(each)) ?? field) : field;
    const type = correctType(id + position, version) ?? typed.type;
    const marks = (isRequired(field, history) ? '!' : '') + (repeats ? '*' : '') + (typed === field ? '' : '~');
    // Since 2.7 most lengths say what a receiver must be able to store, and are no limit.
    const length = version < '2.7' && !ECHOES.has(id + position) ? (typed.len ?? 0) : 0;
    const title = (field.desc ?? key).trim();
    return pieceOf([Number(position), key, title, type, marks, length, meaningsOf(typed.table)]);
  });
}

function segmentOf(version, tag) {
  return pieceOf([dictionaries[version].segments[tag].desc?.trim() ?? tag, fieldsOf(version, 'segments', tag)]);
}

/** The model has no choice, so alternatives become optional neighbours that may come in any order. */
function withoutChoices(parts) {
  return parts.flatMap((part, index) => {
    const open = (choice) => ({ ...choice, min: 0, sequence: index + 1 });
    return part.compounds ? withoutChoices(part.compounds).map(open) : [part];
  });
}

function nodesOf(parts) {
  const unique = uniqueKeys();
  return withoutChoices(parts).flatMap(({ name, desc, min, max, children, sequence = 0 }) => {
    const inner = children && nodesOf(children);
    if (inner ? inner.length === 0 : !/^\w{3}$/.test(name ?? '')) return [];
    const repeats = max !== 1;
    const marks = (min > 0 ? '!' : '') + (repeats ? '*' : '');
    if (inner) {
      const id = groupName({ name, children });
      // Before 2.3.1 the results of a patient had another name.
      const words = id === 'RESPONSE' && inner.at(-1)[0] === 'ORDER_OBSERVATION' ? 'PATIENT_RESULT' : id;
      return [[id, unique(keyFor(id, words, repeats)), marks, sequence, pieceOf(inner)]];
    }
    const title = dictionaries['2.8'].segments[name]?.desc ?? desc ?? name;
    return [[name, unique(keyFor(name, title, repeats)), marks, sequence]];
  });
}

function messagesOf(version) {
  // The data of 2.8 repeats that of 2.7.1.
  const orders = older.definitions[version === '2.8' ? '2.7.1' : version].messages;
  return Object.entries(dictionaries[version].messages).map(([id, { desc }]) => {
    const parts = corrected(orders[id].segments.segments, version, id);
    return [id, desc?.trim() || id, pieceOf(nodesOf(parts))];
  });
}

/** Before 2.6 the data often lists one event for each structure. 2.6 shows which other events share that structure. */
function withAllEvents(rows) {
  const own = new Map(rows.map(([id, , piece]) => [id, piece]));
  const later = messagesOf('2.6');
  const added = later.flatMap(([id, title, piece]) => {
    const [twin] =
      later.find(([other, , same]) => same === piece && own.has(other) && other.startsWith(id.slice(0, 4))) ?? [];
    return own.has(id) || twin === undefined ? [] : [[id, title, own.get(twin)]];
  });
  return [...rows, ...added];
}

function versionOf(version) {
  const { segments, types } = dictionaries[version];
  const table = (ids, valueOf) => pieceOf(Object.fromEntries(ids.map((id) => [id, valueOf(id)])));
  const composites = Object.keys(types).filter((id) => Object.keys(types[id].fields ?? {}).length > 0);
  const rows = version < '2.6' ? withAllEvents(messagesOf(version)) : messagesOf(version);
  return {
    rows,
    segments: table(Object.keys(segments), (tag) => segmentOf(version, tag)),
    types: table(composites, (id) => pieceOf(fieldsOf(version, 'types', id))),
  };
}

const versions = {};
const messages = {};
for (const [at, version] of VERSIONS.entries()) {
  const { rows, ...tables } = versionOf(version);
  versions[version] = tables;
  for (const [id, title, piece] of rows) Object.assign((messages[id] ??= []), { 0: title, [at + 1]: piece });
}
const exported = {
  versions,
  size,
  messages: JSON.stringify(messages),
  // Packed, it loads quickly in the runs that have no use for it.
  pieces: deflateSync(`${[...pieces.keys()].join('\n')}\n`, { level: 9 }).toString('base64'),
};
writeFileSync(
  new URL('../generated/hl7.js', import.meta.url),
  Object.entries(exported)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join(''),
);
