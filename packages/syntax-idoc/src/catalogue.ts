import type { IdocDictionary } from '@transloom/dictionary-model';
import type { Diagnostic, Location } from '@transloom/stream-core';
import { Definition, titleOf } from './definition.js';
import { errors } from './errors.js';

/** The definition to use for an IDoc. */
export interface Choice {
  definition: Definition;
  /** The IDoc has an extension that the definition does not, so it will hold segments that are not defined. */
  lacksExtension: boolean;
  warning?: Diagnostic;
}

/** ORDERS04 and ORDERS05 are one family: SAP only ever adds segments and fields. */
const familyOf = (basicType: string): string => basicType.replace(/\d+$/, '');

/** The types of a dictionary. */
export class Catalogue {
  private readonly definitions: readonly Definition[];

  constructor({ types }: IdocDictionary) {
    this.definitions = types.map((type) => new Definition(type));
  }

  /** The basic type, if all the definitions have the same one. */
  get onlyBasicType(): string | undefined {
    const [first, second] = new Set(this.definitions.map(({ type }) => type.basicType));
    return second === undefined ? first : undefined;
  }

  /** Chooses by IDOCTYP and CIMTYP, and failing that takes the nearest relative, with a warning. */
  choose(basicType: string, extension: string, location: Location): Choice {
    const { definitions } = this;
    const wanted = basicType || this.onlyBasicType;
    const same = definitions.filter(({ type }) => type.basicType === wanted);
    const exact = same.find(({ type }) => (type.extension ?? '') === extension);
    if (exact) return { definition: exact, lacksExtension: false };
    const family = definitions.filter(({ type }) => familyOf(type.basicType) === familyOf(basicType));
    const relatives =
      [same, family, definitions.length === 1 ? definitions : []].find(({ length }) => length > 0) ?? [];
    const definition = relatives.find(({ type }) => type.extension === undefined) ?? relatives[0];
    const missing = `The dictionary does not define ${titleOf(basicType, extension)}`;
    if (!definition) {
      const known = definitions.map(({ title }) => title).join(', ');
      throw errors.error('IDOC_NO_DEFINITION', `${missing}, only ${known}. Export it with WE60, and add it.`, location);
    }
    const reason = `${missing}, so the segments of ${definition.title} are used.`;
    return {
      definition,
      lacksExtension: extension !== '' && definition.type.extension !== extension,
      warning: errors.diagnostic('IDOC_OTHER_DEFINITION', reason, location),
    };
  }
}
