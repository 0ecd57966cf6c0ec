import { type EventSink, type RunContext, type TreeNode, type ValueType, wantEverything } from '@transloom/stream-core';
import { emptyArrayNote, emptyObject, ITEM, shapeNote } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { KeyPath } from './key-path.js';

const ROOT = 'JSON';

/** An open object or array. */
interface Scope {
  /** The name of the next value: an object's latest key, or the name that an array repeats. */
  name: string;
  isArray: boolean;
  /** Whether it is a node. An array under a key is none: its items are children of the object. */
  isNode: boolean;
  isEmpty: boolean;
  /** The path of the node that takes its values. */
  path: KeyPath;
}

/** Turns the values of well-formed JSON, each with the place where it starts, into the events of `JSON/<key>`. */
export class TreeEvents {
  private readonly outer: Scope[] = [];
  private scope: Scope;
  /** An object's node waits for its first key, since an empty one is sent differently. */
  private unopened: TreeNode | undefined;
  private warnedOfArray = false;
  private readonly takesWhole: boolean;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    private readonly lines: boolean,
  ) {
    const wanted = sink.wanted ?? wantEverything;
    this.takesWhole = wanted.takesWhole ?? false;
    // A document has its root even when nothing in it is read.
    const path = KeyPath.ofDocument({ child: (name) => wanted.child(name) ?? { child: () => undefined } });
    this.scope = { name: ROOT, isArray: false, isNode: false, isEmpty: true, path };
    if (lines) this.startArray(1, 1);
  }

  /** Whether the innermost container has had a value. */
  get hasItems(): boolean {
    return !this.scope.isEmpty;
  }

  startObject(line: number, column: number): void {
    const { name, isArray } = this.scope;
    if (this.mayWarnOfArray()) this.warnOfArray(line, column);
    const path = this.startContainer();
    if (path.wanted) this.unopened = { name, repeats: isArray, line, column };
    this.enter({ name: '', isArray: false, isNode: true, isEmpty: true, path });
  }

  key(name: string): void {
    if (this.unopened) {
      this.sink.open(this.unopened);
      this.unopened = undefined;
      // Otherwise `{"Item": [1]}` and `[1]` would be the same tree.
      if (name === ITEM && this.outer.length === 1) this.sink.node(shapeNote('object'));
    }
    this.scope.name = name;
  }

  endObject(): void {
    const { unopened } = this;
    this.unopened = undefined;
    if (unopened) this.sink.node(emptyObject(unopened));
    else if (this.scope.path.wanted) this.sink.close();
    this.leave();
  }

  startArray(line: number, column: number): void {
    const { name, isArray } = this.scope;
    if (!isArray && this.outer.length > 0) {
      this.enter({ name, isArray: true, isNode: false, isEmpty: true, path: this.scope.path });
      return;
    }
    const path = this.startContainer();
    const { wanted } = path;
    if (wanted) this.sink.open({ name, repeats: isArray, line, column });
    if (wanted && isArray) this.sink.node(shapeNote('array'));
    this.enter({ name: ITEM, isArray: true, isNode: true, isEmpty: true, path });
  }

  endArray(): void {
    const { name, isNode, isEmpty, path } = this.scope;
    const { wanted } = path;
    if (isEmpty && wanted?.child(name) && (!isNode || this.outer.length === 1)) this.sink.node(emptyArrayNote(name));
    if (isNode && wanted) this.sink.close();
    this.leave();
  }

  scalar(text: string, type: ValueType, line: number, column: number): void {
    const { name, isArray, path } = this.scope;
    this.scope.isEmpty = false;
    if (path.wanted?.child(name)) this.sink.node({ name, text, type, repeats: isArray, line, column });
  }

  /** The path of the next value, if `whole` can take that. */
  nextPath(isObject: boolean): KeyPath | undefined {
    const { name, isArray, path } = this.scope;
    const depth = this.outer.length;
    // The root has notes of its own, and an array that is a line may earn a warning.
    const isUsual = isObject ? depth > 0 && !this.mayWarnOfArray() : isArray && !(this.lines && depth === 1);
    return isUsual ? path.child(name) : undefined;
  }

  /** Takes a small object or array in place of all the calls for it. */
  whole(path: KeyPath, node: TreeNode): void {
    const { scope } = this;
    scope.isEmpty = false;
    if (!path.wanted) return;
    // A sink that reads all of a container counts the events in it against a limit.
    if (this.takesWhole && scope.path.wanted !== wantEverything) this.sink.node(node);
    else this.stream(node);
  }

  end(): void {
    if (this.lines) this.endArray();
  }

  private stream(node: TreeNode): void {
    const { children } = node;
    if (!children || node.structure) this.sink.node(node);
    else {
      this.sink.open({ name: node.name, repeats: node.repeats, line: node.line, column: node.column });
      for (const child of children) this.stream(child);
      this.sink.close();
    }
  }

  private mayWarnOfArray(): boolean {
    return this.lines && this.outer.length === 2 && this.scope.isArray && !this.warnedOfArray;
  }

  private warnOfArray(line: number, column: number): void {
    this.warnedOfArray = true;
    const reason =
      'This object stands in an array, so its path is JSON/Item/Item. ' +
      'If the file is one JSON array, read it as the format json, without the option "lines".';
    this.context.warn(errors.diagnostic('JSON_ARRAY_AS_LINE', reason, { line, column }));
  }

  private startContainer(): KeyPath {
    const { scope } = this;
    scope.isEmpty = false;
    return scope.path.child(scope.name);
  }

  private enter(scope: Scope): void {
    this.outer.push(this.scope);
    this.scope = scope;
  }

  private leave(): void {
    this.scope = this.outer.pop() ?? this.scope;
  }
}
