import type { EdiStandard } from '@transloom/dictionary-model';
import { partName } from '@transloom/syntax-edi';
import { ENVELOPE_LAYOUTS } from '@transloom/syntax-edi/internal';
import type { Draft } from '../draft.js';

/** The values that every version asks of a header, and that this one lacks. */
export function blankMandatory(standard: EdiStandard, header: Draft): { name: string; element: number }[] {
  const { tag } = header;
  const isBlank = (element: number, component?: number): boolean => header.value(element, component).trim() === '';
  const blanks = [];
  for (const { position: element, usage, components = [] } of ENVELOPE_LAYOUTS[standard].get(tag)?.elements ?? []) {
    if (usage !== 'required') continue;
    if (isBlank(element)) blanks.push({ name: partName(tag, element), element });
    else {
      for (const { position } of components)
        if (isBlank(element, position)) blanks.push({ name: partName(tag, element, position), element });
    }
  }
  return blanks;
}
