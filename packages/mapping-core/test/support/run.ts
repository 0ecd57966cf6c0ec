import { readXml } from '@transloom/reader-xml';
import { outline } from '@transloom/stream-core/testing';
import { evaluateExpression, group, mapTree } from '../../src/index.js';

export const DEPOT = `<depot city="Lyra">
  <load id="04" dock="east">
    <contact kind="BT"><name>Fenwick</name></contact>
    <contact kind="ST"><name>Gate 2</name></contact>
    <crate code="K" count="4" mass="2.5"><tag>cold</tag><tag>upright</tag></crate>
    <crate code="J" count="12" mass="0.25"/>
  </load>
  <load id="5" dock="west"><crate code="J" count="1" mass="30"/></load>
  <load id="6" dock="east"/>
  <article code="J"><title>Jars</title></article>
  <article code="K"><title>Kelp</title></article>
</depot>`;

/** Maps XML with a root named Out. Gives the outline of what is inside it, and the warnings. */
export async function run(rules, { xml = DEPOT, declarations = {}, root = {}, ...options } = {}) {
  const warnings = [];
  const mapping = { ...declarations, root: group('Out', root, rules) };
  const tree = await mapTree(mapping, readXml(xml), { onWarning: (each) => warnings.push(each), ...options });
  return { tree, text: tree.children.map(outline).join(', '), warnings };
}

export const evaluate = (expression, { xml = DEPOT, ...options } = {}) =>
  evaluateExpression(expression, { input: readXml(xml), onWarning: () => {}, ...options });
