import { saveDictionary } from '@transloom/dictionary-io';
import { expect, it } from 'vitest';
import { describeInput } from '../src/jobs/survey.js';
import { ProjectFolder } from '../src/project/folder.js';
import { makeProject } from './support/project.js';
import { x12 } from './support/samples.js';

const layout = (version: string, decimals: number) => ({
  standard: 'x12' as const,
  id: '810',
  version,
  children: [
    { kind: 'segment' as const, id: 'ST' },
    { kind: 'segment' as const, id: 'TDS', elements: [{ position: 1, type: 'N' as const, decimals }] },
    { kind: 'segment' as const, id: 'SE' },
  ],
});

it.each([
  ['', 2],
  ['*PARTNER', 2],
  ['*005010', 3],
])('takes implied decimals from the layout that the reader chooses, with ST*810*0001%s', async (guide, decimals) => {
  const { folder } = await makeProject({
    'own.xml': saveDictionary({ format: 'edi', transactionSets: [layout('004010', 2), layout('005010', 3)] }),
    'in.edi': x12('IN', '004010', [`ST*810*0001${guide}`, 'TDS*12345']),
  });
  const side = { format: 'X12', structureFile: { path: 'own.xml' } };
  const { nodes } = await describeInput({ path: 't.gxp', side, sample: { path: 'in.edi' } }, new ProjectFolder(folder));
  expect(nodes.find(({ name, inSample }) => name === 'TDS01' && inSample)).toMatchObject({ decimals });
});
