import type { Field, Layout } from './layout.js';
import type { Page } from './page.js';

const LONGEST_SHORT_VALUE = 26;
const LONGEST_LINE = 100;
const MOST_LINES = 12;

/** Form mode: each value is a labelled field, named by its path, and each group is a field set. */
export class FormLayout implements Layout {
  private readonly path: string[] = [];

  constructor(private readonly page: Page) {}

  enter(name: string): void {
    if (this.path.push(name) > 1) this.page.markup('<fieldset>\n<legend>').text(name).markup('</legend>\n');
    else {
      this.page.start(name);
      this.page.markup('<form method="post">\n');
    }
  }

  field({ name, value, attributes = [] }: Field): void {
    if (name === '') this.page.markup('<p>').text(value).markup('</p>\n');
    else this.input(name, name, value);
    for (const each of attributes) this.input(`${name} (${each.name})`, `${name}/@${each.name}`, each.value);
  }

  row(name: string, fields: readonly Field[]): void {
    this.enter(name);
    for (const field of fields) this.field(field);
    this.leave();
  }

  leave(): void {
    this.path.pop();
    this.page.markup(this.path.length > 0 ? '</fieldset>\n' : '</form>\n');
  }

  private input(label: string, step: string, value: string): void {
    const { page } = this;
    const name = [...this.path, step].join('/');
    // An input element would lose line breaks.
    const hasLines = value.length > LONGEST_LINE || /[\r\n]/.test(value);
    page.markup(hasLines || value.length > LONGEST_SHORT_VALUE ? '<label class="long">' : '<label>').text(label);
    if (hasLines) {
      const rows = Math.max(2, value.split('\n', MOST_LINES).length);
      // Browsers drop one line break after the start tag, so the value's own first one is safe.
      page.markup(` <textarea rows="${rows}" name="`).text(name).markup('">\n').text(value).markup('</textarea>');
    } else page.markup(' <input name="').text(name).markup('" value="').text(value).markup('">');
    page.markup('</label>\n');
  }
}
