import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { namedForm } from './forms.js';
import type { Target } from './target.js';

/** The keywords that say what a document is shaped like. */
interface Schema {
  $schema?: unknown;
  $ref?: string;
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  enum?: unknown[];
  nullable?: boolean;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The schema that a text is, if it is one. A document may name its own schema in `$schema`, and is none. */
export function parseJsonSchema(text: string): Schema | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    // The JSON reader will say what is wrong with it as a sample.
    return undefined;
  }
  if (!isObject(value)) return undefined;
  const { $schema, type, properties, items } = value;
  const describes = isObject(properties) && Object.values(properties).every(isObject);
  const isShaped = type === 'array' ? isObject(items) : (type ?? 'object') === 'object' && describes;
  return isShaped || (typeof $schema === 'string' && $schema.includes('json-schema.org')) ? value : undefined;
}

function follow(root: Schema, reference: string): Schema {
  const steps = decodeURIComponent(reference).split('/');
  const found = steps
    .slice(1)
    .reduce<unknown>((at, step) => isObject(at) && at[step.replaceAll('~1', '/').replaceAll('~0', '~')], root);
  if (steps[0] === '#' && isObject(found)) return found;
  const reason = `The schema refers to ${quote(reference)}, which is not in it. Copy that part under "$defs".`;
  throw errors.error('DESIGNER_CANNOT_EDIT', reason);
}

/** A schema and all that it brings in. What only one of several alternatives requires is not required. */
function partsOf(root: Schema, schema: Schema): Map<Schema, { isCertain: boolean }> {
  const parts = new Map([[schema, { isCertain: true }]]);
  for (const [{ $ref, allOf = [], anyOf = [], oneOf = [] }, { isCertain }] of parts) {
    const choices = [...anyOf, ...oneOf];
    const isOnly = choices.filter(({ type }) => type !== 'null').length === 1;
    for (const part of [...($ref === undefined ? [] : [follow(root, $ref)]), ...allOf, ...choices])
      if (!parts.has(part)) parts.set(part, { isCertain: isCertain && (isOnly || !choices.includes(part)) });
  }
  return parts;
}

function valueOf(parts: Schema[]): Partial<Target> {
  const types = new Set(parts.flatMap(({ type = [] }) => type).map((type) => (type === 'integer' ? 'number' : type)));
  const mayBeNull = types.delete('null') || parts.some(({ nullable }) => nullable);
  const [only, other] = types;
  const type = other === undefined && (only === 'number' || only === 'boolean') ? only : mayBeNull ? 'null' : undefined;
  const codes = parts
    .flatMap((part) => part.enum ?? [])
    .flatMap((code) => (typeof code === 'string' ? { value: code } : []));
  const form = namedForm(parts.find(({ format }) => format)?.format) ?? namedForm(type);
  return { type, form, codes: codes.length > 0 ? codes : undefined };
}

/** The tree of the documents that a JSON Schema describes, as the JSON reader names it. */
export function jsonSchemaTarget(root: Schema, isLines: boolean): Target {
  // By the keywords that list them, so that a schema which holds itself gives a target that does.
  const contents = new Map<string, Target[]>();
  const numbers = new Map<object, number>();
  const numberOf = (each: object): number => numbers.get(each) ?? numbers.set(each, numbers.size).size - 1;

  const childrenOf = (parts: Map<Schema, { isCertain: boolean }>): Target[] => {
    const lists = [...parts.keys()].flatMap(({ properties }) => (properties ? [properties] : []));
    const required = [...parts].flatMap(([part, { isCertain }]) => (isCertain ? (part.required ?? []) : []));
    const key = JSON.stringify([lists.map(numberOf), required]);
    const known = contents.get(key);
    if (known) return known;
    const children: Target[] = [];
    contents.set(key, children);
    for (const name of new Set(lists.flatMap((list) => Object.keys(list)))) {
      const allOf = lists.flatMap((list) => (Object.hasOwn(list, name) && list[name]) || []);
      children.push({ ...targetOf(name, { allOf }), required: required.includes(name) });
    }
    return children;
  };
  const targetOf = (name: string, schema: Schema): Target => {
    const own = partsOf(root, schema);
    const list = [...own.keys()].find(({ type = [], items }) => items ?? [type].flat().includes('array'));
    const parts = list ? partsOf(root, list.items ?? {}) : own;
    const described = [...own.keys(), ...parts.keys()].find((part) => part.title ?? part.description);
    const inner = [...parts.keys()].find(({ items }) => items);
    if (inner && list === inner) throw errors.error('DESIGNER_CANNOT_EDIT', `The array ${quote(name)} holds itself.`);
    const children = inner ? [targetOf('Item', inner)] : childrenOf(parts);
    const description = described?.title ?? described?.description;
    return { name, description, repeats: list !== undefined, ...valueOf([...parts.keys()]), children };
  };
  const whole = targetOf('Item', root);
  return whole.repeats || isLines
    ? { name: 'JSON', repeats: false, children: [{ ...whole, repeats: true, required: true }] }
    : { ...whole, name: 'JSON' };
}
