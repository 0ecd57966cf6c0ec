import type { ListForm, Shape } from './shape.js';
import { count, maxCount, oneOf, text } from './values.js';

type Attributes = Shape['attributes'];

/** The attribute for a longer text. */
export const description: Attributes = { Description: ['description', text] };

/** The attributes that hold words for people. */
export const described: Attributes = { Name: ['name', text], ...description };

/** The name of a definition. */
export const key: Attributes = { Key: ['key', text, 'required'] };

/** The use of a definition. */
export const ref: Attributes = { Ref: ['ref', text] };

/** A tag, a type or the name of a loop. */
export const id: Attributes = { ID: ['id', text, 'required'] };

/** Usage and counts. `max` is the name that the greatest count is written under. */
export function occurrence(max: 'Max' | 'MaxUse' = 'Max'): Attributes {
  return {
    Req: ['usage', oneOf({ M: 'required', O: 'optional', C: 'conditional', N: 'forbidden' })],
    Min: ['min', count],
    [max]: ['max', maxCount],
  };
}

/** A list that may be left out. */
export function listOf(...shapes: Shape[]): ListForm {
  return { shapes: () => shapes };
}

/** A list that the model always has. */
export function always(...shapes: Shape[]): ListForm {
  return { shapes: () => shapes, always: true };
}

/** One value of a code list. */
export const code: Shape = { tag: 'Code', attributes: { Value: ['value', text, 'required'], ...description } };
