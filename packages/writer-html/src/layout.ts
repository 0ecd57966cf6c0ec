import type { Attribute } from '@transloom/stream-core';

/** A leaf or an attribute. Text beside elements has the name `''`. */
export interface Field {
  name: string;
  value: string;
  attributes?: readonly Attribute[];
}

/** Draws the parts of a document. */
export interface Layout {
  /** A group starts. The first is the root. */
  enter(name: string): void;
  field(field: Field): void;
  /** A group that holds only a few fields. */
  row(name: string, fields: readonly Field[]): void;
  leave(): void;
}

/** About how many characters a field holds. */
export function sizeOf({ name, value, attributes = [] }: Field): number {
  return attributes.reduce((size, each) => size + each.value.length, name.length + value.length);
}
