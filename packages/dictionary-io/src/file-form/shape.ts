import type { ValueForm } from './values.js';

/** An item of the model, seen without its type. */
export type Item = Record<string, unknown>;

/** One attribute: the property that it gives, the form of its value, and whether it must be there. */
export type AttributeForm = readonly [property: string, form: ValueForm, required?: 'required'];

/** A property whose items are child elements. */
export interface ListForm {
  /** Lazy, since shapes hold one another. The first whose `fixed` and `when` fit an item writes it. */
  shapes: () => readonly Shape[];
  /** The model always has this list, if only an empty one. */
  always?: boolean;
  /** The property is one item and no list. */
  single?: boolean;
}

/** How one kind of item stands as an XML element. Reading and writing both follow it, so they cannot drift apart. */
export interface Shape {
  tag: string;
  /** Properties that the tag implies. */
  fixed?: Item;
  when?: (item: Item) => boolean;
  attributes: Readonly<Record<string, AttributeForm>>;
  /** Other spellings of attributes, for reading. */
  aliases?: Readonly<Record<string, string>>;
  lists?: Readonly<Record<string, ListForm>>;
  /** Completes an item that was read, which follows `previous` in its list. */
  finish?: (item: Item, previous: Item | undefined) => void;
}

/** The attribute that names the lists that are present but empty, where that differs from being left out. */
export const EMPTY_LISTS = 'Empty';
