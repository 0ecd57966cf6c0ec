import type { TemplateDocument, TemplateSide } from '@transloom/gxp-loader';
import type { GroupRule, Rule } from '@transloom/mapping-core';
import { loosely } from '../editing/names.js';

const OPTIONS = [
  'sender',
  'senderQualifier',
  'receiver',
  'receiverQualifier',
  'version',
  'test',
  'validateFirst',
] as const;
const HEADERS = ['ISA', 'GS', 'UNB'];
const AROUND_HEADERS = ['Interchange', 'Group'];

/** The writer's options that the envelope form sets. */
export type Envelope = Partial<Record<(typeof OPTIONS)[number], string>>;

export function parameterOf({ parameters = [] }: TemplateSide, option: string): string | undefined {
  return parameters.findLast(({ name }) => loosely(name) === loosely(option))?.value || undefined;
}

export function envelopeOf(side: TemplateSide): Envelope {
  return Object.fromEntries(OPTIONS.map((option) => [option, parameterOf(side, option)]));
}

export const namesPartners = ({ sender, receiver }: Envelope): boolean => Boolean(sender?.trim() && receiver?.trim());

/** The writer makes the headers now, so their rules count only once something is mapped to them. */
function withOptionalHeaders(parent: GroupRule): GroupRule {
  const change = (rule: Rule): Rule => {
    if (HEADERS.includes(rule.name)) return { ...rule, optional: true };
    return rule.kind === 'group' && AROUND_HEADERS.includes(rule.name) ? withOptionalHeaders(rule) : rule;
  };
  return { ...parent, rules: parent.rules.map(change) };
}

export function withEnvelope(document: TemplateDocument, envelope: Envelope): TemplateDocument {
  let { parameters = [] } = document.output;
  for (const option of OPTIONS) {
    const value = envelope[option]?.trim();
    const index = parameters.findLastIndex(({ name }) => loosely(name) === loosely(option));
    const changed = value ? [{ name: option, ...parameters[index], value }] : [];
    parameters = index < 0 ? [...parameters, ...changed] : parameters.toSpliced(index, 1, ...changed);
  }
  const mapping = { ...document.mapping, root: withOptionalHeaders(document.mapping.root) };
  return { ...document, output: { ...document.output, parameters }, mapping };
}
