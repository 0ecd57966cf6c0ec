import type { SwiftDictionary, SwiftMessage } from '@transloom/dictionary-model';
import { readHeaderStart } from '@transloom/syntax-swift';
import {
  FIELDS_THAT_SHOW_THE_TYPE,
  LayoutChooser,
  variantOf,
  type MessageHandler,
  type Place,
} from '@transloom/syntax-swift/internal';
import type { TreeEvents } from './tree-events.js';

/** Tells the tree each message's layout before its fields. Without a type, the first fields wait until they show it. */
export class LayoutFinder implements MessageHandler {
  private readonly chooser: LayoutChooser;
  private type: string | undefined;
  private variant: string | undefined;
  private held: { tag: string; raw: string; line: number }[] | undefined;

  constructor(
    private readonly events: TreeEvents,
    dictionary: SwiftDictionary,
  ) {
    this.chooser = new LayoutChooser(dictionary);
  }

  startMessage(place: Place, preamble?: string): void {
    this.type = this.variant = undefined;
    this.events.startMessage(place, preamble);
  }

  block(id: string, content: string, place: Place): void {
    if (id === '2') this.type = readHeaderStart(id, content)[1];
    else if (id === '3') this.variant = variantOf(content);
    this.events.block(id, content, place);
  }

  startText(place: Place, inBraces: boolean): void {
    this.events.startText(place, inBraces);
    if (this.type === undefined) this.held = [];
    else this.use(this.type, undefined);
  }

  field(tag: string, raw: string, line: number): void {
    if (!this.held) this.events.field(tag, raw, line);
    else if (this.held.push({ tag, raw, line }) === FIELDS_THAT_SHOW_THE_TYPE) this.release();
  }

  endText(line: number, cut: boolean): void {
    this.release();
    this.events.endText(line, cut);
  }

  endMessage(): void {
    this.events.endMessage();
  }

  private release(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    const { layout, misfits } = this.chooser.byFields(held);
    if (layout && misfits === 0) this.use(layout.id, layout);
    for (const { tag, raw, line } of held) this.events.field(tag, raw, line);
  }

  private use(type: string, fitting: SwiftMessage | undefined): void {
    // A cover payment is an MT202 with one more sequence, which needs its node even where the flag is missing.
    const layout = this.chooser.byType(type, type === '202' ? 'COV' : this.variant) ?? fitting;
    if (layout) this.events.useLayout(layout);
  }
}
