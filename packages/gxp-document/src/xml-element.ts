import type { Place } from '@transloom/syntax-xml/internal';
import type { Markup } from './document.js';

export type { Place };

/** An element of a template file. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
  markup?: Markup;
  /** Further levels of indentation, which show how the flat list of rules nests. */
  indent?: number;
}

/** An element that was read from a file, with its places. */
export interface ParsedElement extends XmlElement {
  children: ParsedElement[];
  markup: Markup;
  file: string | undefined;
  place: Place;
  attributePlaces: Map<string, { name: Place; value: Place }>;
}
