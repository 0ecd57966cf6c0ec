import type { EdiDictionary, EdiStandard } from '@transloom/dictionary-model';
import { eventsToTree, type Limits, resolveLimits, type TreeEvent, type TreeNode } from '@transloom/stream-core';
import { ROOT_NAMES, STANDARDS } from '@transloom/syntax-edi';
import { isNamedObject, type NamedObject, parseTag, tagOf } from '../named-object.js';
import type { Form } from '../read/namer.js';
import { EdiForm } from '../shapes/edi-form.js';
import type { Shape } from '../shapes/shape.js';
import { NamedEvents } from './events.js';
import { chooseLayout, type MessageHints } from './message-layout.js';
import { isGiven, Place } from './place.js';

/** How to write a named message. */
export interface FromNamedOptions extends MessageHints {
  limits?: Partial<Limits> | undefined;
}

/** The `Transaction` or `Message` node of a named message. Its header gets its type, and places their qualifiers. */
export function fromNamed(message: object, dictionary: EdiDictionary, options: FromNamedOptions = {}): TreeNode {
  const [form, place] = [EdiForm.of(dictionary), new Place()];
  const object = place.object(message);
  const choice = chooseLayout(form, object, options, place);
  const events = new NamedEvents({ form, standard: choice.standard }, resolveLimits(options.limits));
  return eventsToTree([...events.message(object, choice, place)]);
}

/** Turns a whole named document into events: at once, or one child of its root after another. */
export class DocumentEvents {
  readonly root: TreeNode;
  readonly shape: Shape;
  readonly standard: EdiStandard | undefined;
  private readonly events: NamedEvents;

  /** `start` is the document or its first child, which may name the root. */
  constructor(form: Form, start: object, options: FromNamedOptions) {
    const first = new Place().object(start);
    const limits = resolveLimits(options.limits);
    if (!(form instanceof EdiForm)) {
      const tag = isGiven(first.$root) ? new Place().at('$root').text(first.$root) : tagOf(form.structure);
      this.root = { ...parseTag(tag), repeats: false };
      this.shape = form.root;
      this.events = new NamedEvents(undefined, limits);
      return;
    }
    const standard = (this.standard = standardOf(form, first, options));
    this.root = { name: ROOT_NAMES[standard], repeats: false };
    this.shape = form.root(standard);
    this.events = new NamedEvents({ form, standard }, limits);
  }

  /** The events of a document. A lone message counts as one. */
  *whole(document: object): Generator<TreeEvent> {
    const object = new Place().object(document);
    if (!isGiven(object.$type)) {
      yield* this.events.container({ ...this.root }, object, this.shape, new Place());
      return;
    }
    yield { type: 'open', node: this.root };
    yield* this.part('messages', object);
    yield { type: 'close' };
  }

  /** Gives the root an attribute, if the key is that of one. */
  addAttribute(key: string, value: unknown): boolean {
    if (!key.startsWith('@') && !this.shape.byKey.get(key)?.isAttribute) return false;
    const [first] = this.whole({ [key]: value });
    if (first?.type === 'open') this.root.attributes = first.node.attributes;
    return true;
  }

  /** The events of one value of a key of the root, without those of the root itself. */
  *part(key: string, value: unknown): Generator<TreeEvent> {
    if (isNamedObject(value) && isGiven(value.$type)) {
      yield* this.events.message(value, undefined, new Place());
      return;
    }
    if (this.shape.byKey.get(key)?.isAttribute ?? key.startsWith('@'))
      throw new Place().at(key).error('An attribute of the root must come before its children.');
    const repeats = this.shape.byKey.get(key)?.repeats ?? true;
    let depth = 0;
    for (const event of this.whole({ [key]: repeats ? [value] : value, $order: [key] })) {
      if (event.type === 'close') depth--;
      if (depth > 0) yield event;
      if (event.type === 'open') depth++;
    }
  }
}

function standardOf(form: EdiForm, first: NamedObject, options: MessageHints): EdiStandard {
  const place = new Place();
  const said = STANDARDS.find((each) => each === first.$standard);
  if (said && said !== (options.standard ?? said))
    throw place.at('$standard').error(`This document is ${said}, and cannot be written as ${options.standard ?? ''}.`);
  const standard = said ?? options.standard;
  if (standard) return standard;
  if (isGiven(first.$type)) return chooseLayout(form, first, options, place).standard;
  throw place.at('$standard').expected('"x12", "edifact" or "hl7"', first.$standard);
}
