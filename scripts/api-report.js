// Writes api/NAME.txt: the declarations that each package promises. A test compares them, so no change goes unseen.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import typescript from 'typescript';
import { listPackages, promisedEntries, root } from './workspace.js';

export const REPORTS = join(root, 'api');

// The compiler orders these by what it happened to see first, which differs between a full build and a partial one.
const INFERRED_UNION = /"[^"\n]*"(?: \| "[^"\n]*")+/g;

const printer = typescript.createPrinter({ removeComments: true });

function declarationText(declaration) {
  const statement = typescript.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return printer
    .printNode(typescript.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +private .*\n/gm, '')
    .replace(INFERRED_UNION, (union) => union.split(' | ').sort().join(' | '));
}

/** Each package's report, and its exports that lack a doc comment. It reads the built declarations. */
export function reportApi() {
  const promising = listPackages().filter(({ manifest }) => promisedEntries(manifest).length > 0);
  const packages = promising.map(({ name, folder, manifest }) => ({
    name,
    entries: promisedEntries(manifest).map(([subpath, { types }]) => ({
      specifier: manifest.name + subpath.slice(1),
      file: join(folder, types),
    })),
  }));
  const files = packages.flatMap(({ entries }) => entries.map(({ file }) => file));
  const program = typescript.createProgram(files, { module: typescript.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return packages.map(({ name, entries }) => {
    const undocumented = [];
    const sections = entries.map(({ specifier, file }) => {
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
      const lines = exported
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map((alias) => {
          const symbol = alias.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
          if (symbol.getDocumentationComment(checker).length === 0) undocumented.push(alias.name);
          const renaming = alias.name === symbol.name ? '' : `// as ${alias.name}\n`;
          return renaming + symbol.declarations.map(declarationText).join('\n');
        });
      return `// ${specifier}\n\n${lines.join('\n')}\n`;
    });
    return { name, text: sections.join('\n'), undocumented };
  });
}

if (process.argv[1] === import.meta.filename) {
  rmSync(REPORTS, { recursive: true, force: true });
  mkdirSync(REPORTS);
  for (const { name, text } of reportApi()) writeFileSync(join(REPORTS, `${name}.txt`), text);
}
