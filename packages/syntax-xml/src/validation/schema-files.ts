import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText, type Location, quote, TransloomError, type TreeNode } from '@transloom/stream-core';
import { declaredEncoding, withoutDeclaration } from '../declared-encoding.js';
import { errors } from '../errors.js';
import { isInFolders, localPath, readPlainFile } from '../folders.js';
import type { ValidationOptions } from './options.js';
import type { Grammar } from './protocol.js';

/** What a document says of its own schema. */
export interface DocumentFacts {
  root: TreeNode | undefined;
  /** Whether it has a DOCTYPE that declares elements or names a file. */
  hasDtd: boolean;
}

const INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const COMMENTS_AND_SPACE = /^(?:\s+|<!--[^]*?-->|<\?[^]*?\?>)+/;

const attributeText = (text: string): string => text.replace(/[&<"]/g, (found) => `&#${found.charCodeAt(0)};`);

/** Finds and reads the files of one validation. A schema that the caller names is trusted; a document is not. */
export class SchemaFiles {
  private readonly folders: readonly string[];
  private readonly trusted: string | undefined;
  private place: Location = {};

  constructor(
    private readonly options: ValidationOptions,
    private readonly documentFile: string | undefined,
  ) {
    this.folders = options.schemaFolders ?? [];
    this.trusted = options.schema ? resolve(options.schema) : undefined;
  }

  /** The grammar that the options name, if they name one. */
  named(): Grammar | undefined {
    if (this.trusted === undefined) return undefined;
    const text = this.textOf(this.trusted);
    const isXsd = /^<(?:!DOCTYPE|[^!])/.test(text.replace(COMMENTS_AND_SPACE, ''));
    const url = pathToFileURL(this.trusted).href;
    return isXsd ? { kind: 'xsd', text, url } : { kind: 'dtd', url };
  }

  /** The grammar that the document names. */
  namedBy({ root, hasDtd }: DocumentFacts): Grammar {
    this.place = { line: root?.line, column: root?.column };
    const imports = this.hints(root).map(([namespace, reference]) => {
      const location = attributeText(pathToFileURL(this.find(reference).path).href);
      return `<import ${namespace && `namespace="${attributeText(namespace)}"`} schemaLocation="${location}"/>`;
    });
    if (imports.length > 0) {
      const head = '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:transloom:imports">';
      return { kind: 'xsd', text: `${head}${imports.join('')}</schema>`, url: 'file:///imports.xsd' };
    }
    if (hasDtd) return { kind: 'doctype' };
    const reason = 'The document names no XSD or DTD to validate it against. Set the option "schema".';
    throw errors.error('XML_NO_SCHEMA', reason, this.place);
  }

  /** The text of a file that a schema or a DOCTYPE refers to. */
  read(reference: string): string {
    if (this.trusted === undefined) return this.find(reference).text;
    const path = localPath(reference, dirname(this.trusted));
    if (path !== undefined) return this.textOf(path);
    const reason = `The schema refers to ${quote(reference)}, but nothing is fetched. Save that file and refer to the copy.`;
    throw errors.error('XML_BAD_SCHEMA', reason, { file: this.options.schema });
  }

  private hints(root: TreeNode | undefined): [namespace: string, reference: string][] {
    const hint = (wanted: string): string =>
      root?.attributes?.find(({ name, namespace }) => name === wanted && namespace === INSTANCE)?.value.trim() ?? '';
    const words = hint('schemaLocation').split(/\s+/);
    const pairs = new Map([['', hint('noNamespaceSchemaLocation')]]);
    for (let at = 0; at + 1 < words.length; at += 2) pairs.set(words[at] ?? '', words[at + 1] ?? '');
    // The URL of another namespace's schema is only a hint: the root's schema usually imports a copy.
    return [...pairs].filter(
      ([namespace, reference]) =>
        reference !== '' && (namespace === (root?.namespace ?? '') || localPath(reference, '.') !== undefined),
    );
  }

  private find(reference: string): { path: string; text: string } {
    const bases = this.documentFile === undefined ? this.folders : [dirname(this.documentFile), ...this.folders];
    let fault =
      localPath(reference, '.') === undefined ? 'is never fetched' : 'is outside the folders in "schemaFolders"';
    for (const base of bases) {
      const path = localPath(reference, base);
      if (path === undefined || !isInFolders(path, this.folders)) continue;
      try {
        return { path, text: this.textOf(path) };
      } catch (error) {
        if (!(error instanceof TransloomError)) throw error;
        fault = 'cannot be read';
      }
    }
    const reason = `The document needs ${quote(reference)}, which ${fault}. Name a copy in the option "schema".`;
    throw errors.error('XML_SCHEMA_REFUSED', reason, this.place);
  }

  private textOf(file: string): string {
    try {
      const bytes = (this.options.readFile ?? readPlainFile)(file);
      return withoutDeclaration(decodeText(bytes, { declared: declaredEncoding }));
    } catch (cause) {
      if (!(cause instanceof Error)) throw cause;
      const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
      const why = isMissing ? 'there is no such file' : cause instanceof TransloomError ? cause.reason : cause.message;
      throw errors.error(
        'XML_BAD_SCHEMA',
        `This schema cannot be read: ${why.replace(/\.$/, '')}.`,
        { file },
        { cause },
      );
    }
  }
}
