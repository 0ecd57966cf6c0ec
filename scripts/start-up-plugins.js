// Two rewrites of the built code. Neither changes what it does, and both shorten every start.
import { parseSync, Visitor } from 'rolldown/utils';

const IMPORT = /^import (\{.*\}|\w+) from "(node:[\w/]+|commander)";$/gm;

/**
 * To import one of Node's own modules is to load all that it would load on demand, such as `util.parseArgs`. To import a
 * CommonJS library is to start a second parser, which looks for its exports.
 */
const withoutFacades = {
  name: 'without-facades',
  renderChunk: (code) =>
    code.replace(IMPORT, (_, names, id) => {
      const load = id.startsWith('node:')
        ? 'process.getBuiltinModule'
        : 'process.getBuiltinModule("node:module").createRequire(import.meta.url)';
      return `const ${names.replaceAll(' as ', ': ')} = /* @__PURE__ */ ${load}("${id}");`;
    }),
};

// Unicode promises never to change these classes.
const RANGES = { Cc: String.raw`\x00-\x1f\x7f-\x9f`, Surrogate: String.raw`\u{d800}-\u{dfff}` };
const FIXED_CLASS = /\\p\{(Cc|Surrogate)\}/;

function withRanges(pattern) {
  let isInClass = false;
  return pattern.replace(new RegExp(String.raw`${FIXED_CLASS.source}|\\.|[[\]]`, 'g'), (token, name) => {
    if (name) return isInClass ? RANGES[name] : `[${RANGES[name]}]`;
    if (token.length === 1) isInClass = token === '[';
    return token;
  });
}

/** V8 searches all of Unicode for each `\p{Cc}` as it loads a file, even in a function that is never called. */
const spelledClasses = {
  name: 'spelled-classes',
  renderChunk(code, { fileName }) {
    if (!FIXED_CLASS.test(code)) return null;
    const literals = [];
    const Literal = (node) => node.regex?.flags.includes('u') && literals.push(node);
    new Visitor({ Literal }).visit(parseSync(fileName, code).program);
    return literals.reduceRight(
      (text, { start, end, raw }) => text.slice(0, start) + withRanges(raw) + text.slice(end),
      code,
    );
  },
};

export const startUpPlugins = [withoutFacades, spelledClasses];
