import { defineWriter, getCharset, locationOf, quote, type TreeNode } from '@transloom/stream-core';
import { changingRoots } from '@transloom/stream-core/internal';
import { errors } from './errors.js';
import { FormLayout } from './form-layout.js';
import { type HtmlWriterOptions, optionTable } from './options.js';
import { Outline } from './outline.js';
import { Page } from './page.js';
import { TableLayout } from './table-layout.js';

/** The HTML writer's definition: its options and its stream-free core. */
export const htmlWriter = defineWriter<HtmlWriterOptions>({
  name: 'HTML writer',
  options: optionTable,
  stage(options) {
    const charset = getCharset(options.encoding || 'utf-8');
    return (output) => {
      const page = new Page(output, charset, options);
      const outline = new Outline(options.mode === 'form' ? new FormLayout(page) : new TableLayout(page));
      let roots = 0;
      const onlyRoot = (root: TreeNode): TreeNode => {
        if (++roots === 1) return root;
        const reason = `A page has one root, but ${quote(root.name)} would be a second.`;
        throw errors.error('HTML_BAD_TREE', reason, locationOf(root));
      };
      return {
        ...changingRoots(outline, onlyRoot),
        end() {
          if (roots === 0) throw errors.error('HTML_BAD_TREE', 'There is nothing to write, but a page needs a root.');
          page.end();
        },
      };
    };
  },
});
