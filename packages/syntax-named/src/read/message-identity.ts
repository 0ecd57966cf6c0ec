import type { EdiStandard } from '@transloom/dictionary-model';
import type { TreeNode } from '@transloom/stream-core';
import { claimsOf } from '@transloom/syntax-edi/internal';
import { elementText } from '../element-text.js';
import { type EdiForm, type MessageLayout } from '../shapes/edi-form.js';

/** What a message says it is, and the layout for that. */
export interface MessageIdentity {
  /** Its `$type`. */
  type: string;
  version: string;
  /** Its `$layout`: the name by which its layout was found, where that is not its type. */
  foundBy: string | undefined;
  layout: MessageLayout | undefined;
}

/** Chooses a layout as the reader does. `purpose` is BHT02. */
export function identify(
  form: EdiForm,
  standard: EdiStandard,
  header: TreeNode,
  { groupVersion, purpose }: { groupVersion: string; purpose?: string | undefined },
): MessageIdentity {
  const value = (element: number, component?: number): string => elementText(header, element, component);
  const { types, version } = claimsOf(standard, { value }, groupVersion);
  const [claimed = ''] = types;
  for (const type of types) {
    const layout = form.layout({ standard, type, version, purpose });
    if (!layout) continue;
    const isOwn = standard !== 'hl7' && layout.set.id === type;
    return {
      type: isOwn ? (layout.set.label ?? type) : claimed,
      version,
      foundBy: type === claimed ? undefined : type,
      layout,
    };
  }
  return { type: claimed, version, foundBy: undefined, layout: undefined };
}
