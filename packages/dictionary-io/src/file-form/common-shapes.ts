import type { ListForm, Shape } from './shape.js';
import { count, maxCount, oneOf, text } from './values.js';

type Attributes = Shape['attributes'];

export const description: Attributes = { Description: ['description', text] };

export const described: Attributes = { Name: ['name', text], ...description };

export const key: Attributes = { Key: ['key', text, 'required'] };

export const ref: Attributes = { Ref: ['ref', text] };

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

export const code: Shape = { tag: 'Code', attributes: { Value: ['value', text, 'required'], ...description } };
