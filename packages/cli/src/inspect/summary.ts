import type { DescribedNode, Heading } from '@transloom/reader-edi';
import { counted } from '@transloom/stream-core/internal';
import { NotChecked } from '../actions/not-checked.js';

/** The messages of one type and version. */
interface Messages {
  type: string;
  version: string;
  title: string | undefined;
  count: number;
}

// The input may invent any number of parties and types.
const MOST_LISTED = 20;

function addTo(names: Set<string>, name: string | undefined): void {
  if (name && names.size < MOST_LISTED) names.add(name);
}

/** `2026-01-14 10:20`. A century that was not sent is not guessed. */
function momentOf({ date = '', time = '' }: Heading): string {
  return `${date.replace(/^(\d\d(?:\d\d)?)(\d\d)(\d\d)$/, '$1-$2-$3')} ${time.replace(/^(\d\d)(\d\d).*/, '$1:$2')}`.trim();
}

/** What follows the name of a container: its type and title, and who sent it. */
export function captionOf({ title, heading = {} }: DescribedNode): string {
  const { type, version, sender, receiver, control } = heading;
  const parties = [sender && `from ${sender}`, receiver && `to ${receiver}`].filter(Boolean).join(' ');
  const what = [type, title, version && `(${version})`].filter(Boolean).join(' ');
  return [what, control && `number ${control}`, parties].filter(Boolean).join(', ');
}

/** What is known of a file so far. */
export class Summary {
  readonly notChecked = new NotChecked();
  faultCount = 0;
  warningCount = 0;
  /** `first` when the rest was left unread on purpose, and `broken` when it could not be read. */
  extent: 'reading' | 'whole' | 'first' | 'broken' = 'reading';
  private readonly senders = new Set<string>();
  private readonly receivers = new Set<string>();
  private readonly messages = new Map<string, Messages>();
  private messageCount = 0;
  private sent: string | undefined;
  private isTest = false;

  constructor(
    readonly file: string,
    readonly format: { name: string; title?: string },
  ) {}

  add({ heading, title }: DescribedNode): void {
    if (!heading) return;
    const { type, version = '', sender, receiver, date, isTest = false } = heading;
    addTo(this.senders, sender);
    addTo(this.receivers, receiver);
    if (date) this.sent ??= momentOf(heading);
    this.isTest ||= isTest;
    if (type === undefined) return;
    this.messageCount++;
    const key = `${type} ${version}`;
    const known = this.messages.get(key);
    if (known) known.count++;
    else if (this.messages.size < MOST_LISTED) this.messages.set(key, { type, version, title, count: 1 });
  }

  /** Labels and their texts. A label is empty where the one before it goes on. */
  rows(): [label: string, text: string][] {
    const { extent, faultCount, warningCount } = this;
    const kinds = [...this.messages.values()];
    const others = kinds.reduce((rest, kind) => rest - kind.count, this.messageCount);
    const holds = kinds.map(({ title, ...heading }) => `${heading.count} × ${captionOf({ name: '', title, heading })}`);
    const found = [
      faultCount === 0 ? 'no faults' : counted(faultCount, 'fault'),
      warningCount > 0 && counted(warningCount, 'warning'),
    ];
    const scope = {
      reading: ' so far. The totals follow the outline.',
      whole: '',
      first: ' in the first records. The rest was not read.',
      broken: '. The input could not be read to its end.',
    }[extent];
    const rows: [string, (string | false | undefined)[]][] = [
      ['File', [this.file]],
      ['Format', [this.format.title ?? this.format.name]],
      ['From', [[...this.senders].join(', ')]],
      ['To', [[...this.receivers].join(', ')]],
      ['Sent', [[this.sent, this.isTest && 'marked as a test'].filter(Boolean).join(', ')]],
      ['Holds', [...holds, others > 0 && counted(others, 'other message')]],
      ['Found', [found.filter(Boolean).join(', ') + scope, ...this.notChecked.list().map(({ message }) => message)]],
    ];
    return rows.flatMap(([label, texts]) =>
      texts
        .filter((text): text is string => Boolean(text))
        .map((text, index): [string, string] => [index === 0 ? label : '', text]),
    );
  }

  toJSON(): object {
    const { sent, isTest, messageCount, faultCount, warningCount } = this;
    return {
      senders: [...this.senders],
      receivers: [...this.receivers],
      sent,
      isTest,
      messageCount,
      messages: [...this.messages.values()],
      faultCount,
      warningCount,
      notChecked: this.notChecked.list(),
      complete: this.extent === 'whole',
    };
  }
}
