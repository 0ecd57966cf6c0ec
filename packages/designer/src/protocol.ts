// What the browser and the server say to each other. Types only, since both sides compile this file.
import type { Dictionary } from '@transloom/dictionary-model';
import type { FileReference, Format, FunctionModule, TemplateDocument, TemplateSide } from '@transloom/gxp-loader';
import type { FunctionDescription, GroupExplanation, GroupRule, Trace } from '@transloom/mapping-core';
import type { Published, PublishOptions } from '@transloom/server/client';
import type { Diagnostic, OptionTable, Structure } from '@transloom/stream-core';
import type { InputFacts } from './input-facts.js';
import type { TargetList } from './target-facts.js';

export interface Problem extends Diagnostic {
  severity: 'error' | 'warning' | 'info';
  /** The location in words. */
  place: string;
  ruleIndexes?: number[];
  /** For a rule of a later pass: its index in `passes`. */
  pass?: number;
  /** The rule's property, and the stretch of its text. */
  property?: string;
  start?: number;
  end?: number;
  /** The keys that lead from a dictionary down to the item at fault. */
  itemKeys?: string[];
  /** For a fault in a preview's output: its line there. */
  outputLine?: number;
  /** The preview went on without the rule. */
  isSetAside?: boolean;
}

export type FileKind = 'template' | 'dictionary' | 'archive' | 'sample' | 'module';

export interface ProjectFile {
  /** Relative to the project folder, with forward slashes. */
  path: string;
  kind: FileKind;
}

export interface FormatInfo extends Pick<Format, 'name' | 'aliases' | 'dictionary'> {
  title: string;
  reader?: OptionTable;
  writer?: OptionTable;
}

/** A built-in layout. */
export interface Starter {
  /** What a template names it by, such as `standard:850`. */
  reference: string;
  title: string;
  format: string;
}

export interface Project {
  name: string;
  folder: string;
  files: ProjectFile[];
  /** The folder has more files than are listed. */
  cutShort: boolean;
}

export interface ArchiveEntry {
  name: string;
  description?: string;
  files: { path: string; role: string; size: number }[];
}

/** A template's text as it was typed. The document says the same only once it is `read`, and until it is `outdated`. */
export interface Typed {
  text: string;
  state: 'unread' | 'read' | 'outdated';
}

/** What a file holds, in the form in which it is edited. */
export type Content =
  | { kind: 'template'; document: TemplateDocument; typed?: Typed }
  | { kind: 'dictionary'; dictionary: Dictionary }
  | { kind: 'archive'; entries: ArchiveEntry[] }
  | { kind: 'text'; text: string };

export interface OpenedFile {
  path: string;
  version: string;
  content: Content;
  /** Why saving over the file would lose something that it holds. */
  keepReason?: string;
  /** Why a template or dictionary came as text. */
  problems?: Problem[];
}

/** A node of a structure. Its children are indexes into the same list, so a recursive schema stays finite. */
export interface StructureNode extends Omit<Structure, 'children' | 'attributes'>, InputFacts {
  /** Its name as a path spells it. */
  step: string;
  attribute?: boolean;
  inSample?: boolean;
  /** The sample has it where the dictionary or schema allows no such node, so no path can read it. */
  ruledOut?: boolean;
  children: number[];
}

/** A node of a document that was read or written. */
export interface ValueNode {
  name: string;
  value?: string;
  children?: ValueNode[];
  origin?: Pick<Trace, 'ruleIndexes' | 'inputs'>;
}

export interface Values {
  root?: ValueNode;
  /** Only the first nodes are here. */
  cutShort: boolean;
}

/** The start of a text. */
export interface Excerpt {
  text: string;
  cutShort: boolean;
}

export interface Preview {
  problems: Problem[];
  groups: GroupExplanation[];
  run?: { output: Excerpt; values: Values; milliseconds: number; failed: boolean };
}

/** A template as it stands in the browser. Its `path` is where its file names start from. */
export interface Draft {
  path: string;
  document: TemplateDocument;
  /** The user has allowed its modules to run and its databases to be reached. */
  trusted: boolean;
}

export interface NewTemplate {
  path: string;
  /** The files are named from the project folder. */
  sample?: string;
  inputStructure?: string;
  outputStructure?: string;
  /** Left out, the sample tells. */
  inputFormat?: string;
  outputFormat: string;
  copyInput: boolean;
}

/** Unsaved work, by the path of its file. */
type Unsaved = [path: string, content: Content][];

/** What renaming a file did. Every path but a move's second is from before it. */
export interface Renamed {
  /** A template's saved tests move with it. */
  moves: [from: string, to: string][];
  /** The files in which a name was changed, with their versions. */
  changed: { path: string; from: string; to: string }[];
  drafts: Unsaved;
  failures: string[];
}

type Saved = Pick<OpenedFile, 'version'>;

/** The calls that run in a worker thread, because their time depends on the user's data and code. */
export interface Jobs {
  preview(request: Draft): Preview;
  /** The modules are run, so they are sent only once the user has allowed that. */
  functions(request: { path: string; modules?: FunctionModule[] }): FunctionDescription[];
  structure(request: { path: string; side: TemplateSide; sample?: FileReference }): {
    /** The root is first. */
    nodes: StructureNode[];
    sample?: Excerpt;
    problems: Problem[];
  };
  copyStructure(request: { nodes: StructureNode[]; index: number; context: string }): GroupRule;
  copyWarnings(request: { path: string; side: TemplateSide; sample: FileReference; toJson: boolean }): string[];
  /** An EDI dictionary may hold several types and versions of message. */
  target(request: { path: string; side: TemplateSide; type?: string; version?: string }): TargetList;
  outputRules(request: RequestOf<'target'>): GroupRule;
  /** Keeps the saved template's sample and its result as a test, and gives the names of the two files. */
  saveTest(request: { path: string; name: string; trusted: boolean }): { files: string[] };
  /** The `warnings` say where a copy of the input differs from the sample. */
  newTemplate(request: NewTemplate): TemplateDocument & { warnings?: string[] };
  /** The saved template as an archive. Packing checks it, which loads its modules. */
  pack(request: { path: string; trusted: boolean; samples?: boolean }): { base64: string };
  tryDictionary(request: { dictionary: Dictionary; sample?: string }): {
    values: Values;
    problems: Problem[];
    /** The first records of a fixed-width sample. */
    records?: string[];
  };
}

/** The calls that read or write the project. A `version` of `null` asks for a new file. */
export interface FileCalls {
  project(request: object): Project;
  formats(request: object): FormatInfo[];
  starters(request: object): Starter[];
  starter(request: { reference: string }): Dictionary;
  open(request: { path: string; asText?: boolean }): OpenedFile;
  save(request: { path: string; content: Content; version: string | null }): Saved;
  upload(request: { path: string; base64: string }): Saved;
  download(request: { path: string }): { base64: string };
  /** Sends a packed template to the address that the user typed. */
  publish(request: Pick<PublishOptions, 'to' | 'name' | 'token'> & { base64: string }): Published;
  /** What saving would write. `base` is a text that was typed, which takes the place of the file. */
  templateText(request: { path: string; document: TemplateDocument; base?: string }): { text: string };
  readTemplate(request: { path: string; text: string }): TemplateDocument;
  /** The files that name this one. */
  usersOf(request: { path: string; drafts: Unsaved }): string[];
  renameFile(request: { path: string; to: string; drafts: Unsaved }): Renamed;
  deleteFile(request: { path: string }): object;
  /** `add` names a dictionary, and `merge` is another archive in Base64. */
  changeArchive(request: {
    path: string;
    version: string | null;
    add?: string;
    merge?: string;
    remove?: string;
  }): Saved;
  /** Copies an entry's files into a new folder beside the archive. */
  extractEntry(request: { path: string; entry: string }): { folder: string };
}

export type Calls = Jobs & FileCalls;
export type RequestOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type ResponseOf<Name extends keyof Calls> = ReturnType<Calls[Name]>;
