import type { XmlValue } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { Memo } from './memo.js';
import { type Component, partsOf, referenceIn, type SchemaSet, XSD } from './schema-set.js';

const NUMERIC =
  /^(?:decimal|float|double|(?:non)?(?:positive|negative)?integer|(?:unsigned)?(?:long|int|short|byte))$/i;

/** The first documentation of a component, on one line. */
export function descriptionOf(component: Component): string | undefined {
  const [documentation] = partsOf(component, 'annotation').flatMap((each) => partsOf(each, 'documentation'));
  return documentation?.node.text.trim().replace(/\s+/g, ' ') || undefined;
}

/** The value of one of XSD's own types, if `written` names one. */
export function builtInValue(from: Component, written: string): XmlValue | undefined {
  const { namespace, name } = referenceIn(from, written);
  if (namespace !== XSD || name === 'anyType') return undefined;
  const valueType = NUMERIC.test(name) ? 'number' : name === 'boolean' ? 'boolean' : undefined;
  return compact<XmlValue>({ dataType: name, valueType });
}

/** Works out what is known of text values: their built-in type and their codes. */
export class SimpleTypes {
  private readonly values: Memo<XmlValue>;

  constructor(private readonly schemas: SchemaSet) {
    this.values = new Memo(schemas.limits);
  }

  /** The value of a simple type, or of a complex type with simple content. */
  ofType(type: Component): XmlValue {
    return this.values.get(type, () => {
      const [content = type] = partsOf(type, 'simpleContent');
      const [derivation] = partsOf(content, 'restriction', 'extension');
      if (!derivation) return {};
      const codes = partsOf(derivation, 'enumeration').map((code) =>
        compact({ value: code.node.attributes.get('value') ?? '', description: descriptionOf(code) }),
      );
      return { ...this.namedIn(derivation, 'base'), ...(codes.length > 0 && { codes }) };
    });
  }

  /** The value of the type that a component holds, or names in that attribute. */
  namedIn(component: Component, attribute: 'type' | 'base'): XmlValue {
    const [inner] = partsOf(component, 'simpleType');
    const written = component.node.attributes.get(attribute);
    if (inner) return this.ofType(inner);
    if (written === undefined) return {};
    const type = this.schemas.find('type', component, written);
    return builtInValue(component, written) ?? (type ? this.ofType(type) : {});
  }
}
