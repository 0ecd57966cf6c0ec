import type { XmlContent, XmlDictionary, XmlValue } from '@transloom/dictionary-model';
import { namedForm } from './forms.js';
import type { Target } from './target.js';

/** Gives the nodes of a schema's structure the forms and codes that the schema has for them. */
export function addSchemaForms(root: Target, { roots, types = [] }: XmlDictionary): void {
  const byKey = new Map(types.map((type) => [type.key, type]));
  const pairs = new Map<Target, (XmlContent & XmlValue & { ref?: string }) | undefined>();
  pairs.set(
    root,
    roots.find(({ name }) => name === root.name),
  );
  for (const [target, use] of pairs) {
    const type = byKey.get(use?.ref ?? '');
    target.form = namedForm(use?.dataType ?? type?.dataType) ?? namedForm(target.type);
    target.codes = use?.codes ?? type?.codes;
    for (const part of ['attributes', 'children'] as const)
      for (const [index, child] of (target[part] ?? []).entries())
        pairs.set(child, (use?.[part] ?? type?.[part])?.[index]);
  }
}
