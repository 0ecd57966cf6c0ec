import { defineReader, type EventSink, locationOf, quote, type Structure, type TreeNode } from '@transloom/stream-core';
import { errors } from './errors.js';
import { optionTable, type XmlReaderOptions } from './options.js';
import { xmlReader } from './reader.js';

const ROOT = 'iway';

function level(name: string, child?: Structure): Structure {
  return { name, repeats: name !== ROOT, open: true, children: child && [child] };
}

const structure = level(ROOT, level('response', level('cncresult', level('result', level('row')))));

function expectingResponse(sink: EventSink): EventSink {
  let hasRoot = false;
  const checked = (node: TreeNode): TreeNode => {
    if (hasRoot || node.kind) return node;
    hasRoot = node.name === ROOT;
    if (hasRoot) return node;
    const reason = `Expected the root "${ROOT}" of an iWay XML Response, found ${quote(node.name)}. Read it as XML.`;
    throw errors.error('XML_NOT_A_RESPONSE', reason, locationOf(node));
  };
  return {
    open: (node) => sink.open(checked(node)),
    node: (node) => sink.node(checked(node)),
    close: () => sink.close(),
  };
}

/** Reads an iWay XML Response: XML whose records stand at `iway/response/cncresult/result/row`. */
export const iwayResponseReader = defineReader<XmlReaderOptions>({
  name: 'iWay XML Response reader',
  options: optionTable,
  stage(options) {
    const reader = xmlReader.stage({ ...options, structure: options.structure ?? structure });
    return (sink, context) => reader(expectingResponse(sink), context);
  },
});
