import { readXml } from '@transloom/reader-xml';
import type { TreeNode } from '@transloom/stream-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';
import { isEngineEncoding, type OutputSettings } from './output.js';
import { helpersFor } from './rewrite/helpers.js';
import { attributeOf, moduleText, XSLT } from './rewrite/module-text.js';

const OWN_SIGNS = ['digit', 'zero-digit', 'pattern-separator', 'percent', 'per-mille', 'exponent-separator'];

/** A style sheet and all that it includes or imports, made ready for the engine. */
export interface Modules {
  main: string;
  /** The other modules, by URL. */
  others: Map<string, string>;
  output: OutputSettings;
}

/** Gives a module's tree, or nothing for one that cannot be read, which is the engine's to report. */
type Load = (url: string) => TreeNode | undefined;

/** Names stay as they are spelt, since the tree is written out again for the engine. */
export const parseModule = (text: string): TreeNode => readXml(text, { keepWhitespace: true, restoreNames: false });

/** The declarations of a module and of those below it, from the lowest precedence to the highest. */
function declarationsOf(root: TreeNode, urls: string[], load: Load): { imported: TreeNode[]; own: TreeNode[] } {
  const imported: TreeNode[] = [];
  const own: TreeNode[] = [];
  for (const node of root.children?.filter(({ namespace }) => namespace === XSLT) ?? []) {
    if (node.name !== 'include' && node.name !== 'import') {
      own.push(node);
      continue;
    }
    const steps = [root, node].map((each) => attributeOf(each, 'base', XML_NAMESPACE));
    const url = [...steps, attributeOf(node, 'href')].reduce<string>(
      (base, step = '') => (URL.canParse(step, base) ? new URL(step, base).href : base),
      urls[0] ?? '',
    );
    const module = urls.includes(url) ? undefined : load(url);
    if (!module) continue;
    const inner = declarationsOf(module, [url, ...urls], load);
    imported.push(...inner.imported);
    (node.name === 'import' ? imported : own).push(...inner.own);
  }
  return { imported, own };
}

function decimalPoints(formats: TreeNode[]): Map<string, string> {
  const nameOf = (format: TreeNode): string =>
    attributeOf(format, 'name')
      ?.replace(/.*[:}]/, '')
      .trim() ?? '';
  const points = new Map([['', '.']]);
  for (const format of formats)
    points.set(nameOf(format), attributeOf(format, 'decimal-separator') ?? points.get(nameOf(format)) ?? '.');
  for (const format of formats) if (OWN_SIGNS.some((sign) => attributeOf(format, sign))) points.delete(nameOf(format));
  return points;
}

/** Reads the modules below `root`, and rewrites all of them where the engine would give a wrong result. */
export function prepareModules(root: TreeNode, url: string, read: (url: string) => string): Modules {
  const trees = new Map<string, TreeNode>();
  const { imported, own } = declarationsOf(root, [url], (location) => {
    try {
      if (!trees.has(location)) trees.set(location, parseModule(read(location)));
    } catch {
      // It may be left out by use-when. If not, the engine fails on it.
    }
    return trees.get(location);
  });
  const named = (wanted: string): TreeNode[] => [...imported, ...own].filter(({ name }) => name === wanted);
  const settings = named('output')
    .filter((node) => attributeOf(node, 'name') === undefined)
    .flatMap(({ attributes = [] }) => attributes.filter(({ namespace }) => !namespace));
  const output: OutputSettings = Object.fromEntries(settings.map(({ name, value }) => [name, value.trim()]));
  if (!isEngineEncoding(output.encoding))
    for (const setting of settings) if (setting.name === 'encoding') setting.value = 'UTF-8';
  const others = new Map([...trees].map(([location, tree]) => [location, moduleText(tree)]));
  const helpers = helpersFor([moduleText(root), ...others.values()], decimalPoints(named('decimal-format')));
  return { main: moduleText(root, helpers), others, output };
}
