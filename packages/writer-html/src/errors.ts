import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  HTML_BAD_TREE: ['data', 'The events hold no root, or several, so they do not make one page.'],
});
