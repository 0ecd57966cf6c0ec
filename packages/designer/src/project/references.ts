// The names of other files in a template or a dictionary. They are changed in the text, so that all else stays as it
// is, and so that a library or a file with mistakes is treated like any other.
import type { FileReference, TemplateDocument, TemplateSide } from '@transloom/gxp-loader';
import { characterReference } from './text-codec.js';

/** Gives the name that a reference is to have. `isModule` says that a bare name would mean a package. */
export type Respell = (reference: string, isModule?: boolean) => string;

const VALUE = String.raw`(?:"[^"]*"|'[^']*')`;
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<(?:[\w.-]+:)?([\w.-]+)(?:${VALUE}|[^"'<>])*>(<!\[CDATA\[[^]*?\]\]>|[^<]*)`,
  'g',
);
const ATTRIBUTE = new RegExp(String.raw`(\s([\w:.-]+)\s*=\s*)(${VALUE})`, 'g');

const FILE_ELEMENTS = new Set(['TransformationFile', 'StructureFile', 'HeaderFile']);
const FILE_ATTRIBUTES = new Map([
  ['Library', 'file'],
  ['Lookup', 'file'],
  ['Function', 'module'],
  ['Dictionary', 'Base'],
  ...['include', 'import', 'redefine', 'override'].map((name) => [name, 'schemaLocation'] as const),
]);

/** The options of readers and writers whose value is a path. Case, spaces, `_` and `-` do not count in a name. */
const isFileOption = (name: string): boolean => /^(schema|validationfile)$/i.test(name.replace(/[ _-]/g, ''));

/** The attribute that names a file in a start tag. */
function fileAttributeOf(element: string, tag: string): string | undefined {
  if (!/^param/i.test(element)) return FILE_ATTRIBUTES.get(element);
  const option = [...tag.matchAll(ATTRIBUTE)].find(([, , name]) => name === 'name')?.[3];
  return option && isFileOption(option.slice(1, -1)) ? 'value' : undefined;
}

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? whole),
  );
}

/** Changes the references in an XML text. With `isAscii`, a new name is spelt so that any encoding can hold it. */
export function respellText(text: string, respell: Respell, isAscii = false): string {
  const special = isAscii ? /[&<>"']|\P{ASCII}/gu : /[&<>"']/g;
  const changed = (spelt: string, isModule = false): string => {
    const before = (/^<!\[CDATA\[([^]*)\]\]>$/.exec(spelt)?.[1] ?? unescaped(spelt)).trim();
    const after = before && respell(before, isModule);
    return after === before ? spelt : after.replace(special, characterReference);
  };
  return text.replace(MARKUP, (whole, element: string | undefined, content = '') => {
    const tag = whole.slice(0, whole.length - (content as string).length);
    if (element === undefined) return whole;
    if (FILE_ELEMENTS.has(element) && !tag.endsWith('/>')) return tag + changed(content as string);
    const wanted = fileAttributeOf(element, tag);
    if (wanted === undefined) return whole;
    const respelt = tag.replace(ATTRIBUTE, (attribute, lead: string, name: string, value: string) =>
      name === wanted
        ? lead + value.charAt(0) + changed(value.slice(1, -1), name === 'module') + value.charAt(0)
        : attribute,
    );
    return respelt + (content as string);
  });
}

/** Does the same for a template that is being edited. */
export function respellDocument(document: TemplateDocument, respell: Respell): TemplateDocument {
  const file = (reference?: FileReference): FileReference | undefined =>
    reference && { ...reference, path: respell(reference.path) };
  const side = <Side extends TemplateSide>(each: Side): Side => ({
    ...each,
    parameters: each.parameters?.map((option) =>
      isFileOption(option.name) ? { ...option, value: respell(option.value) } : option,
    ),
    structureFile: file(each.structureFile),
    headerFile: file(each.headerFile),
  });
  return {
    ...document,
    input: side(document.input),
    output: side(document.output),
    sample: file(document.sample),
    lookups: document.lookups?.map((lookup) => ({ ...side(lookup), file: lookup.file && respell(lookup.file) })),
    libraries: document.libraries?.map((library) => ({ ...library, file: respell(library.file) })),
    functionModules: document.functionModules?.map((each) => ({ ...each, module: respell(each.module, true) })),
  };
}
