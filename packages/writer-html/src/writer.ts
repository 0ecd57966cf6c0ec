import { defineWriter, getCharset, locationOf, quote, type TreeNode } from '@transloom/stream-core';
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
      const counted = (node: TreeNode): TreeNode => {
        if (outline.depth > 0 || node.kind || ++roots === 1) return node;
        throw errors.error(
          'HTML_BAD_TREE',
          `A page has one root, but ${quote(node.name)} would be a second.`,
          locationOf(node),
        );
      };
      return {
        open: (node) => outline.open(counted(node)),
        node: (node) => outline.node(counted(node)),
        close: () => outline.close(),
        end() {
          if (roots === 0) throw errors.error('HTML_BAD_TREE', 'There is nothing to write, but a page needs a root.');
          page.end();
        },
      };
    };
  },
});
