import { element, group, type GroupRule } from '@transloom/mapping-core';
import { describe, expect, it } from 'vitest';
import { moveRule, setAsRoot } from '../app/editing/moving.js';
import { anchorOf, rebase } from '../app/editing/relative-paths.js';
import { gxp } from './support/project.js';
import { serveProject } from './support/server.js';

describe('a relative path under another context', () => {
  it.each([
    ['./id', ['s/order'], ['s/order', './line'], '../id'],
    ['../@id + ./@id', ['s/order', './line'], ['s/order'], './@id + ./line/@id'],
    ["@IF(. == './x', 1.5, s/y)", ['s/order'], [], "@IF(s/order == './x', 1.5, s/y)"],
    ['./name', ["s/party[@role == 'a/b']"], ["s/party[@role == 'c']"], "../party[@role == 'a/b']/name"],
    ['./id', ['s/order[2]'], ['s/order[2]', 's/order/line'], '../id'],
    ['./x', ['s/"a/b"', '../c'], ['s/"a/b"'], '../c/x'],
    ["s/p[. == 'x' AND k == ./k]/../n", ['s/order'], ['s'], "s/p[. == 'x' AND k == ./order/k]/../n"],
    ['./n', ['s/order', 's/p[k == ./k]'], ['s/order'], '../p[k == s/order/k]/n'],
    ['s/p[k == ../k]', ['s/order/line'], ['s/order'], 's/p[k == ./k]'],
    ['./x', [], ['s'], './x'],
    ['../id', ['**/line'], ['**/line', './note'], '../../id'],
    ['../../id', ['**/line', './note'], ['**/line'], '../id'],
    ['./id', ['s/order'], ['s/order', './**/line'], 's/order/id'],
    ['./id', ['s/order', './**/line'], ['s/order'], './**/line/id'],
    ['../../id', ['**/order/line'], ['s/party'], '**/id'],
  ])('rewrites %s from %j to %j', (expression, from, to, expected) => {
    expect(rebase(expression, anchorOf(from), anchorOf(to))).toBe(expected);
  });
});

describe('reshaping the output', () => {
  const sample =
    '<s><order><id>O1</id><line><id>L1</id></line></order><p><k>L1</k><n>no</n></p><p><k>O1</k><n>yes</n></p></s>';
  const root = group('Out', { namespaces: [{ prefix: '', uri: 'urn:out' }] }, [
    group('Order', { context: 's/order' }, [
      element('Number', './id'),
      element('Partner', 's/p[k == ./id]/n'),
      group('Line', { context: './line' }, [element('Id', './id')]),
    ]),
  ]);
  async function outputOf(changed: unknown) {
    const { call, openTemplate } = await serveProject({ 't.gxp': gxp(''), 'in.xml': sample });
    const draft = await openTemplate('t.gxp');
    const { run } = await call('preview', {
      ...draft,
      document: { ...draft.document, mapping: { root: changed as GroupRule } },
    });
    return run?.output.text.replace(/>\s+/g, '>');
  }

  it('keeps the values of leaves that move into another context', async () => {
    const moved = moveRule(moveRule(root, [0, 0], [0, 2, 1]).root, [0, 0], [0, 1, 2]).root;
    expect(await outputOf(moved)).toContain('<Line><Id>L1</Id><Number>O1</Number><Partner>yes</Partner></Line>');
  });

  it('keeps the context and the namespace of a group that becomes the root', async () => {
    expect(await outputOf(setAsRoot(root, [0, 2]).root)).toContain('<Line xmlns="urn:out"><Id>L1</Id></Line>');
  });
});
