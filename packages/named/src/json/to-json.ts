import type { Dictionary } from '@transloom/dictionary-model';
import type { EventSink, RunContext, TreeNode, Writer } from '@transloom/stream-core';
import { contextWith, emptyArrayNote, emptyObject } from '@transloom/stream-core/internal';
import { isList, isNamedObject, type NamedTarget, Namer, type Shape } from '@transloom/syntax-named';
import { formOf } from '../forms.js';
import { mainKey } from './lines.js';

/** The exact digits of a number, on their way to being written without quotes. */
class Digits {
  constructor(readonly text: string) {}
}

function nodeOf(name: string, repeats: boolean, value: unknown): TreeNode {
  if (typeof value === 'string') return { name, repeats, text: value };
  if (value instanceof Digits) return { name, repeats, text: value.text, type: 'number' };
  const children: TreeNode[] = [];
  for (const [key, part] of Object.entries(isNamedObject(value) ? value : {})) {
    if (!isList(part)) children.push(nodeOf(key, false, part));
    else for (const item of part) children.push(nodeOf(key, true, item));
  }
  return children.length > 0 ? { name, repeats, children } : emptyObject({ name, repeats });
}

/** Sends the named form to a JSON writer, as the tree that the JSON reader would make of it. */
class JsonEvents implements NamedTarget {
  /** The keys that have come in each open object. */
  private readonly used: Set<string>[] = [];
  /** With lines, the root has no object of its own, so each line tells what the root would. */
  private readonly rootNotes: TreeNode[] = [];
  private main: string | undefined;

  constructor(
    private readonly sink: EventSink,
    private readonly asLines: boolean,
  ) {}

  open(key: string, repeats: boolean, shape: Shape): boolean {
    const { used, sink } = this;
    const name = used.length === 0 ? 'Named' : key;
    if (used.length === 0) this.main = mainKey(shape);
    used.at(-1)?.add(key);
    sink.open({ name, repeats, structure: emptyObject({ name }).structure });
    if (this.asLines && used.length === 1) for (const note of this.notesOfLine(key)) sink.node(note);
    used.push(new Set());
    return true;
  }

  put(key: string, repeats: boolean, value: unknown): void {
    const node = nodeOf(key, repeats, value);
    if (!this.asLines || this.used.length > 1) this.sink.node(node);
    else if (key === '$standard' || key === '$root') this.rootNotes.push(node);
    else if (key !== '$order') {
      const children = node.children ?? [{ ...node, name: '$value', repeats: false }];
      this.sink.node({ name: key, repeats, children: [...this.notesOfLine(key), ...children] });
    }
  }

  close({ lists }: Shape): void {
    const used = this.used.pop();
    if (!this.asLines || this.used.length > 0) {
      for (const key of lists) if (!used?.has(key)) this.sink.node(emptyArrayNote(key));
    }
    this.sink.close();
  }

  private notesOfLine(key: string): TreeNode[] {
    return key === this.main ? this.rootNotes : [...this.rootNotes, nodeOf('$in', false, key)];
  }
}

/** `$order` keeps what the JSON writer takes for lost. */
function withoutOrderWarning(context: RunContext): RunContext {
  return contextWith(context, {
    warn: (warning) => (warning.code === 'JSON_ORDER_LOST' ? undefined : context.warn(warning)),
  });
}

/**
 * Makes a JSON writer write the named form of the tree that it gets. Set `lines` if it writes each child of the root as
 * a value of its own.
 */
export function treeToNamedJson(jsonWriter: Writer, dictionary: Dictionary, { lines = false } = {}): Writer {
  const form = formOf(dictionary);
  return (output, context) => {
    const writer = jsonWriter(output, withoutOrderWarning(context));
    const namer = new Namer(
      form,
      new JsonEvents(writer, lines),
      (warning) => context.warn(warning),
      (text) => new Digits(text),
    );
    return Object.assign(namer, {
      end: () => writer.end(),
      pump: () => writer.pump?.() ?? false,
      dispose: () => writer.dispose?.(),
    });
  };
}
