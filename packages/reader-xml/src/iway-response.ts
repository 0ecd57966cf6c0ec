import { defineReader, locationOf, quote, type Structure, type TreeNode } from '@transloom/stream-core';
import { changingRoots } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { optionTable, type XmlReaderOptions } from './options.js';
import { xmlReader } from './reader.js';

const ROOT = 'iway';

function level(name: string, child?: Structure): Structure {
  return { name, repeats: name !== ROOT, open: true, children: child && [child] };
}

const structure = level(ROOT, level('response', level('cncresult', level('result', level('row')))));

function expectResponse(root: TreeNode): TreeNode {
  if (root.name === ROOT) return root;
  const reason = `Expected the root "${ROOT}" of an iWay XML Response, found ${quote(root.name)}. Read it as XML.`;
  throw errors.error('XML_NOT_A_RESPONSE', reason, locationOf(root));
}

/** Reads an iWay XML Response: XML whose records stand at `iway/response/cncresult/result/row`. */
export const iwayResponseReader = defineReader<XmlReaderOptions>({
  name: 'iWay XML Response reader',
  options: optionTable,
  stage(options) {
    const reader = xmlReader.stage({ ...options, structure: options.structure ?? structure });
    return (sink, context) => reader(changingRoots(sink, expectResponse), context);
  },
});
