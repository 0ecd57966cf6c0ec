import type { XmlAttribute, XmlContent } from '@transloom/dictionary-model';
import { compact, remembered } from '@transloom/stream-core/internal';
import { Attributes } from './attributes.js';
import { ANYTHING, combined, contentOf, EMPTY, type Model } from './content-model.js';
import { Memo } from './memo.js';
import { type Component, partsOf, referenceIn, type SchemaSet, XSD } from './schema-set.js';
import { descriptionOf, type SimpleTypes } from './simple-types.js';
import type { XmlNode } from '../xml/parse.js';

interface Shape {
  model: Model;
  attributes: ReadonlyMap<string, XmlAttribute | undefined>;
  anyAttribute: boolean;
  mixed: boolean;
}

const NOTHING: Shape = { model: EMPTY, attributes: new Map(), anyAttribute: false, mixed: false };

/** One of the attributes that XSD gives to documents, `type` or `nil`. */
export const instanceAttribute = (name: string): XmlAttribute => ({ name, namespace: `${XSD}-instance` });

/** Whether a boolean attribute of a component is set. */
export const isSet = ({ node }: Component, name: string): boolean =>
  /^(?:true|1)$/.test(node.attributes.get(name) ?? '');

function derivationOf(type: Component): Component | undefined {
  return partsOf(type, 'simpleContent', 'complexContent').flatMap((each) =>
    partsOf(each, 'extension', 'restriction'),
  )[0];
}

/** Works out what the elements of a type may hold. */
export class ComplexTypes {
  private readonly shapes: Memo<Shape>;
  private readonly attributes: Attributes;
  private readonly derived = new Map<XmlNode, Component[]>();

  constructor(
    private readonly schemas: SchemaSet,
    private readonly values: SimpleTypes,
    private readonly modelOf: (particle: Component) => Model,
  ) {
    this.shapes = new Memo(schemas.limits);
    this.attributes = new Attributes(schemas, values);
    for (const type of schemas.all('type')) {
      const base = this.baseOf(type)?.node;
      if (base?.name === 'complexType') remembered(this.derived, base, () => []).push(type);
    }
  }

  /** With `xsi:type`, an element may hold what any derived type holds, so that is allowed too. */
  contentOf(type: Component): XmlContent {
    const family = new Map([[type.node, type]]);
    for (const node of family.keys()) for (const each of this.derived.get(node) ?? []) family.set(each.node, each);
    const own = this.shapeOf(type);
    const shapes = [...family.values()].map((each) => this.shapeOf(each));
    const attributes = new Map<string, XmlAttribute>();
    for (const shape of shapes) {
      for (const [name, attribute] of shape.attributes) {
        if (attribute && !attributes.has(name))
          attributes.set(name, shape === own ? attribute : compact({ ...attribute, required: undefined }));
      }
    }
    if (family.size > 1 && !attributes.has('type')) attributes.set('type', instanceAttribute('type'));
    const content = contentOf(combined('choice', [...new Set(shapes.map(({ model }) => model))]));
    return compact({
      description: descriptionOf(type),
      ...this.values.ofType(type),
      attributes: attributes.size > 0 ? [...attributes.values()] : undefined,
      ...content,
      open: content.open ?? (shapes.some(({ anyAttribute }) => anyAttribute) || undefined),
      mixed: own.mixed || undefined,
    });
  }

  private baseOf(type: Component): Component | undefined {
    const derivation = derivationOf(type);
    return derivation && this.schemas.find('type', derivation, derivation.node.attributes.get('base') ?? '');
  }

  private shapeOf(type: Component): Shape {
    return this.shapes.get(type, () => {
      const derivation = derivationOf(type);
      const body = derivation ?? type;
      const [particle] = partsOf(body, 'sequence', 'choice', 'all', 'group');
      const base = derivation ? this.baseShape(type, derivation) : NOTHING;
      const inherited = derivation?.node.name === 'extension' ? base : NOTHING;
      const own = this.attributes.in(body);
      const model = particle ? combined('sequence', [inherited.model, this.modelOf(particle)]) : inherited.model;
      return {
        model: partsOf(body, 'openContent').length > 0 ? combined('all', [model, ANYTHING]) : model,
        attributes: new Map([...base.attributes, ...own.attributes]),
        anyAttribute: own.open || inherited.anyAttribute,
        mixed: inherited.mixed || [type, ...partsOf(type, 'complexContent')].some((each) => isSet(each, 'mixed')),
      };
    });
  }

  private baseShape(type: Component, derivation: Component): Shape {
    const base = this.baseOf(type);
    if (base) return this.shapeOf(base);
    const { namespace, name } = referenceIn(derivation, derivation.node.attributes.get('base') ?? '');
    return namespace === XSD && name !== 'anyType' ? NOTHING : { ...NOTHING, model: ANYTHING };
  }
}
