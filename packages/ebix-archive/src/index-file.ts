import { parseXml, serializeXml, type XmlNode } from '@transloom/dictionary-io/xml';
import { type Limits, quote, TransloomError } from '@transloom/stream-core';
import { type EbixEntry, type EbixRole, INDEX_FILE } from './entry.js';
import { errors } from './errors.js';

const FILE_VERSION = 1;

function damaged(reason: string): Error {
  return errors.error('EBIX_DAMAGED', `The index ${INDEX_FILE} ${reason}.`);
}

/** The values of an element's attributes. The first `needed` of them must be there, and no others may. */
function valuesOf(node: XmlNode, tag: string, names: readonly string[], needed: number): (string | undefined)[] {
  const at = `on line ${node.location.line ?? 1}`;
  if (node.name !== tag) throw damaged(`has <${node.name}> ${at}, where <${tag}> was expected`);
  const unknown = [...node.attributes.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) throw damaged(`has the unknown attribute ${quote(unknown)} ${at}`);
  const missing = names.slice(0, needed).find((name) => !node.attributes.has(name));
  if (missing !== undefined) throw damaged(`lacks the attribute ${missing} ${at}`);
  return names.map((name) => node.attributes.get(name));
}

function rootOf(bytes: Uint8Array | undefined, limits: Limits): XmlNode {
  let root: XmlNode | undefined;
  try {
    root = bytes && parseXml({ bytes, limits });
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    throw damaged(`cannot be read on line ${error.location.line ?? 1}: ${error.reason.replace(/\.$/, '')}`);
  }
  if (root?.name === 'TransloomEbix') return root;
  const reason =
    "This archive has no Transloom index. If iWay made it, it cannot be read, since the format of iWay's own index " +
    'is not published. Unzip it, and pack the templates and supported dictionaries with "transloom ebix pack".';
  throw errors.error('EBIX_FOREIGN', reason);
}

/** The entries that an index lists. `take` gives the content of a path in the archive. */
export function readIndex(take: (path: string) => Uint8Array | undefined, limits: Limits): EbixEntry[] {
  const root = rootOf(take(INDEX_FILE), limits);
  const version = Number(root.attributes.get('FileVersion'));
  if (version > FILE_VERSION) {
    const reason = `This archive has file version ${version}, and this release reads up to ${FILE_VERSION}. Upgrade Transloom.`;
    throw errors.error('EBIX_NEWER_VERSION', reason);
  }
  if (version !== FILE_VERSION) throw damaged(`lacks FileVersion="${FILE_VERSION}"`);
  return root.children.map((node) => {
    const [name = '', description] = valuesOf(node, 'Entry', ['Name', 'Description'], 1);
    const files = node.children.map((child) => {
      const [path = '', role] = valuesOf(child, 'File', ['Path', 'Role'], 2);
      const bytes = take(`${name}/${path}`);
      if (!bytes) throw damaged(`lists ${quote(`${name}/${path}`)}, which is missing`);
      // `checkEntry` checks the role, with the rest of the entry.
      return { path, role: role as EbixRole, bytes };
    });
    return { name, ...(description !== undefined && { description }), files };
  });
}

/** Every file of an archive by its path, the index first. */
export function filesOf(entries: readonly EbixEntry[]): Map<string, Uint8Array> {
  const children = entries.map(({ name, description, files }) => ({
    name: 'Entry',
    attributes: { Name: name, Description: description },
    children: files.map(({ path, role }) => ({ name: 'File', attributes: { Path: path, Role: role } })),
  }));
  const index = serializeXml({ name: 'TransloomEbix', attributes: { FileVersion: FILE_VERSION }, children });
  const all = new Map<string, Uint8Array>([[INDEX_FILE, Buffer.from(index)]]);
  for (const { name, files } of entries) for (const { path, bytes } of files) all.set(`${name}/${path}`, bytes);
  return all;
}
