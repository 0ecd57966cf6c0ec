import type { ReactNode } from 'react';
import { quoted } from '../editing/expression-text.js';
import { patchRule } from '../editing/rules.js';
import type { Session } from '../template/session.js';
import { type Choice, SelectField } from '../ui/fields.js';
import { formInWords } from './conversions.js';
import { isLeftOut, literalOf } from './target-structure.js';

/** What the output's structure says of the selected node, with its codes to choose from. */
export function TargetNote({ session: { target, root, selected, rule, apply } }: { session: Session }): ReactNode {
  const node = target.at(selected);
  if (!node || selected.length === 0) return undefined;
  const facts = [
    node.description,
    node.byWriter ? rule.kind === 'leaf' && 'filled in for you' : node.required && 'required',
    !node.byWriter && isLeftOut(rule) && 'left out until it is mapped',
    node.repeats && 'may repeat',
    formInWords(node.form),
  ].filter(Boolean);
  const codes = (node.codes ?? []).map(({ value, description }): Choice => [
    value,
    description ? `${value}  ${description}` : value,
  ]);
  const setCode = (code: string): void => apply(patchRule(root, selected, { value: code && quoted(code) }));
  return (
    <div className="target-note">
      <p>
        <strong>{node.name}</strong> {facts.join(' · ')}
      </p>
      {rule.kind === 'leaf' && codes.length > 0 && (
        <SelectField
          bare
          label="Code"
          value={literalOf(rule.value) ?? ''}
          choices={[['', 'Choose a code'], ...codes]}
          onChange={setCode}
        />
      )}
    </div>
  );
}
