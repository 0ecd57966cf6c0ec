import type { GroupRule, LeafRule, Rule, RuleBase } from '@transloom/mapping-core';
import { limitError, type Limits, quote } from '@transloom/stream-core';
import type { RuleSource } from './document.js';
import { pick, placeOfValue, readNamespace, sourceOf, valueOf, withoutBlanks } from './element-values.js';
import { GROUP_ATTRIBUTES, LEAF_ATTRIBUTES } from './layout.js';
import { markupOf } from './markup.js';
import type { Report } from './mistakes.js';
import type { ParsedElement } from './xml-element.js';

const OPENS = /^\s*@PARENT\s*(\(\s*\))?\s*$/i;
const CLOSES = /^\s*@ENDPARENT\s*(\(\s*\))?\s*$/i;

// A template that is somewhat too deep to run can still be read, to be put right.
const EDITABLE_DEPTH = 1000;

// An editor may write these on every rule. They ask for nothing, so they are no mistake where they do not apply.
const IDLE_VALUES: Record<string, string> = { loop: 'Auto', sortType: 'None', visible: 'true' };

/** Whether an expression is one of the two that bracket a group. */
export function isGroupMark(expression: string): boolean {
  return OPENS.test(expression) || CLOSES.test(expression);
}

function refuse(element: ParsedElement, names: string[], why: string, report: Report): void {
  for (const name of names) {
    const value = element.attributes.get(name);
    if (value === undefined) continue;
    if (value === IDLE_VALUES[name]) (element.markup.attributes ??= {})[name] = value;
    else report(`"${name}" ${why}`, element.attributePlaces.get(name)?.name ?? element.place);
  }
}

const flagOf = ({ attributes }: ParsedElement, name: string): boolean | undefined =>
  attributes.has(name) ? attributes.get(name) === 'true' : undefined;

function readBase(element: ParsedElement): RuleBase {
  // The comments on a group's namespaces join those on the group.
  const inner = element.children.flatMap(({ markup }) => [
    ...(markup.comments ?? []),
    ...(markup.closingComments ?? []),
  ]);
  element.markup.comments = [...(element.markup.comments ?? []), ...inner];
  const source: RuleSource = {
    ...sourceOf(element, { output: 'name', input: 'value' }),
    markup: markupOf(element),
  };
  return {
    name: valueOf(element, 'output'),
    ...pick<RuleBase>(element, 'filter', 'filterAction', 'namespace'),
    ...withoutBlanks({ optional: flagOf(element, 'optional') }),
    source: withoutBlanks(source),
  };
}

function readGroup(element: ParsedElement, report: Report): GroupRule {
  refuse(element, Object.keys(LEAF_ATTRIBUTES), 'is for a leaf, but this rule opens a group.', report);
  const names = (attribute: string): string[] =>
    valueOf(element, attribute)
      .split(',')
      .flatMap((name) => name.trim() || []);
  return {
    kind: 'group',
    ...readBase(element),
    ...pick<GroupRule>(element, 'loop', 'context', 'key', 'sortType', 'use', 'file', 'namespaceScope'),
    ...withoutBlanks({
      repeat: flagOf(element, 'repeat'),
      visible: flagOf(element, 'visible'),
      groupBy: names('groupBy'),
      unique: names('unique'),
      sort: names('sort'),
      namespaces: element.children.map(readNamespace),
    }),
    rules: [],
  };
}

function readLeaf(element: ParsedElement, report: Report): LeafRule {
  refuse(element, Object.keys(GROUP_ATTRIBUTES), 'is for a group, which has input="@PARENT()".', report);
  return {
    kind: 'leaf',
    ...readBase(element),
    value: valueOf(element, 'input'),
    ...pick<LeafRule>(element, 'type', 'action', 'dataType'),
    ...withoutBlanks({ repeat: flagOf(element, 'repeat') }),
  };
}

function reportUnclosed({ name, source }: GroupRule, report: Report): void {
  const reason = `The group ${quote(name)} is not closed. End it with <MapRule output="${name}" input="@ENDPARENT()"/>.`;
  report(reason, { line: source?.line ?? 1, column: source?.column ?? 1 });
}

function reportOutsideRoot(rule: GroupRule | LeafRule, element: ParsedElement, report: Report): void {
  const isComment = rule.kind === 'leaf' && rule.type === 'Comment';
  const remedy = isComment
    ? 'For a comment there, give <Output> the parameter Header or Footer.'
    : 'All rules go inside one group.';
  report(`${quote(rule.name)} stands outside the root group. ${remedy}`, element.place);
}

function closeGroup(element: ParsedElement, open: GroupRule[], report: Report): void {
  const extras = [...element.attributes.keys()].filter((name) => name !== 'output' && name !== 'input');
  refuse(element, extras, 'belongs on the rule that opens the group.', report);
  const name = element.attributes.get('output');
  const index = name === undefined ? open.length - 1 : open.findLastIndex((group) => group.name === name);
  if (index >= 0) for (const group of open.splice(index + 1)) reportUnclosed(group, report);
  const group = open.pop();
  if (!group) report('This rule closes a group, but none is open.', element.place);
  else if (index < 0) {
    const reason = `This rule closes ${quote(name ?? '')}, but the open group is ${quote(group.name)} of line ${group.source?.line ?? 1}.`;
    report(reason, placeOfValue(element, 'output'));
  } else group.source = withoutBlanks<RuleSource>({ ...group.source, endMarkup: markupOf(element) });
}

/** Nests a flat list of rules. It gives the outermost ones with their elements, or nothing if they nest too deep. */
export function nestRules(list: ParsedElement, report: Report, limits: Limits): Map<Rule, ParsedElement> | undefined {
  const open: GroupRule[] = [];
  const outermost = new Map<Rule, ParsedElement>();
  for (const element of list.children) {
    const input = valueOf(element, 'input');
    const [declaration] = element.children;
    if (declaration && !OPENS.test(input))
      report('Only a rule that opens a group declares namespaces.', declaration.place);
    if (CLOSES.test(input)) {
      closeGroup(element, open, report);
      continue;
    }
    const rule = OPENS.test(input) ? readGroup(element, report) : readLeaf(element, report);
    const parent = open.at(-1);
    if (parent) parent.rules.push(rule);
    else outermost.set(rule, element);
    if (rule.kind === 'group' && open.push(rule) > Math.max(limits.mappingDepth, EDITABLE_DEPTH)) {
      report(limitError(limits, 'mappingDepth', 'This group').reason, element.place);
      return undefined;
    }
  }
  for (const group of open) reportUnclosed(group, report);
  return outermost;
}

/** The root of one pass. */
export function readRules(list: ParsedElement, report: Report, limits: Limits): GroupRule | undefined {
  let root: GroupRule | undefined;
  for (const [rule, element] of nestRules(list, report, limits) ?? []) {
    if (!root && rule.kind === 'group') root = rule;
    else reportOutsideRoot(rule, element, report);
  }
  if (list.children.length === 0) report('<Rules> needs a root group: a rule with input="@PARENT()".', list.place);
  return root;
}
