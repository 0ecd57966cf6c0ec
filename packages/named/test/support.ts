import { ediReader } from '@transloom/reader-edi';
import { jsonReader } from '@transloom/reader-json';
import { standardDictionary } from '@transloom/standards';
import { eventsToTree, runStagesSync } from '@transloom/stream-core';
import { ediWriter, writeEdi } from '@transloom/writer-edi';
import { jsonWriter } from '@transloom/writer-json';
import { fromNamed, readNamed } from '../src/index.js';
import { namedJsonToTree, treeToNamedJson } from '../src/internal.js';

export const dictionary = standardDictionary();
export const quiet = { onWarning: () => undefined };

/** One transaction in its envelopes. */
export function x12(type, body, version = '004010') {
  const isa = `ISA*00*          *00*          *ZZ*MILL           *ZZ*SHOP           *260105*0930*${version > '005' ? '^*00501' : 'U*00401'}*000000007*0*T*:~`;
  const count = body.split('~').length + 1;
  return `${isa}GS*PO*MILL*SHOP*20260105*0930*7*X*${version}~ST*${type}*0001~${body}SE*${count}*0001~GE*1*7~IEA*1*000000007~`;
}

export function edifact(body, una = '') {
  const count = body.split("'").length + 1;
  return `${una}UNB+UNOC:3+MILL+SHOP+260105:0930+7'UNH+1+ORDERS:D:96A:UN'${body}UNT+${count}+1'UNZ+1+7'`;
}

export const hl7 = (body, type = 'ORU^R01') => `MSH|^~\\&|LAB||CHART||202601050930||${type}|1|P|2.5.1\r${body}`;

/** All the records of a path, and the codes of the warnings. */
export async function read(input, path, options) {
  const [records, warnings] = [[], []];
  const onWarning = ({ code }) => warnings.push(code);
  for await (const record of readNamed(input, path, { onWarning, ...options })) records.push(record);
  return { records, first: records[0], warnings };
}

const reader = ediReader.stage({ dictionary });
export const treeOf = (text) => eventsToTree(runStagesSync({ reader }, [text], quiet).events);
export const write = (named) => writeEdi(fromNamed(named, { dictionary }), quiet).toString();

export function toJson(text, lines = false) {
  const writer = treeToNamedJson(jsonWriter.stage({ lines }), dictionary, { lines });
  return runStagesSync({ writer }, [[{ type: 'node', node: treeOf(text) }]], quiet).bytes.toString();
}

export function fromJson(json, { lines = false, ...options } = {}) {
  const stages = { reader: jsonReader.stage({ lines }), processors: [namedJsonToTree(dictionary)] };
  return runStagesSync({ ...stages, writer: ediWriter.stage() }, [json], { ...quiet, ...options }).bytes.toString();
}
