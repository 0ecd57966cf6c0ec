import { quote } from '@transloom/stream-core';
import { isNumber } from '@transloom/stream-core/internal';
import { notDeclared } from '../errors.js';
import type { Mapping, Source } from '../mapping.js';
import type { Problems } from './problems.js';

function checkNames(what: string, declared: readonly { name: string; source?: Source }[], problems: Problems): void {
  const names = new Set<string>();
  for (const each of declared) {
    if (names.has(each.name)) problems.add(each, 'name', `The ${what} ${quote(each.name)} is declared twice.`);
    names.add(each.name);
  }
}

export function checkDeclarations(mapping: Mapping, problems: Problems): void {
  const { variables = [], replaceTables = [], dataSources = [] } = mapping;
  checkNames('variable', variables, problems);
  checkNames('replace table', replaceTables, problems);
  checkNames('data source', dataSources, problems);
  checkNames('fragment', mapping.fragments ?? [], problems);
  checkNames('lookup', mapping.lookups ?? [], problems);
  for (const variable of variables) {
    problems.checkChoice(variable, 'type', variable.type, ['Dynamic', 'Constant']);
    problems.checkChoice(variable, 'dataType', variable.dataType, ['String', 'Number']);
    if (variable.dataType === 'Number' && variable.value !== '' && !isNumber(variable.value)) {
      problems.add(variable, 'value', `${quote(variable.name)} is a Number, but starts as ${quote(variable.value)}.`);
    }
  }
  for (const table of replaceTables) {
    const name = table.database?.dataSource;
    if (name === undefined || dataSources.some((each) => each.name === name)) continue;
    problems.add(table, 'dataSource', notDeclared('data source', name, dataSources));
  }
}
