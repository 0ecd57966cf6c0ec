import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  DICTIONARY_INVALID: ['usage', 'A dictionary contradicts itself, or names a definition that it does not hold.'],
  DICTIONARY_WRONG_FORMAT: ['usage', 'A dictionary describes another format than the one it is used for.'],
  DICTIONARY_BAD_OVERLAY: ['usage', "An overlay's change does not fit its base dictionary."],
  DICTIONARY_NEAR_VERSION: ['data', 'Warning: no layout has the exact version, so a closely related one is used.'],
});
