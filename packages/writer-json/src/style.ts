import { type Location, locationOf, quote, type RunContext } from '@transloom/stream-core';
import { FirstTimes, NameOrder } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { TextStore } from './held-text.js';

const WIDEST_INDENT = 10;
const MOST_KEYS_KEPT = 10_000;

/** White space, the store and the warnings, which all containers of a run share. */
export class Style {
  readonly store: TextStore;
  private readonly newLines: string[] = [];
  /** For each level, and within it for the first member and the others. */
  private leads: (NameOrder<string> | undefined)[] = [];
  private leadCount = 0;
  private readonly warnings = new FirstTimes();

  /** An indent of 0 means no white space at all. */
  constructor(
    private readonly indent: number,
    private readonly context: RunContext,
  ) {
    this.store = new TextStore(context);
  }

  /** The line break and indentation for a level. */
  newLine(level: number): string {
    const { indent } = this;
    return indent === 0 ? '' : (this.newLines[level] ??= `\n${' '.repeat(Math.min(indent, WIDEST_INDENT) * level)}`);
  }

  /** All that stands before a member's value: the brace or the comma, the line break, the key and its colon. */
  lead(name: string, level: number, isFirst: boolean): string {
    const order = (this.leads[2 * level + Number(isFirst)] ??= new NameOrder());
    const known = order.guess(name) ?? order.find(name);
    if (known) return known.value;
    if (++this.leadCount % MOST_KEYS_KEPT === 0) this.leads = [];
    // Joining gives one flat string, which is quicker to copy than a sum of its parts.
    const parts = [isFirst ? '{' : ',', this.newLine(level), JSON.stringify(name), this.indent === 0 ? ':' : ': '];
    return order.add(name, parts.join('')).value;
  }

  /** Hears of a name that comes back after another. */
  onRegrouped(name: string, after: string, place: Location): void {
    if (!this.warnings.isNew('order')) return;
    const reason =
      `${quote(name)} comes back after ${quote(after)} and joins its earlier array, so the order between them is lost. ` +
      'If that order matters, write XML, or group them with a dictionary or a template.';
    this.context.warn(errors.diagnostic('JSON_ORDER_LOST', reason, locationOf(place)));
  }

  /** Hears of a name that comes in a second namespace. */
  onMerged(name: string, namespaces: (string | undefined)[], place: Location): void {
    if (!this.warnings.isNew('namespaces')) return;
    const reason =
      `${quote(name)} comes in ${namespaces.map((uri) => (uri ? `the namespace "${uri}"` : 'no namespace')).join(' and in ')}, ` +
      'and both go under one key. To keep them apart, write XML, or rename one with a style sheet.';
    this.context.warn(errors.diagnostic('JSON_NAMESPACES_MERGED', reason, locationOf(place)));
  }
}
