import { type Diagnostic, type Limits, quote, resolveLimits } from '@transloom/stream-core';
import { checkLayout } from './check-layout.js';
import type { FileReference, Library, TemplateDocument, TemplateSide } from './document.js';
import { find, findAll, pick, placeOfValue, sourceOf, valueOf, withoutBlanks } from './element-values.js';
import { errors } from './errors.js';
import { FORMAT_VERSION, METADATA, PROJECT } from './layout.js';
import { collectMarkup } from './markup.js';
import { mistakesError, presentProblems, problemsOf, type Report } from './mistakes.js';
import { decodeTemplate, parseXml } from './parse-xml.js';
import { readDeclarations } from './read-declarations.js';
import { readRules } from './read-rules.js';
import type { ParsedElement } from './xml-element.js';

/** What could be made of a template's text. */
export interface Parsed<Content = TemplateDocument> {
  text: string;
  /** Absent when too little could be read for further checks. */
  document?: Content;
  problems: Diagnostic[];
}

function checkRoot(project: ParsedElement): void {
  const { file } = project;
  if (project.name !== 'Project') {
    const reason = `This is not a template: its root is <${project.name}>, not <Project>.`;
    throw errors.error('TEMPLATE_LAYOUT', reason, { file, ...project.place });
  }
  const version = project.attributes.get('formatVersion');
  if (version === undefined) return;
  if (!/^[1-9]\d*$/.test(version) || Number(version) > FORMAT_VERSION) {
    const reason = `The template has the format version ${quote(version)}, and this release reads up to ${FORMAT_VERSION}. Upgrade Transloom.`;
    throw errors.error('TEMPLATE_VERSION', reason, { file, ...placeOfValue(project, 'formatVersion') });
  }
  project.markup.attributes = { formatVersion: version };
}

function readFile(element: ParsedElement | undefined): FileReference | undefined {
  if (!element) return undefined;
  const path = element.text.trim();
  if (path === '') {
    element.markup.attributes = { ...Object.fromEntries(element.attributes), ...element.markup.attributes };
    return undefined;
  }
  return { path, ...pick<FileReference>(element, 'type', 'encoding', 'schemaRoot'), source: sourceOf(element) };
}

function readSide(element: ParsedElement, files: ParsedElement | undefined): TemplateSide {
  return withoutBlanks({
    format: valueOf(element, 'format'),
    parameters: element.children
      .filter(({ attributes }) => attributes.has('name'))
      .map((each) => ({ name: valueOf(each, 'name'), value: valueOf(each, 'value'), source: sourceOf(each) })),
    structureFile: readFile(find(files, 'StructureFile')),
    headerFile: readFile(find(files, 'HeaderFile')),
    source: sourceOf(element),
  });
}

function readMetadata(parent: ParsedElement | undefined): TemplateDocument['metadata'] {
  const entries = Object.entries(METADATA).flatMap(([property, name]) => {
    const text = find(parent, name)?.text;
    return text ? [[property, text] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** All that `CustomerExtensions` holds. */
function readExtensions(project: ParsedElement, report: Report, limits: Limits): Library {
  const extensions = find(project, 'Template/TransformTemplate/CustomerExtensions');
  const having = (path: string, attribute: string): ParsedElement[] =>
    findAll(extensions, path).filter(({ attributes }) => attributes.has(attribute));
  return withoutBlanks({
    functionModules: having('Functions/Function', 'module').map((element) => ({
      module: valueOf(element, 'module'),
      source: sourceOf(element),
    })),
    lookups: having('Lookups/Lookup', 'format').map((element) =>
      withoutBlanks({
        name: valueOf(element, 'name'),
        file: element.attributes.get('file'),
        ...readSide(element, element),
      }),
    ),
    libraries: having('Library', 'file').map((element) => ({
      file: valueOf(element, 'file'),
      source: sourceOf(element),
    })),
    mapping: readDeclarations(extensions, report, limits),
  });
}

function readProject(project: ParsedElement, report: Report, limits: Limits): TemplateDocument | undefined {
  const need = (parent: ParsedElement | undefined, name: string): ParsedElement | undefined => {
    const child = find(parent, name);
    if (parent && !child) report(`<${parent.name}> needs the element <${name}>.`, parent.place);
    return child;
  };
  const template = need(need(project, 'Template'), 'TransformTemplate');
  const mapping = need(template, 'Mapping');
  const [input, output] = [need(mapping, 'Input'), need(mapping, 'Output')];
  const table = need(need(mapping, 'MapStructure'), 'Table');
  need(table, 'Rules');
  const [root, ...later] = findAll(table, 'Rules').map((rules) => readRules(rules, report, limits));
  const extensions = readExtensions(project, report, limits);
  if (!root || !input?.attributes.has('format') || !output?.attributes.has('format')) return undefined;
  return withoutBlanks({
    metadata: readMetadata(find(template, 'TemplateMetadata')),
    input: readSide(input, find(project, 'Inputs')),
    output: readSide(output, find(project, 'Output')),
    sample: readFile(find(project, 'Inputs/TransformationFile')),
    ...extensions,
    mapping: withoutBlanks({ ...extensions.mapping, root, passes: later.filter((pass) => pass !== undefined) }),
    markup: collectMarkup(project),
  });
}

function parseWith<Content>(
  read: (project: ParsedElement, report: Report, limits: Limits) => Content | undefined,
  content: string | Uint8Array,
  file: string | undefined,
  limits: Limits,
): Parsed<Content> {
  const problems: Diagnostic[] = [];
  const report: Report = (reason, place) =>
    problems.push(errors.diagnostic('TEMPLATE_LAYOUT', reason, { file, ...place }));
  let text = '';
  try {
    text = typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeTemplate(content, file);
    const project = parseXml(text, file);
    checkRoot(project);
    checkLayout(project, PROJECT, report);
    return { text, document: read(project, report, limits), problems };
  } catch (error) {
    return { text, problems: problemsOf(error) };
  }
}

function withoutMistakes<Content>({ text, document, problems }: Parsed<Content>, file: string | undefined): Content {
  if (document && problems.length === 0) return document;
  throw mistakesError(presentProblems(problems, file, text), file);
}

/** Reads as much as it can, so that the mistakes in the mapping can be reported with those in the layout. */
export function parseLeniently(content: string | Uint8Array, file: string | undefined, limits: Limits): Parsed {
  return parseWith(readProject, content, file, limits);
}

/** Reads what a template declares. It needs no `Mapping`. */
export function parseLibrary(content: Uint8Array, file: string, limits: Limits): Library {
  return withoutMistakes(parseWith(readExtensions, content, file, limits), file);
}

/**
 * Reads the text or bytes of a `.gxp` file. It opens no other file and does not look into expressions. Its error lists
 * every mistake in the layout.
 */
export function parseTemplate(
  content: string | Uint8Array,
  { file, limits }: { file?: string; limits?: Partial<Limits> } = {},
): TemplateDocument {
  return withoutMistakes(parseLeniently(content, file, resolveLimits(limits)), file);
}
