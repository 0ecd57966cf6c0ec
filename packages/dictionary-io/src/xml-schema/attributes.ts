import type { XmlAttribute } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { Memo } from './memo.js';
import { type Component, partsOf, referenceIn, type SchemaSet } from './schema-set.js';
import { descriptionOf, type SimpleTypes } from './simple-types.js';

/** Attributes by local name. One that a restriction prohibits stands as `undefined`. */
export interface AttributeSet {
  attributes: ReadonlyMap<string, XmlAttribute | undefined>;
  open: boolean;
}

/** The namespace of a declared element or attribute, which a local one has only if it is qualified. */
export function namespaceOf({ node, file }: Component, isGlobal: boolean): string | undefined {
  const form = node.attributes.get('form') ?? file.root.attributes.get(`${node.name}FormDefault`);
  return isGlobal || form === 'qualified' ? file.namespace || undefined : undefined;
}

/** Gathers the attributes that a type or a group declares. */
export class Attributes {
  private readonly sets: Memo<AttributeSet>;

  constructor(
    private readonly schemas: SchemaSet,
    private readonly values: SimpleTypes,
  ) {
    this.sets = new Memo(schemas.limits);
  }

  in(parent: Component): AttributeSet {
    return this.sets.get(parent, () => {
      const attributes = new Map<string, XmlAttribute | undefined>();
      let open = partsOf(parent, 'anyAttribute').length > 0;
      for (const part of partsOf(parent, 'attribute', 'attributeGroup')) {
        if (part.node.name === 'attribute') {
          const attribute = this.attributeOf(part);
          attributes.set(attribute.name, part.node.attributes.get('use') === 'prohibited' ? undefined : attribute);
          continue;
        }
        const group = this.schemas.find('attributeGroup', part, part.node.attributes.get('ref') ?? '');
        const set = group && this.in(group);
        open ||= set?.open ?? true;
        for (const [name, attribute] of set?.attributes ?? []) attributes.set(name, attribute);
      }
      return { attributes, open };
    });
  }

  private attributeOf(use: Component): XmlAttribute {
    const ref = use.node.attributes.get('ref');
    const declaration = (ref === undefined ? use : this.schemas.find('attribute', use, ref)) ?? use;
    const { name, namespace } =
      ref === undefined
        ? { name: use.node.attributes.get('name') ?? '', namespace: namespaceOf(use, false) }
        : referenceIn(use, ref);
    return compact({
      name,
      namespace: namespace || undefined,
      description: descriptionOf(use) ?? descriptionOf(declaration),
      required: use.node.attributes.get('use') === 'required' || undefined,
      ...this.values.namedIn(declaration, 'type'),
    });
  }
}
