import { runStagesSync } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import { expect, it } from 'vitest';
import { createHtmlWriter, htmlWriter, writeHtml } from '../src/index.js';

const leaf = (name, text, more = {}) => ({ name, text, ...more });
const group = (name, ...children) => ({ name, children });

function page(tree, options = {}) {
  const whole = writeHtml(tree, options).toString();
  expect(runStagesSync({ writer: htmlWriter.stage(options) }, [treeToEvents(tree)]).bytes.toString()).toBe(whole);
  return whole;
}

const rowsOf = (html) =>
  [...html.matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/<t[hd][^>]*>(.*?)<\/t[hd]>/g)].map(([, cell]) => cell),
  );

it('puts rows of one name into one table, each value under its own column', () => {
  const tree = group(
    'R',
    leaf('Id', '7'),
    group('L', leaf('A', '1'), leaf('C', '3')),
    group('L', leaf('A', '4'), leaf('B', '5')),
  );
  expect(rowsOf(page(tree))).toEqual([
    ['Id', '7'],
    ['A', 'B', 'C'],
    ['1', '', '3'],
    ['4', '5', ''],
  ]);
});

it('starts a new table for a column that comes after the heading has gone out', () => {
  const rows = rowsOf(page(group('R', ...Array(250).fill(group('L', leaf('A', '1'))), group('L', leaf('B', '2')))));
  expect(rows).toEqual([['A'], ...Array(250).fill(['1']), ['B'], ['2']]);
});

it.each(['table', 'form'])('shows attributes, repeats and mixed text in %s mode', (mode) => {
  const attributes = [{ name: 'k', value: 'v1' }];
  const text = leaf('#text', 'v5', { kind: 'text' });
  const tree = {
    ...group('R', group('G', group('L', leaf('A', 'v2', { attributes }), leaf('A', 'v3')), leaf('B', 'v4'), text)),
    attributes,
  };
  expect(page(tree, { mode }).match(/v\d/g)).toEqual(['v1', 'v2', 'v1', 'v3', 'v4', 'v5']);
  expect(page(leaf('R', 'v6'), { mode })).toContain('<p>v6</p>');
});

it.each(['table', 'form'])('lets no text become markup in %s mode', (mode) => {
  const bad = '"\'--></title></textarea><script>&amp;';
  const attributes = [{ name: bad, value: bad }];
  const tree = group(
    bad,
    group(bad, group(bad, leaf(bad, bad, { attributes }), leaf(bad, `${bad}\n`))),
    leaf(bad, bad.repeat(3000)),
  );
  const html = page(tree, { mode, stylesheet: bad, stylesheetType: bad, header: bad, footer: bad });
  expect(html.replace(/<!--.*?-->/g, '')).not.toMatch(/<script|"'|&amp;(?!amp;)/);
});

it('names each form field by its path, and keeps line breaks', () => {
  const html = page(group('R', group('G', leaf('A', '1'), leaf('B', '\nx'))), { mode: 'form' });
  expect(html).toContain('<legend>G</legend>\n<label>A <input name="R/G/A" value="1"></label>');
  expect(html).toContain('name="R/G/B">\n\nx</textarea>');
});

it('links a style sheet in place of its own, and writes header and footer comments', () => {
  const html = page(group('R'), { stylesheet: 'site.css', header: 'a|b', footer: 'c' });
  expect(html).toMatch(
    /^<!DOCTYPE html>\n<!--a-->\n<!--b-->\n[^]*<link rel="stylesheet" type="text\/css" href="site.css">[^]*<!--c-->\n$/,
  );
  expect(html).not.toContain('<style>');
});

it('makes control characters visible, and writes references in a narrow encoding', () => {
  expect(page(leaf('R', '\0€'), { encoding: 'latin1' })).toContain('<p>&#9216;&#8364;</p>');
});

it('writes rows before the input has ended', () => {
  const stream = createHtmlWriter();
  stream.write(treeToEvents(group('R', ...Array(300).fill(group('L', leaf('A', '1'))))).slice(0, -1));
  expect(rowsOf(stream.read().toString())).toHaveLength(301);
  stream.destroy();
});

it('refuses events without a root', () => {
  expect(() => runStagesSync({ writer: htmlWriter.stage() }, [])).toThrow(/needs a root/);
});
