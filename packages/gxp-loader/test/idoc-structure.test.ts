import { expect, test } from 'vitest';
import { loadInput } from '../src/index.js';

test('the parameter basicType picks the root that paths are checked against', async () => {
  const segments = [{ type: 'Z1HEAD', fields: [{ name: 'ID', offset: 0, length: 5 }] }];
  const dictionary = { format: 'idoc', types: ['ZPACK01', 'ZBILL01'].map((basicType) => ({ basicType, segments })) };
  const side = { format: 'IDOC', parameters: [{ name: 'basicType', value: 'ZBILL01' }] };
  expect((await loadInput(side, { readerOptions: { dictionary } })).structure.name).toBe('ZBILL01');
});
