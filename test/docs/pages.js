import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { listFiles, root } from '../../scripts/workspace.js';

/** Every Markdown file of the project. */
export const pages = listFiles(root)
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ name: relative(root, file), file, text: readFileSync(file, 'utf8') }));

const BLOCK = /^```(\w*)(.*)\n([^]*?)^```$/gm;

/** The fenced blocks of a page. `settings` are the `name=value` words after the language. */
export function blocksOf(text) {
  return [...text.matchAll(BLOCK)].map(({ 0: whole, 1: language, 2: words, 3: body, index }) => ({
    language,
    body,
    settings: Object.fromEntries(
      [...words.matchAll(/([^\s=]+)(?:=(\S*))?/g)].map(([, key, value = '']) => [key, value]),
    ),
    touchesNext: text.startsWith('\n\n```', index + whole.length),
  }));
}

export const proseOf = (text) => text.replace(BLOCK, '');

/** The links of a page that name no host. */
export function linksOf(text) {
  const prose = proseOf(text).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, path, anchor]) => ({
    link,
    path,
    anchor,
  }));
}

/** The anchors that GitHub and npm give the headings of a page. */
export function anchorsOf(text) {
  return [...proseOf(text).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}
