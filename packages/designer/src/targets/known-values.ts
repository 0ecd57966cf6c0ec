import { type GroupRule, type Rule, textLiteral } from '@transloom/mapping-core';

function knownValues(root: string, type: string | undefined): Record<string, string | undefined> {
  // SWIFT refuses a message without values.
  if (root === 'SWIFT') return { 'F20/Reference': 'NONREF', 'F23G/Function': 'NEWM' };
  const [code, event] = type?.split('_') ?? [];
  if (root === 'HL7') return { 'MSH09/MSH09_01': code, 'MSH09/MSH09_02': event };
  return root === 'X12' ? { 'ST/ST01': type } : root === 'EDIFACT' ? { 'UNH02/UNH02_01': type } : {};
}

/** An EDIFACT UNS announces the summary, unless another one follows it. */
function sectionOf(message: GroupRule, uns: GroupRule): string | undefined {
  if (uns.name !== 'UNS' || uns.optional) return undefined;
  return message.rules.findLast(({ name }) => name === 'UNS') === uns ? 'S' : 'D';
}

/** Fills in what every message of a type says in the same way. */
export function withKnownValues(root: GroupRule, type: string | undefined): GroupRule {
  const known = knownValues(root.name, type);
  const fill = (parent: GroupRule, above: GroupRule): GroupRule => ({
    ...parent,
    rules: parent.rules.map((rule): Rule => {
      if (rule.kind === 'group') return fill(rule, parent);
      const value = rule.name === 'UNS01' ? sectionOf(above, parent) : known[`${parent.name}/${rule.name}`];
      return value === undefined ? rule : { ...rule, value: textLiteral(value) };
    }),
  });
  return fill(root, root);
}
