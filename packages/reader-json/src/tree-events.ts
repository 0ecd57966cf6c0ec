import {
  type EventSink,
  type RunContext,
  type TreeNode,
  type ValueType,
  type Wanted,
  wantEverything,
} from '@transloom/stream-core';
import { errors } from './errors.js';
import type { ValueHandler } from './parser.js';

const ROOT = 'JSON';
const ITEM = 'Item';

/** An open object or array. */
interface Scope {
  /** The name of the next value: an object's latest key, or the name that an array repeats. */
  name: string;
  isArray: boolean;
  /** Whether it is a node. An array under a key is none: its items are children of the object. */
  isNode: boolean;
  isEmpty: boolean;
  /** What the sink reads of the node that takes its values. */
  wanted: Wanted | undefined;
}

/** What a tree of names cannot say, as an instruction that only the JSON writer heeds. */
function shapeNote(text: string): TreeNode {
  return { name: 'json', kind: 'instruction', text };
}

/** Turns JSON values into the events of `JSON/<key>`. */
export class TreeEvents implements ValueHandler {
  private readonly outer: Scope[] = [];
  private scope: Scope;
  /** An object's node waits for its first key, since an empty one is sent differently. */
  private unopened: TreeNode | undefined;
  private warnedOfArray = false;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    private readonly lines: boolean,
  ) {
    this.scope = { name: ROOT, isArray: false, isNode: false, isEmpty: true, wanted: wantEverything };
    if (lines) this.startArray(1, 1);
  }

  startObject(line: number, column: number): void {
    const { name, isArray } = this.scope;
    if (this.lines && isArray && this.outer.length === 2 && !this.warnedOfArray) this.warnOfArray(line, column);
    const wanted = this.nextWanted();
    if (wanted) this.unopened = { name, repeats: isArray, line, column };
    this.enter({ name: '', isArray: false, isNode: true, isEmpty: true, wanted });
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
    if (unopened) {
      const structure = { name: unopened.name, repeats: unopened.repeats ?? false, children: [], open: true };
      this.sink.node({ ...unopened, children: [], structure });
    } else if (this.scope.wanted) this.sink.close();
    this.leave();
  }

  startArray(line: number, column: number): void {
    const { name, isArray } = this.scope;
    if (!isArray && this.outer.length > 0) {
      this.enter({ name, isArray: true, isNode: false, isEmpty: true, wanted: this.scope.wanted });
      return;
    }
    const wanted = this.nextWanted();
    if (wanted) this.sink.open({ name, repeats: isArray, line, column });
    if (wanted && isArray) this.sink.node(shapeNote('array'));
    this.enter({ name: ITEM, isArray: true, isNode: true, isEmpty: true, wanted });
  }

  endArray(): void {
    const { name, isNode, isEmpty, wanted } = this.scope;
    if (isEmpty && wanted?.child(name) && (!isNode || this.outer.length === 1)) {
      // XML ends an instruction at `?>`.
      this.sink.node(shapeNote(`empty ${JSON.stringify(name).replaceAll('>', '\\u003e')}`));
    }
    if (isNode && wanted) this.sink.close();
    this.leave();
  }

  scalar(text: string, type: ValueType, line: number, column: number): void {
    const { name, isArray } = this.scope;
    if (this.nextWanted()) this.sink.node({ name, text, type, repeats: isArray, line, column });
  }

  end(): void {
    if (this.lines) this.endArray();
  }

  private warnOfArray(line: number, column: number): void {
    this.warnedOfArray = true;
    const reason =
      'This object stands in an array, so its path is JSON/Item/Item. ' +
      'If the file is one JSON array, read it as the format json, without the option "lines".';
    this.context.warn(errors.diagnostic('JSON_ARRAY_AS_LINE', reason, { line, column }));
  }

  private nextWanted(): Wanted | undefined {
    this.scope.isEmpty = false;
    if (this.outer.length > 0) return this.scope.wanted?.child(this.scope.name);
    // A document has its root even when nothing in it is read.
    return (this.sink.wanted ?? wantEverything).child(ROOT) ?? { child: () => undefined };
  }

  private enter(scope: Scope): void {
    this.outer.push(this.scope);
    this.scope = scope;
  }

  private leave(): void {
    this.scope = this.outer.pop() ?? this.scope;
  }
}
