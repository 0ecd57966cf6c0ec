/** An attribute that a DTD declares. */
export interface DtdAttribute {
  /** `CDATA`, `ID`, `NMTOKEN` and so on, or a list in brackets. */
  type: string;
  required: boolean;
  /** As written, with its references unexpanded. */
  defaultValue?: string;
}

/** What a DTD declares, by name. The first declaration of a name holds. */
export interface Dtd {
  /** Each element's content model, such as `(Id, Line+)` or `EMPTY`. */
  elements: Map<string, string>;
  attributes: Map<string, Map<string, DtdAttribute>>;
  /** Each general entity's replacement text, or `undefined` if it stands for another file. */
  entities: Map<string, string | undefined>;
}
