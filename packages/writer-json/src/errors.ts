import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  JSON_BAD_VALUE: ['data', 'A value is not of the type that its template or dictionary gives it.'],
  JSON_ORDER_LOST: ['data', 'Warning: a name comes back after others, and JSON cannot keep their order.'],
  JSON_NAMESPACES_MERGED: ['data', 'Warning: elements of one name but different XML namespaces share a key.'],
  JSON_KEY_WRITTEN: ['data', 'A name came that a large object, whose start is already written, cannot take any more.'],
});
