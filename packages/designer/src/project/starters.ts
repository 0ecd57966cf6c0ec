import { loadDictionary } from '@transloom/dictionary-io';
import type { Starter } from '../protocol.js';

/** The built-in layouts, each under the name that loads it alone. */
export async function listStarters(): Promise<Starter[]> {
  const [edi, swift] = await Promise.all([
    loadDictionary('builtin', { format: 'edi' }),
    loadDictionary('builtin', { format: 'swift' }),
  ]);
  const layouts = [
    ...edi.transactionSets.map(({ standard, id, name }) => ({ format: standard, id, name })),
    ...swift.messages.map(({ id, name }) => ({ format: 'swift', id: `MT${id}`, name })),
  ];
  // One name loads every variant of a layout.
  return layouts
    .filter(({ id }, index) => layouts.findIndex((other) => other.id === id) === index)
    .map(({ format, id, name = '' }) => ({ format, reference: `builtin:${id}`, title: `${id} ${name}`.trim() }));
}

/** One built-in layout, as the start of a dictionary of the user's own. */
export function loadStarter(reference: string): ReturnType<typeof loadDictionary> {
  return loadDictionary(`builtin:${reference.replace(/^builtin:/, '')}`);
}
