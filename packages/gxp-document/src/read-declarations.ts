import type { DataSource, Mapping, ReplaceTable, Variable } from '@transloom/mapping-core';
import { type Limits, quote } from '@transloom/stream-core';
import { nearestOrAll } from './check-layout.js';
import { findAll, pick, placeOfValue, readNamespace, sourceOf, valueOf, withoutBlanks } from './element-values.js';
import { SWITCHES } from './layout.js';
import type { Report } from './mistakes.js';
import { nestRules } from './read-rules.js';
import type { ParsedElement } from './xml-element.js';

type Database = NonNullable<ReplaceTable['database']>;
type Switches = Pick<Mapping, keyof typeof SWITCHES>;

function readVariable(element: ParsedElement): Variable {
  return {
    name: valueOf(element, 'name'),
    value: valueOf(element, 'value'),
    ...pick<Variable>(element, 'type', 'dataType', 'description'),
    source: sourceOf(element),
  };
}

function readReplaceTable(element: ParsedElement, report: Report): ReplaceTable {
  const { attributes, markup } = element;
  const switched = attributes.get('busedefaultMatchValueID');
  const given = attributes.get('defaultValue') ?? markup.attributes?.defaultValue;
  if (switched === 'false' && given !== undefined) (markup.attributes ??= {}).defaultValue = given;
  if (switched === 'true' && given === undefined) {
    // Guessing that it is empty would blank every value without a match.
    const reason = 'This table uses a default value, but gives none. Add defaultValue="..." to it.';
    report(reason, placeOfValue(element, 'busedefaultMatchValueID'));
  }
  const query = pick<Database>(element, 'table', 'matchColumn', 'replaceColumn', 'query');
  const dataSource = attributes.get('dataSource');
  if (dataSource === undefined && Object.keys(query).length > 0) {
    report('A table that a database backs needs the attribute "dataSource".', element.place);
  }
  return {
    name: valueOf(element, 'name'),
    entries: element.children.map((pair) => ({ match: valueOf(pair, 'match'), replace: valueOf(pair, 'replace') })),
    ...withoutBlanks({
      defaultValue: switched === 'false' ? undefined : given,
      database: dataSource === undefined ? undefined : { dataSource, ...query },
    }),
    source: sourceOf(element),
  };
}

function readDataSource(element: ParsedElement, report: Report): DataSource {
  const timeout = element.attributes.get('timeout');
  const isNumber = /^\d+(\.\d+)?$/.test(timeout ?? '');
  if (timeout !== undefined && !isNumber) {
    report(`"timeout" is a number of seconds, not ${quote(timeout)}.`, placeOfValue(element, 'timeout'));
  }
  return {
    name: valueOf(element, 'name'),
    url: valueOf(element, 'url'),
    ...pick<DataSource>(element, 'user', 'password'),
    ...(isNumber && { timeout: Number(timeout) }),
    source: sourceOf(element),
  };
}

function readSwitches(parameters: ParsedElement[], report: Report): Switches {
  const switches: Switches = {};
  for (const parameter of parameters) {
    const name = valueOf(parameter, 'name');
    const property = (Object.keys(SWITCHES) as (keyof Switches)[]).find(
      (key) => key.toLowerCase() === name.toLowerCase(),
    );
    if (property) switches[property] = valueOf(parameter, 'value') === 'true';
    else if (name !== '') {
      const hint = nearestOrAll(name, Object.values(SWITCHES));
      report(`<ConstantMapping> has no parameter ${quote(name)}.${hint}`, placeOfValue(parameter, 'name'));
    }
  }
  return switches;
}

/** What `CustomerExtensions` adds to the mapping. */
export function readDeclarations(
  extensions: ParsedElement | undefined,
  report: Report,
  limits: Limits,
): Omit<Mapping, 'root'> {
  const all = (path: string): ParsedElement[] => findAll(extensions, path);
  return withoutBlanks({
    namespaces: all('NamespaceDeclaration/Namespace').map(readNamespace),
    variables: all('Variables/Variable').map(readVariable),
    replaceTables: all('ReplaceFunctions/ReplaceFunction').map((element) => readReplaceTable(element, report)),
    dataSources: all('DataSources/DataSource').map((element) => readDataSource(element, report)),
    fragments: all('Library/Fragment').map((element) => ({
      name: valueOf(element, 'name'),
      rules: [...(nestRules(element, report, limits)?.keys() ?? [])],
      source: sourceOf(element),
    })),
    ...readSwitches(all('Mappings/ConstantMapping/Parameter'), report),
  });
}
