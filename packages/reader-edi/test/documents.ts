import { type Outcome, outline, readAtEverySplit, readChunks } from '@transloom/stream-core/testing';
import { ediReader } from '../src/index.js';

export const ISA =
  'ISA*00*          *00*          *ZZ*MILL           *ZZ*SHOP           *260105*0930*^*00501*000000007*0*T*:';
export const GS = 'GS*PO*MILL*SHOP*20260105*0930*3*X*005010';

/** An interchange around the body of one transaction. */
export function x12(...body: string[]): string {
  return [ISA, GS, 'ST*850*0001', ...body, `SE*${body.length + 2}*0001`, 'GE*1*3', 'IEA*1*000000007', ''].join('~');
}

export function edifact(...body: string[]): string {
  const [unb, unh] = ['UNB+UNOC:3+MILL+SHOP+260105:0930+7', 'UNH+1+ORDERS:D:96A:UN'];
  return [unb, unh, ...body, `UNT+${body.length + 2}+1`, 'UNZ+1+7', ''].join("'");
}

export const MSH = 'MSH|^~\\&|LAB|NORTH|WARD|SOUTH|20260105||ORU^R01|41|P|2.5';

export const hl7 = (...body: string[]): string => [MSH, ...body, ''].join('\r');

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

/** Reads at every split. */
export const read = (input: string | Buffer, options = {}, run = {}): Outcome =>
  readAtEverySplit(ediReader.stage(options), input, run);

export const readOnce = (input: string | Buffer, options = {}, run = {}): Outcome =>
  readChunks(ediReader.stage(options), [Buffer.from(input)], run);

export function all(node, pattern: RegExp) {
  return pattern.test(node.name) ? [node] : (node.children ?? []).flatMap((child) => all(child, pattern));
}

function treeOf({ tree, error }: Outcome) {
  if (error) throw error;
  return tree;
}

/** The outline of each segment between a header and its trailer. */
export function bodyOf(outcome: Outcome): string[] {
  const nodes = all(treeOf(outcome), /^(Transaction|Message)$/).flatMap(({ children }) => children);
  return nodes.filter(({ name }) => !/^(ST|SE|UNH|UNT|MSH)$/.test(name)).map(outline);
}

/** The containers and tags, without elements. */
export function shapeOf(outcome: Outcome, from = /^(X12|EDIFACT|HL7)$/): string {
  const shape = (node): string => (node.structure ? `${node.name}(${node.children.map(shape).join(' ')})` : node.name);
  return all(treeOf(outcome), from).map(shape).join(' ');
}

export const codesOf = ({ warnings }: Outcome): string[] => warnings.map(({ code }) => code);
