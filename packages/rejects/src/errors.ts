import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  REJECTS_BAD_OPTION: ['usage', 'An option for rejects is wrong, or the input has no units that can be set aside.'],
  REJECTS_TOO_MANY: ['data', 'More units were bad than the limit allows.'],
  REJECTS_INPUT_CHANGED: ['usage', 'The input file changed during a run with rejects, which has to read it again.'],
  REJECTS_REFUSED: ['data', 'The acknowledgement does not accept this unit, because of its group or interchange.'],
});
