import { parseEbixReference } from '@transloom/ebix-archive';
import { formats, parseTemplate } from '@transloom/gxp-loader';
import { publishTemplate } from '@transloom/server/client';
import { errors } from '../errors.js';
import type { FileCalls, FormatInfo, OpenedFile, RequestOf, ResponseOf } from '../protocol.js';
import { changeArchive, extractEntry, openArchive, withDictionary } from './archives.js';
import {
  dictionaryText,
  MAX_TEXT_BYTES,
  openDictionary,
  openTemplate,
  openText,
  readTyped,
  templateBytes,
} from './contents.js';
import { type ProjectFolder, versionOf } from './folder.js';
import { kindOf, listProject } from './listing.js';
import { renameFile, usersOf } from './renaming.js';
import { listStarters, loadStarter } from './starters.js';
import { decodeAsDeclared } from './text-codec.js';

const PUBLISH_MS = 120_000;

function describeFormats(): Promise<FormatInfo[]> {
  return Promise.all(
    formats.list().map(async ({ name, title = name, aliases, dictionary, preset = {}, reader, writer }) => {
      // What the format itself settles, such as the EDI standard, is not for the user to set.
      const [readerOptions, writerOptions] = (await Promise.all([reader?.(), writer?.()])).map(
        (stage) =>
          stage &&
          Object.fromEntries(Object.entries(stage.options).filter(([option]) => !Object.hasOwn(preset, option))),
      );
      return { name, title, aliases, dictionary, reader: readerOptions, writer: writerOptions };
    }),
  );
}

async function open(project: ProjectFolder, { path, asText }: RequestOf<'open'>): Promise<OpenedFile> {
  const { file = path, entry } = parseEbixReference(path) ?? {};
  const kind = asText ? 'sample' : await kindOf(project, file);
  const isText = kind === 'sample' || kind === 'module';
  const bytes = await (isText ? project.head(file, MAX_TEXT_BYTES + 1) : project.read(file));
  const common = { path, version: versionOf(bytes) };
  if (kind === 'template') return { ...common, ...(await openTemplate(bytes, path, project)) };
  if (kind === 'dictionary') return { ...common, ...(await openDictionary(bytes, project.locate(file), project)) };
  return { ...common, ...(kind === 'archive' ? await openArchive(project, bytes, file, entry) : openText(bytes)) };
}

async function save(project: ProjectFolder, { path, content, version }: RequestOf<'save'>): Promise<string> {
  const { file = path, entry } = parseEbixReference(path) ?? {};
  const write = (data: string | Buffer): Promise<string> => project.write(file, Buffer.from(data), version);
  if (content.kind === 'template' && entry === undefined) {
    const { document, typed } = content;
    if (typed && typed.state !== 'outdated') return write(readTyped(typed.text, path, project).bytes);
    const bytes = await templateBytes({ path, document, base: typed?.text }, project);
    // A file that cannot be opened again is as good as lost.
    parseTemplate(bytes, { file: path, limits: project.limits });
    return write(bytes);
  }
  if (content.kind === 'text' && entry === undefined) return write(content.text);
  if (content.kind !== 'dictionary')
    throw errors.error('DESIGNER_BAD_REQUEST', 'Expected a template, a dictionary or a text to save.');
  // If the file has changed or gone, writing says so.
  const before = version === null ? undefined : await project.read(file).catch(() => undefined);
  return write(
    entry !== undefined && before
      ? await withDictionary(project, before, entry, content.dictionary)
      : await dictionaryText(content.dictionary, before, project),
  );
}

type Handlers = {
  [Name in keyof FileCalls]: (request: RequestOf<Name>) => Promise<ResponseOf<Name>> | ResponseOf<Name>;
};

export function fileCalls(project: ProjectFolder): Handlers {
  return {
    project: () => listProject(project),
    formats: describeFormats,
    starters: listStarters,
    starter: ({ reference }) => loadStarter(reference),
    open: (request) => open(project, request),
    save: async (request) => ({ version: await save(project, request) }),
    upload: async ({ path, base64 }) => ({ version: await project.write(path, Buffer.from(base64, 'base64'), null) }),
    download: async ({ path }) => ({
      base64: (await project.read(parseEbixReference(path)?.file ?? path)).toString('base64'),
    }),
    publish: ({ base64, to, name, token }) =>
      publishTemplate(Buffer.from(base64, 'base64'), { to, name, token, signal: AbortSignal.timeout(PUBLISH_MS) }),
    templateText: async (request) => ({ text: decodeAsDeclared(await templateBytes(request, project)) }),
    readTemplate: ({ path, text }) => readTyped(text, path, project).document,
    usersOf: (request) => usersOf(project, request),
    renameFile: (request) => renameFile(project, request),
    deleteFile: ({ path }) => project.remove(path).then(() => ({})),
    changeArchive: async (request) => ({ version: await changeArchive(project, request) }),
    extractEntry: async (request) => ({ folder: await extractEntry(project, request) }),
  };
}
