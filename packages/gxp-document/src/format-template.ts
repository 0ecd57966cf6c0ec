import type { Mapping, ReplaceTable, Rule } from '@transloom/mapping-core';
import { type Namespace, quote } from '@transloom/stream-core';
import { writeFileAtomically } from '@transloom/stream-core/files';
import type { FileReference, RuleSource, TemplateDocument, TemplateLookup, TemplateSide } from './document.js';
import { errors } from './errors.js';
import { FORMAT_VERSION, METADATA, SWITCHES } from './layout.js';
import { applyMarkup } from './markup.js';
import { isGroupMark } from './read-rules.js';
import { findTemplateFile } from './template-file.js';
import { writeXml } from './write-xml.js';
import type { XmlElement } from './xml-element.js';

type Values = Record<string, string | number | boolean | undefined>;

function element(name: string, values: Values = {}, content: XmlElement[] | string = []): XmlElement {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const attributes = new Map(given.map(([key, value]) => [key, String(value)]));
  return {
    name,
    attributes,
    ...(typeof content === 'string' ? { text: content, children: [] } : { text: '', children: content }),
  };
}

/** Elements inside each other, such as `MapStructure/Table/Rules`. */
function nested(path: string, children: XmlElement[]): XmlElement {
  const [name = '', ...rest] = path.split('/');
  return element(name, {}, rest.length > 0 ? [nested(rest.join('/'), children)] : children);
}

function namespaceElements(namespaces: readonly Namespace[] = []): XmlElement[] {
  return namespaces.map(({ prefix, uri }) => element('Namespace', { prefix, uri }));
}

function nameList(names: readonly string[] = []): string | undefined {
  const odd = names.find((name) => name.includes(',') || name !== name.trim());
  if (odd === undefined) return names.join(',') || undefined;
  const reason = `${quote(odd)} cannot stand in a list of names, which commas separate. Rename that rule.`;
  throw errors.error('TEMPLATE_NOT_SAVABLE', reason);
}

/** The element of a leaf, or the two that bracket a group. */
function ownElements(rule: Rule, indent: number): [XmlElement, XmlElement?] {
  const { name: output, filter, filterAction, namespace, optional } = rule;
  const { markup, endMarkup }: RuleSource = rule.source ?? {};
  const shared = { filter, filterAction, namespace, optional };
  if (rule.kind === 'leaf') {
    const { value: input, type, action, dataType, repeat } = rule;
    if (isGroupMark(input)) {
      throw errors.error(
        'TEMPLATE_NOT_SAVABLE',
        `The leaf ${quote(output)} cannot have the value ${input}. Make it a group.`,
      );
    }
    return [{ ...element('MapRule', { output, input, type, action, dataType, repeat, ...shared }), markup, indent }];
  }
  const { loop, context, use, file, visible, sortType, namespaceScope } = rule;
  const lists = { groupBy: nameList(rule.groupBy), unique: nameList(rule.unique), sort: nameList(rule.sort) };
  const values = {
    output,
    input: '@PARENT()',
    loop,
    context,
    key: rule.key,
    use,
    file,
    visible,
    repeat: rule.repeat,
    sortType,
    ...lists,
    ...shared,
    namespaceScope,
  };
  return [
    { ...element('MapRule', values, namespaceElements(rule.namespaces)), markup, indent },
    { ...element('MapRule', { output, input: '@ENDPARENT()' }), markup: endMarkup, indent },
  ];
}

function ruleElements(root: Rule): XmlElement[] {
  const elements: XmlElement[] = [];
  // The next piece is the last, so deep groups need no call stack.
  const waiting: (XmlElement | [rule: Rule, indent: number])[] = [[root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (!Array.isArray(next)) {
      elements.push(next);
      continue;
    }
    const [rule, indent] = next;
    const [opening, closing] = ownElements(rule, indent);
    elements.push(opening);
    if (closing) waiting.push(closing);
    if (rule.kind === 'group') for (const child of rule.rules.toReversed()) waiting.push([child, indent + 1]);
  }
  return elements;
}

function replaceTableElement({ name, entries, defaultValue, database }: ReplaceTable): XmlElement {
  if (entries.some(({ wholeOnly }) => wholeOnly)) {
    throw errors.error('TEMPLATE_NOT_SAVABLE', `A file cannot mark a pair of the table ${quote(name)} as "wholeOnly".`);
  }
  const values = { name, busedefaultMatchValueID: defaultValue !== undefined, defaultValue, ...database };
  return element(
    'ReplaceFunction',
    values,
    entries.map(({ match, replace }) => element('Value', { match, replace })),
  );
}

function lookupElement(lookup: TemplateLookup): XmlElement {
  const { name, format, file, structureFile, headerFile } = lookup;
  if (headerFile) {
    throw errors.error('TEMPLATE_NOT_SAVABLE', `A file cannot give the lookup ${quote(name)} a "headerFile".`);
  }
  const children = [...sideElement('Lookup', lookup).children, fileElement('StructureFile', structureFile)];
  return element('Lookup', { name, format, file }, children);
}

function extensionsElement({
  mapping,
  functionModules = [],
  lookups = [],
  libraries = [],
}: TemplateDocument): XmlElement {
  const { fragments = [], variables = [], dataSources = [], replaceTables = [] } = mapping;
  const switches = Object.entries(SWITCHES).flatMap(([property, name]) => {
    const value = mapping[property as keyof typeof SWITCHES & keyof Mapping];
    return value === undefined ? [] : element('Parameter', { name, value });
  });
  return nested('CustomerExtensions', [
    element('ProcessingInstruction'),
    nested('NamespaceDeclaration', namespaceElements(mapping.namespaces)),
    nested('ReplaceFunctions', replaceTables.map(replaceTableElement)),
    nested(
      'Functions',
      functionModules.map(({ module }) => element('Function', { module })),
    ),
    nested(
      'Variables',
      variables.map((variable) => element('Variable', { ...variable, source: undefined })),
    ),
    nested(
      'DataSources',
      dataSources.map((dataSource) => element('DataSource', { ...dataSource, source: undefined })),
    ),
    nested('Lookups', lookups.map(lookupElement)),
    ...libraries.map(({ file }) => element('Library', { file })),
    ...(fragments.length > 0
      ? [
          nested(
            'Library',
            fragments.map(({ name, rules }) => element('Fragment', { name }, rules.flatMap(ruleElements))),
          ),
        ]
      : []),
    nested('Mappings/ConstantMapping', switches),
  ]);
}

function sideElement(name: string, { format, parameters = [] }: TemplateSide): XmlElement {
  return element(
    name,
    { format },
    parameters.map(({ name, value }) => element('Parameter', { name, value })),
  );
}

function fileElement(name: string, file: FileReference | undefined): XmlElement {
  return element(name, { type: file?.type, encoding: file?.encoding, schemaRoot: file?.schemaRoot }, file?.path);
}

function dictionaryElements({ structureFile, headerFile }: TemplateSide): XmlElement[] {
  return [fileElement('StructureFile', structureFile), fileElement('HeaderFile', headerFile)];
}

/** The text of a template's `.gxp` file. */
export function formatTemplate(document: TemplateDocument): string {
  const { mapping, input, output, sample, metadata = {}, markup } = document;
  const metadataElements = Object.entries(METADATA).map(([key, name]) =>
    element(name, {}, metadata[key as keyof typeof METADATA]),
  );
  // A file that was read keeps the version that it names, or its lack of one.
  const project = element('Project', { formatVersion: markup ? undefined : FORMAT_VERSION }, [
    nested('Template/TransformTemplate', [
      nested('TemplateMetadata', metadataElements),
      extensionsElement(document),
      nested('Mapping', [
        sideElement('Input', input),
        sideElement('Output', output),
        nested(
          'MapStructure/Table',
          [mapping.root, ...(mapping.passes ?? [])].map((root) => nested('Rules', ruleElements(root))),
        ),
      ]),
    ]),
    nested('Inputs', [fileElement('TransformationFile', sample), ...dictionaryElements(input)]),
    nested('Output', dictionaryElements(output)),
  ]);
  applyMarkup(project, markup ?? {});
  return writeXml(project);
}

/** Writes a template's file atomically. If `path` is a template in folder form, the file in it is written. */
export async function saveTemplate(path: string, document: TemplateDocument): Promise<void> {
  await writeFileAtomically(findTemplateFile(path), formatTemplate(document));
}
