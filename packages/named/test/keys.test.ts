// The keys of the named form are promised, so fixtures/keys records those of every layout of `standard`.
// A file lists the keys that each node has in any layout, and then a digest of the exact keys of each type.
// After adding to `standard`, delete the file and run this test again. The first part must only gain words.
import { createHash } from 'node:crypto';
import { loadDictionary } from '@transloom/dictionary-io';
import { EdiForm } from '@transloom/syntax-named';
import { expect, test } from 'vitest';
import { formOf } from '../src/forms.js';
import { documentTypes } from '../src/generate/documents.js';
import { dictionary } from './support.js';

const MARKS = { number: '#', date: '@' };
const digestOf = (text) => createHash('sha256').update(text).digest('hex').slice(0, 12);

/** `NAME=key`, with `*` for an array, `#` for a number and `@` for a date or time. */
const wordOf = ({ name, key, repeats, codec }, prefix) =>
  `${name.slice(prefix.length)}=${key}${repeats ? '*' : ''}${MARKS[codec?.kind] ?? ''}`;

class KeyRecord {
  words = new Map();
  digests = new Map();
  layouts = new Map();

  note(owner, words) {
    if (!this.words.has(owner)) this.words.set(owner, new Set());
    for (const word of words) this.words.get(owner).add(word);
    return words.join();
  }

  /** The digest of a shape or of a segment's parts. A loop that holds itself counts once. */
  visit(owner, holder) {
    if (!this.digests.has(holder)) {
      this.digests.set(holder, '');
      const members = (holder.slots ?? holder.fields).map((member) => {
        const { name, kinds, shape, parts } = member;
        const inner = shape?.() ?? (typeof parts === 'function' ? parts() : parts);
        const kindWords = [...(kinds?.byCode ?? [])].map((pair) => pair.join('='));
        return [
          this.note(owner, [wordOf(member, holder.prefix ?? '')]),
          kinds && this.note(`${name} $kind`, kindWords),
          inner && this.visit(holder.fields ? `composite with ${inner.fields[0]?.key}` : name, inner),
        ];
      });
      this.digests.set(holder, digestOf(members.join(';')));
    }
    return this.digests.get(holder);
  }

  add(type, owner, shape, version = '') {
    this.layouts.set(type, [...(this.layouts.get(type) ?? []), version + this.visit(owner, shape)]);
  }

  text() {
    const nodes = [...this.words].map(([owner, words]) => `${owner}: ${[...words].sort().join(' ')}`);
    const types = [...this.layouts].map(([type, digests]) => `${type}: ${digestOf(digests.sort().join())}`);
    return `${nodes.sort().join('\n')}\n\n${types.sort().join('\n')}\n`;
  }
}

test.each(documentTypes(dictionary))(
  'the keys of $standard are as recorded',
  async ({ standard, root, interchanges }) => {
    const record = new KeyRecord();
    record.add('document', 'document', root);
    for (const shape of interchanges) record.add('envelopes', 'Interchange', shape);
    for (const set of dictionary.transactionSets.filter((each) => each.standard === standard))
      record.add(set.label ?? set.id, set.id, EdiForm.of(dictionary).shapeOf(set), set.version);
    await expect(record.text()).toMatchFileSnapshot(`fixtures/keys/${standard}.txt`);
  },
);

test('the keys of SWIFT and NACHA are as recorded', async () => {
  const record = new KeyRecord();
  const swift = await loadDictionary('standard', { format: 'swift' });
  record.add('MT', 'SWIFT', formOf(swift).root);
  for (const type of new Set(swift.messages.map(({ id }) => `MT${id}`)))
    record.add(type, 'SWIFT', formOf(await loadDictionary(`standard:${type}`)).root);
  record.add('NACHA', 'NACHA', formOf(await loadDictionary('standard:NACHA')).root);
  await expect(record.text()).toMatchFileSnapshot('fixtures/keys/other.txt');
});
