import type { Diagnostic } from './diagnostics/diagnostic.js';
import { TransloomError } from './diagnostics/error.js';
import type { RunOptions } from './options/run-options.js';
import { eventsToTree, runStagesSync } from './stages/run-stages.js';
import type { Reader } from './stages/stage.js';
import type { TreeEvent } from './tree/events.js';
import type { TreeNode } from './tree/node.js';

/** Cuts bytes into chunks of the given sizes, used in turn. */
export function rechunk(bytes: Buffer, sizes: readonly number[]): Buffer[] {
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = start + Math.max(1, sizes[chunks.length % sizes.length] ?? bytes.length);
    chunks.push(bytes.subarray(start, end));
    start = end;
  }
  return chunks;
}

/** Every way to cut bytes in two, and then one byte at a time. */
export function* everySplit(bytes: Buffer): Generator<Buffer[]> {
  for (let at = 1; at < bytes.length; at++) yield [bytes.subarray(0, at), bytes.subarray(at)];
  yield rechunk(bytes, [1]);
}

/** All that a reader made of an input: its tree or its error, and its warnings. */
export interface Outcome {
  tree?: TreeNode;
  error?: TransloomError;
  warnings: Diagnostic[];
}

/** Reads chunks. Any error that is not a `TransloomError` is thrown on. */
export function readChunks(reader: Reader, chunks: readonly Buffer[], options: RunOptions = {}): Outcome {
  const warnings: Diagnostic[] = [];
  try {
    const { events } = runStagesSync({ reader }, chunks, { ...options, onWarning: (each) => warnings.push(each) });
    return { tree: eventsToTree(events), warnings };
  } catch (error) {
    if (error instanceof TransloomError) return { error, warnings };
    throw error;
  }
}

/** Reads an input whole and at every split, and throws if any outcome differs. Returns the outcome. */
export function readAtEverySplit(reader: Reader, input: Buffer | string, options: RunOptions = {}): Outcome {
  const describe = ({ tree, error, warnings }: Outcome): string =>
    JSON.stringify([tree, error?.message, warnings], (key, value: unknown) => (key === 'structure' ? null : value));
  const bytes = Buffer.from(input);
  const whole = readChunks(reader, [bytes], options);
  const expected = describe(whole);
  for (const chunks of everySplit(bytes)) {
    const found = describe(readChunks(reader, chunks, options));
    if (found === expected) continue;
    const split = chunks.length > 2 ? 'single bytes' : `byte ${chunks[0]?.length ?? 0}`;
    throw new Error(`The outcome differs when the input is split at ${split}:\n${found}\ninstead of\n${expected}`);
  }
  return whole;
}

/** A tree as `open` and `close` events down to `depth` levels, and as `node` events below. */
export function treeToEvents(tree: TreeNode, depth = Infinity): TreeEvent[] {
  const { children, ...node } = tree;
  if (!children || depth === 0) return [{ type: 'node', node: tree }];
  return [{ type: 'open', node }, ...children.flatMap((child) => treeToEvents(child, depth - 1)), { type: 'close' }];
}

/** A tree on one line, for expected values: `Row@id=7(Name=Ann, Note=)`. */
export function outline({ name, attributes = [], text, children }: TreeNode): string {
  const head = name + attributes.map((attribute) => `@${attribute.name}=${attribute.value}`).join('');
  if (children) return `${head}(${children.map(outline).join(', ')})`;
  return text === undefined ? `${head}()` : `${head}=${text}`;
}
