import type { ValueType } from '@transloom/stream-core';
import type { Code, Described, Occurrence } from './common.js';

/** The structure of XML documents, from an XSD, a DTD or a sample. */
export interface XmlDictionary extends Described {
  format: 'xml';
  /** The elements that may be a document's root, the likeliest first. */
  roots: XmlElement[];
  /** Content that elements name by `ref`. That is how a structure is shared, or holds itself. */
  types?: (XmlContent & { key: string })[];
}

/** What is known of a text value. */
export interface XmlValue {
  /** The schema's built-in type, such as `decimal` or `date`. */
  dataType?: string;
  /** How a typed format should write it. */
  valueType?: ValueType;
  codes?: Code[];
  example?: string;
}

/** What an element holds. */
export interface XmlContent extends XmlValue {
  description?: string;
  attributes?: XmlAttribute[];
  /** Each name and namespace stands once, with its total counts. */
  children?: XmlElement[];
  /** Children come in the listed order: once a later name has come, no earlier one does. */
  ordered?: boolean;
  /** Other children or attributes may occur. */
  open?: boolean;
  /** Text may stand between the children. */
  mixed?: boolean;
}

/** An element in its parent. */
export interface XmlElement extends XmlContent, Occurrence {
  /** The local name. */
  name: string;
  namespace?: string;
  /** The key of a type, which gives every property that this element leaves out. */
  ref?: string;
}

/** An attribute of an element. */
export interface XmlAttribute extends XmlValue {
  name: string;
  namespace?: string;
  description?: string;
  required?: boolean;
}
