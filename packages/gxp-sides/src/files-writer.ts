import type { Format } from '@transloom/format-registry';
import { errors } from '@transloom/gxp-document';
import type { FileSink } from '@transloom/mapping-core/internal';
import {
  type EventStage,
  type Location,
  locationOf,
  type Output,
  quote,
  type RunContext,
  sendEvents,
  type TreeEvent,
  type TreeNode,
  type Writer,
} from '@transloom/stream-core';
import { contextWith, fileNameKey, fileNameProblem, PackedFile, type TempFile } from '@transloom/stream-core/internal';

/** More than any envelope's headers take. */
const LONGEST_HEAD = 10_000;

/** A node that is open around the files, and what it got before the first of them. */
interface Around {
  node: TreeNode;
  head: TreeEvent[];
  hasFiles: boolean;
  /** A node with a value that no file has had yet. */
  unwritten: TreeNode | undefined;
}

interface OpenFile {
  writer: EventStage;
  output: PackedFile;
  tempFiles: TempFile[];
  hasEnded?: boolean;
  isDisposed?: boolean;
}

const hasValue = ({ text, attributes, children }: TreeNode): boolean =>
  Boolean(text) || (attributes ?? []).some(({ value }) => value !== '') || (children ?? []).some(hasValue);

function inNoFile(node: TreeNode): Error {
  const reason = `${quote(node.name)} holds a value, but would be in none of the files. Move its rule into the group that names the files, or remove it.`;
  return errors.error('TEMPLATE_OUTSIDE_FILES', reason, locationOf(node));
}

/** Gives each instance of a group that names a file a writer of its own, and packs what those write into one output. */
class FilesWriter implements EventStage, FileSink {
  private readonly around: Around[] = [];
  private readonly names = new Set<string>();
  private current: OpenFile | undefined;
  /** Files that have had all their events, and whose writers may have more to do. */
  private readonly ending: OpenFile[] = [];
  /** Set until the first event of a file whose group is its root. */
  private startsRoot = false;
  private copiedLevels = 0;

  constructor(
    private readonly writer: Writer,
    private readonly groupIsRoot: boolean,
    /** The paths of the groups around those that name files. */
    private readonly holders: ReadonlySet<string>,
    private readonly output: Output,
    private readonly context: RunContext,
  ) {}

  startFile(name: string, hasNode: boolean, location: Location): void {
    const problem = fileNameProblem(name);
    if (problem)
      throw errors.error('TEMPLATE_BAD_FILE_NAME', `${quote(name)} cannot name a file: ${problem}.`, location);
    if (this.names.size === this.names.add(fileNameKey(name)).size) {
      const reason = `An earlier file of this run has the name ${quote(name)} too, or one that differs only in case. Make the names differ, or merge the instances with the loop Agg.`;
      throw errors.error('TEMPLATE_BAD_FILE_NAME', reason, location);
    }
    const { writer } = (this.current = this.createFile(name));
    this.startsRoot = hasNode && this.groupIsRoot;
    this.copiedLevels = this.startsRoot ? 0 : this.around.length;
    for (const around of this.around) {
      around.hasFiles = true;
      if (this.startsRoot) {
        if (around.unwritten) throw inNoFile(around.unwritten);
        continue;
      }
      around.unwritten = undefined;
      writer.open(around.node);
      sendEvents(around.head, writer);
    }
  }

  endFile(): void {
    const { current } = this;
    if (!current) return;
    for (let level = 0; level < this.copiedLevels; level++) current.writer.close();
    this.current = undefined;
    this.ending.push(current);
  }

  open(node: TreeNode): void {
    if (this.current) this.current.writer.open(this.startsRoot ? this.asRoot(node) : node);
    else this.around.push({ node, head: [], hasFiles: false, unwritten: hasValue(node) ? node : undefined });
  }

  node(node: TreeNode): void {
    if (this.current) this.current.writer.node(node);
    else this.hold([{ type: 'node', node }], hasValue(node) ? node : undefined);
  }

  close(): void {
    if (this.current) {
      this.current.writer.close();
      return;
    }
    const closed = this.around.pop();
    if (!closed || closed.hasFiles) return;
    const { node, head, unwritten } = closed;
    // One that could have held files and has none, such as an empty batch, is no heading for those of its siblings.
    if (this.holders.has(node.rule ?? '')) return;
    this.hold([{ type: 'open', node }, ...head, { type: 'close' }], unwritten);
  }

  end(): void {
    // Each file has ended with its instance.
  }

  pump(): boolean | Promise<unknown> {
    for (let [file] = this.ending; file; [file] = this.ending) {
      const more = this.finish(file);
      if (more !== false) return more;
      this.ending.shift();
    }
    const more = this.current?.writer.pump?.() ?? false;
    this.current?.output.flush();
    return more;
  }

  async dispose(): Promise<void> {
    for (const file of [...this.ending, this.current]) if (!file?.isDisposed) await file?.writer.dispose?.();
  }

  /** Ends a writer as a run does: after the work that it holds, and before what ending leaves to do. */
  private finish(file: OpenFile): boolean | Promise<unknown> {
    const more = file.writer.pump?.() ?? false;
    file.output.flush();
    if (more !== false) return more;
    if (!file.hasEnded) {
      file.hasEnded = true;
      file.writer.end();
      return this.finish(file);
    }
    if (!file.isDisposed) {
      file.isDisposed = true;
      const closing = file.writer.dispose?.();
      if (closing) return closing;
    }
    for (const each of file.tempFiles) each.close();
    file.output.end();
    return false;
  }

  private createFile(name: string): OpenFile {
    const { context } = this;
    const tempFiles: TempFile[] = [];
    const output = new PackedFile(this.output, this.names.size, name);
    const createTempFile = (): TempFile => {
      const file = context.createTempFile();
      tempFiles.push(file);
      return file;
    };
    return { writer: this.writer(output, contextWith(context, { createTempFile })), output, tempFiles };
  }

  private asRoot(node: TreeNode): TreeNode {
    this.startsRoot = false;
    const declared = [...this.around.map((each) => each.node), node].flatMap(({ namespaces }) => namespaces ?? []);
    const namespaces = [...new Map(declared.map((each) => [each.prefix, each])).values()];
    return { ...node, repeats: false, namespaces: namespaces.length > 0 ? namespaces : undefined };
  }

  private hold(events: TreeEvent[], valued: TreeNode | undefined): void {
    const around = this.around.at(-1);
    if (!around) return;
    if (around.hasFiles || around.head.length > LONGEST_HEAD) {
      if (valued) throw inNoFile(valued);
      return;
    }
    for (const event of events) around.head.push(event);
    around.unwritten ??= valued;
  }
}

/** The writer of a template whose groups name files. `groups` are their paths. */
export function filesWriter(writer: Writer, format: Format, groups: readonly string[]): Writer {
  const groupIsRoot = format.name === 'xml' || format.name === 'json';
  const holders = new Set(groups.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))));
  return (output, context) => new FilesWriter(writer, groupIsRoot, holders, output, context);
}
