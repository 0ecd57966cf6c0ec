// Writes docs/functions.md from the definitions in the built packages.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './workspace.js';

export const PAGE = join(root, 'docs/functions.md');
/** The page's own text, with a mark where the generated part goes. */
const FRAME = join(import.meta.dirname, 'functions-page.md');

const CATEGORY_NOTES = {
  EDI: `These read the mapper's own output, in which a node with a name like a segment tag is a segment. They cannot stand
inside a group with \`sort\` or \`unique\`. The EDI writer fills in the counts of trailers that are left empty, so a
mapping rarely needs more than \`@LINE_COUNTER\` and \`@COUNT_SEGMENT(tag)\`.`,
  Time: `Without a picture, a date is \`MM/dd/yyyy\` or \`MM/dd/yy\`, and a time is \`14:30\`, \`14:30:05\` or \`2:30 PM\`. Any other
spelling is an error: convert it with \`@DSTR\` first.`,
};

/** Every function that Transloom comes with. */
export async function builtInFunctions() {
  const built = (name) => import(`../packages/${name}/dist/index.js`);
  const [core, standard, sql] = await Promise.all(['mapping-core', 'functions-std', 'functions-sql'].map(built));
  return [...core.languageFunctions, ...standard.standardFunctions, ...sql.sqlFunctions];
}

function code(text) {
  return `\`${text.replaceAll('|', '\\|')}\``;
}

function signature(name, parameters) {
  const names = parameters.map((each) => `${each.name}${each.repeats ? '...' : ''}${each.optional ? '?' : ''}`);
  return code(parameters.length === 0 ? `@${name}` : `@${name}(${names.join(', ')})`);
}

function optionText([name, value]) {
  const shown = typeof value === 'function' ? value() : value instanceof Map ? Object.fromEntries(value) : value;
  return code(`${name}: ${JSON.stringify(shown)}`);
}

function exampleTable(examples) {
  const rows = examples.map(({ expression, result, input, mapping = {}, options = {} }) => {
    const given = [...(input ? [code(input)] : []), ...Object.entries({ ...mapping, ...options }).map(optionText)];
    const shown = result === '' || /^\s|\s$|\p{Cc}/u.test(result) ? JSON.stringify(result) : result;
    return [code(expression), code(shown), given.join(', ')];
  });
  const width = rows.some(([, , given]) => given) ? 3 : 2;
  const lines = [['Example', 'Result', 'Given'], ['---', '---', '---'], ...rows];
  return lines.map((cells) => `| ${cells.slice(0, width).join(' | ')} |`).join('\n');
}

function entry({ name, aliases = [], description, parameters, overloads = [], examples = [] }) {
  const lists = [parameters, ...overloads];
  const also = aliases.length > 0 ? `, also named ${aliases.map((alias) => code(`@${alias}`)).join(', ')}` : '';
  const notes = [...new Map(lists.flat().map((each) => [each.name, each])).values()].flatMap((each) => {
    const words = each.words ? `Takes ${each.words.map(code).join(', ')}.` : '';
    return each.description || words ? `- ${code(each.name)}: ${each.description ?? ''} ${words}` : [];
  });
  const signatures = lists.map((list) => signature(name, list)).join(' or ');
  return [`### @${name}`, signatures + also, description, notes.join('\n'), exampleTable(examples)].join('\n\n');
}

export async function renderFunctionDocs() {
  const functions = (await builtInFunctions()).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const categories = [...new Set(functions.map(({ category }) => category))].sort();
  const within = (category) => functions.filter((each) => each.category === category);
  const links = (category) => within(category).map(({ name }) => `[${name}](#${name.toLowerCase()})`);
  const index = categories.map((category) => `- **${category}:** ${links(category).join(', ')}`);
  const sections = categories.flatMap((category) => [
    `## ${category} functions`,
    CATEGORY_NOTES[category] ?? '',
    ...within(category).map(entry),
  ]);
  const page = readFileSync(FRAME, 'utf8').replace('<!-- functions -->', () =>
    [index.join('\n'), ...sections].join('\n\n'),
  );
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === import.meta.filename) writeFileSync(PAGE, await renderFunctionDocs());
