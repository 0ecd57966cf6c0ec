import { element, group, groupFromStructure, type Rule } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import { describe, expect, it } from 'vitest';
import { callBeforeCursor, pathBeforeCursor, stepsOf } from '../app/editing/cursor.js';
import { STEP_SEPARATOR } from '../app/editing/expression-text.js';
import { InputStructure, mapByNames } from '../app/editing/input-structure.js';
import { linksOf } from '../app/editing/links.js';
import { writtenPaths } from '../app/editing/path-text.js';
import { ruleTree } from '../app/editing/rules.js';
import { wholeInput } from '../app/editing/scope.js';
import { fromGraph, toGraph } from '../src/jobs/structure-graph.js';

const node = (name: string, ...children: Structure[]): Structure => ({ name, repeats: false, children });

describe('the paths in an expression', () => {
  it.each([
    ['Sales/Item@sold', ['Sales/Item/@sold']],
    ['Sales/Item/@sold + Sales/@YEAR', ['Sales/Item/@sold', 'Sales/@YEAR']],
    ["@IF(./x == 'a/b', ../@y, 12.5)", ['R/C/x', 'R/@y']],
    ['.', ['R/C']],
    ['../../z', ['z']],
    ['CSV/Row/"Unit Price"', ['CSV/Row/Unit Price']],
    ['p:a/p:b', ['a/b']],
    ['./REF[2]/REF02 AND @NULL', ['R/C/REF/REF02']],
    ["'never closed", []],
  ])('%s', (expression, expected) => {
    expect(writtenPaths(expression).map((path) => stepsOf(path, ['R', 'C']).join('/'))).toEqual(expected);
  });

  it("starts a predicate's paths at its step", () => {
    const input = new InputStructure(
      toGraph([node('X', node('Loop', node('N1', node('N101'), node('N102')))), undefined]),
    );
    const links = linksOf(element('v', "X/Loop[N1/N101 == 'ST']/N1/N102"), wholeInput(input));
    const paths = links.map((link) => link.input.replaceAll(STEP_SEPARATOR, '/'));
    expect(paths).toEqual(expect.arrayContaining(['X/Loop/N1/N102', 'X/Loop/N1/N101']));
  });

  it('follows nested contexts to the lines', () => {
    const root = group('O', { context: 'a/b' }, [
      group('G', { context: './c', filter: './@f' }, [element('v', '../d')]),
    ]);
    const attributes = [node('f')];
    const input = node('a', node('b', { ...node('c'), attributes }, node('d')));
    expect(
      linksOf(root, wholeInput(new InputStructure(toGraph([input, undefined])))).map(
        ({ rule, kind, input }) => `${rule} ${kind} ${input.replaceAll(STEP_SEPARATOR, '/')}`,
      ),
    ).toEqual([' context a/b', '0 context a/b/c', '0 filter a/b/c/@f', '0.0 value a/b/d']);
  });
});

describe('at the cursor', () => {
  it.each([
    ['@SUM(a/b/c', ['a', 'b'], 'c'],
    ['./', ['R'], ''],
    ['a/b@i', ['a', 'b'], '@i'],
    ["a/b[x == '1']/", ['a', 'b'], ''],
    ['a/b[x', ['a', 'b'], 'x'],
    ["'x' + @CON", [], '@CON'],
  ])('the path in %s', (text, parent, typed) => {
    expect(pathBeforeCursor(text, ['R'])).toEqual({ parent, typed });
  });

  it('the open call and its argument', () => {
    expect(callBeforeCursor("@IF(@SUM(a) > (1), 'x,)', ")).toEqual({ name: 'IF', argument: 2 });
    expect(callBeforeCursor('@SUM(a)')).toBeUndefined();
  });
});

describe('the input structure', () => {
  it("sets a sample's own nodes among the dictionary's, with its values", () => {
    const sample = node('T', node('ST'), { ...node('BEG'), example: '00' }, node('SE'));
    const structure = new InputStructure(toGraph([node('T', node('ST'), node('NTE'), node('SE')), sample]));
    expect(structure.all().map(({ path }) => path)).toEqual(['T', 'T/ST', 'T/BEG', 'T/NTE', 'T/SE']);
    expect(
      structure
        .onlySample()
        .all()
        .map(({ path }) => path),
    ).toEqual(['T', 'T/ST', 'T/BEG', 'T/SE']);
    expect(structure.at(['T', 'BEG'])?.node).toMatchObject({ example: '00', ruledOut: true });
    expect(structure.nodes.filter(({ ruledOut }) => ruledOut)).toHaveLength(1);
  });

  it('stays finite for a schema that holds itself', () => {
    const part = node('part', node('Unit Price'));
    part.children!.push(part);
    const nodes = toGraph([part, undefined]);
    expect(new InputStructure(nodes).all().map(({ path }) => path)).toEqual(['part', 'part/"Unit Price"', 'part/part']);
    expect(new InputStructure(nodes).at(['part', 'part', 'part', 'Unit Price'])).toBeDefined();
    expect(groupFromStructure(fromGraph(nodes, 0)!, 'part').rules.map(({ name }) => name)).toEqual(['Unit Price']);
  });

  it('maps by name or description, and guesses at no tie', () => {
    const input = node('in', node('buyer', node('name')), node('seller', node('name')), node('unit_price'), {
      ...node('BEG03'),
      description: 'Order number',
    });
    const output = group('out', [
      group('Seller', [element('Name', '')]),
      element('name', ''),
      element('UnitPrice', ''),
      element('OrderNumber', ''),
      element('BEG03', "'kept'"),
    ]);
    const { rule, mapped, ambiguous } = mapByNames(output, new InputStructure(toGraph([input, undefined])).all());
    const values = [...ruleTree.walk(rule)].flatMap(([each]: [Rule, unknown]) =>
      each.kind === 'leaf' ? [each.value] : [],
    );
    expect({ values, mapped, ambiguous }).toEqual({
      values: ['in/seller/name', '', 'in/unit_price', 'in/BEG03', "'kept'"],
      mapped: 3,
      ambiguous: 1,
    });
  });
});
