import { compileTemplate, formatTemplate, parseTemplate } from '@transloom/gxp-loader';
import type { GroupRule, Rule } from '@transloom/mapping-core';
import { createStageStream } from '@transloom/stream-core';
import { type DropOptions, dropValue } from '../../app/editing/dropping.js';
import { findPlaces, matchesWords } from '../../app/editing/input-search.js';
import { InputStructure } from '../../app/editing/input-structure.js';
import { leaf, ruleTree } from '../../app/editing/rules.js';
import { wholeInput } from '../../app/editing/scope.js';
import type { Address } from '../../app/editing/tree.js';
import { describeInput } from '../../src/jobs/survey.js';
import { ProjectFolder } from '../../src/project/folder.js';
import type { StructureNode } from '../../src/protocol.js';
import { makeProject } from './project.js';

const described = new Map<string | Buffer, StructureNode[]>();

/** The designer's view of a sample, and its drags, without a page. */
export async function openSample(text: string | Buffer, format: string) {
  const input = { format, structureFile: /X12|EDIFACT|HL7/.test(format) ? { path: 'standard' } : undefined };
  const request = { path: 't.gxp', side: input, sample: { path: 'sample' } };
  const nodes =
    described.get(text) ??
    (await describeInput(request, new ProjectFolder((await makeProject({ sample: text })).folder))).nodes;
  described.set(text, nodes);
  const top = wholeInput(new InputStructure(nodes));
  const shown = top.structure.onlySample();

  /** The last of the results of a search, or with `at` another. */
  function find(words: string, at = -1) {
    const found = findPlaces(shown, (place) => matchesWords(words, place)).at(at);
    if (!found) throw new Error(`No input is found by "${words}".`);
    return top.structure.at(found.steps)!;
  }

  /** Drops a value on a group, as a new leaf. */
  function drag(root: Rule, group: Address, name: string, words: string, options?: DropOptions, at?: number) {
    const added = ruleTree.insert(root, ruleTree.placeAt(root, group), leaf(name, ''));
    return dropValue({ root: added.root, top }, added.selected, find(words, at), options);
  }

  /** Runs what saving would write. */
  async function run(root: Rule, output = 'CSV', more = {}) {
    const saved = formatTemplate({ input, output: { format: output }, mapping: { root: root as GroupRule, ...more } });
    const template = await compileTemplate(parseTemplate(saved));
    const warnings: string[] = [];
    const options = { onWarning: ({ reason }: { reason: string }) => void warnings.push(reason) };
    const stream = createStageStream(template.stages(options), options).end(text);
    const written = Buffer.concat(await stream.toArray()).toString();
    return { text: written, warnings, rows: written.trim().split(/\r?\n/).slice(1) };
  }
  return { top, shown, find, drag, run };
}

export function orders<Item>(items: Item[]): Item[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}
