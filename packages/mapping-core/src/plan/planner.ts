import {
  didYouMean,
  limitError,
  type Namespace,
  quote,
  resolveLimits,
  stackOverflowReason,
  type ValueType,
} from '@transloom/stream-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';
import type { FunctionTable } from '../functions/function-table.js';
import { variableFunction } from '../functions/variables.js';
import type { Fragment, GroupRule, LeafRule, Mapping, Rule } from '../mapping.js';
import type { CompileOptions } from '../compile-options.js';
import { Fragments } from './fragments.js';
import { planInstances, repeatPlainLeaves } from './instances.js';
import { planKeys } from './keys.js';
import { markRepeating, planOutput } from './output-structure.js';
import type { GroupPlan, LeafPlan, Plan, RulePlan, RulePlanBase } from './plan.js';
import type { Problems, Subject } from './problems.js';
import { attempt, constant, planCondition, planPath, planValue } from './resolve-term.js';
import type { Setting } from './setting.js';
import { Shape } from './shape.js';
import { createCall } from './signature.js';

/** What a rule takes over from the groups around it. */
interface Surroundings extends Pick<Setting, 'context' | 'prefixes' | 'rulePath' | 'uses'> {
  indexes: number[];
  /** The prefix of elements that name none. */
  inheritedPrefix: string;
  /** Whether a group around it names a file. */
  isInFile?: boolean;
}

const XML_PREFIX = ['xml', XML_NAMESPACE] as const;
const VALUE_TYPES: Record<string, ValueType> = {
  String: 'string',
  StringOrNull: 'null',
  Number: 'number',
  Boolean: 'boolean',
};
const LEAF_TYPES = ['Element', 'Attribute', 'Content', 'CDATA', 'Comment', 'Variable'];

const pairsOf = (namespaces: Namespace[] = []): [string, string][] =>
  namespaces.map(({ prefix, uri }) => [prefix, uri]);

const isUnmapped = (rule: Rule): boolean =>
  rule.kind === 'leaf' ? rule.type !== 'Variable' && !rule.value.trim() : !rule.use && rule.rules.every(isUnmapped);

class Planner {
  readonly rules: RulePlan[] = [];
  /** The rule that was begun last. */
  private latest: Subject = {};
  readonly fragments: Fragments;
  private isLenient = false;

  constructor(
    private readonly fixed: Pick<Setting, 'mapping' | 'functions' | 'limits' | 'document' | 'matching'>,
    private readonly problems: Problems,
    private readonly writesXml: boolean,
  ) {
    this.fragments = new Fragments(fixed.mapping, problems);
  }

  root(rule: GroupRule, outer: Surroundings): GroupPlan {
    try {
      return this.group(rule, outer);
    } catch (error) {
      const reason = stackOverflowReason(error);
      if (reason === undefined) throw error;
      this.problems.add(this.latest, 'name', reason);
      return this.group({ kind: 'group', name: rule.name, rules: [] }, outer);
    }
  }

  private group(rule: GroupRule, outer: Surroundings, mayWait = true): GroupPlan {
    const { problems } = this;
    const isRoot = outer.indexes.length === 0;
    const subject = (this.latest = subjectOf(rule, outer));
    const prefixes = rule.namespaces ? new Map([...outer.prefixes, ...pairsOf(rule.namespaces)]) : outer.prefixes;
    const around = { ...outer, prefixes };
    if (rule.file !== undefined) around.isInFile = true;
    const context = rule.context ? planPath(this.setting(subject, 'context', rule.context, around)) : undefined;
    // Under a context that is wrong, relative paths start nowhere known, and add no mistakes of their own.
    if (rule.context) around.context = context?.target ?? unknownContext();
    const declarations = [...(isRoot ? (this.fixed.mapping.namespaces ?? []) : []), ...(rule.namespaces ?? [])];
    const group = this.register<GroupPlan>({
      ...this.base(rule, around),
      kind: 'group',
      instances: { kind: 'single' },
      anchorForWrapper: undefined,
      loop: rule.loop ?? 'Auto',
      loops: !isRoot && rule.loop !== 'False',
      isSingle: rule.repeat === false,
      visible: rule.visible ?? true,
      attributes: [],
      file: undefined,
      children: [],
      mergeBy: undefined,
      unique: [],
      sort: [],
      descending: [],
      declarations: declarations.length > 0 ? declarations : undefined,
      structure: { name: rule.name, repeats: false },
      expand: undefined,
    });
    problems.checkChoice(subject, 'loop', rule.loop, ['Auto', 'True', 'False', 'Agg']);
    problems.checkChoice(subject, 'namespaceScope', rule.namespaceScope, ['Node', 'Subtree']);
    if (isRoot && (group.filter ?? !group.visible)) {
      const reason = 'The root is written exactly once, so it cannot be filtered or invisible.';
      problems.add(subject, group.filter ? 'filter' : 'visible', reason);
    }
    if (rule.file !== undefined) {
      if (outer.isInFile) problems.add(subject, 'file', 'A group around this one names a file already.');
      if (rule.file.trim() === '') problems.add(subject, 'file', '"file" is an expression that gives a name.');
      group.attributes.push((group.file = this.unwritten('file', rule.file, subject, around)));
    }
    if (rule.key?.trim()) group.attributes.push(this.unwritten('key', rule.key, subject, around));
    const used = this.fragments.find(rule, subject, around.context, outer.uses);
    if (used?.waits && mayWait) {
      planInstances(group, context);
      group.structure.open = true;
      group.expand = () => this.deepen(rule, outer, group);
      return group;
    }
    const { limits } = this.fixed;
    if (outer.indexes.length < limits.mappingDepth) this.addChildren(rule, used?.fragment, group, around);
    else problems.add(subject, 'rules', limitError(limits, 'mappingDepth', 'This group').reason);
    planInstances(group, context);
    if (this.writesXml) repeatPlainLeaves(group);
    planKeys(rule, group, problems);
    if (group.visible) planOutput(group);
    return group;
  }

  /** Plans one more level of a fragment that uses itself, during a run. */
  private deepen(rule: GroupRule, outer: Surroundings, standIn: GroupPlan): GroupPlan {
    this.isLenient = true;
    const group = this.group(rule, outer, false);
    const error = this.problems.toError();
    if (error) throw error;
    group.repeats = standIn.repeats;
    if (!group.visible) markRepeating(group);
    return group;
  }

  private addChildren(rule: GroupRule, fragment: Fragment | undefined, group: GroupPlan, around: Surroundings): void {
    const inheritedPrefix = rule.namespaceScope === 'Subtree' ? (rule.namespace ?? '') : around.inheritedPrefix;
    for (const [index, child] of [...rule.rules, ...(fragment?.rules ?? [])].entries()) {
      if (child.optional && isUnmapped(child)) continue;
      const isOwn = !fragment || index < rule.rules.length;
      const uses = isOwn ? around.uses : [...around.uses, { fragment, context: around.context }];
      const rulePath = [...around.rulePath, child.name];
      const inner = { ...around, inheritedPrefix, rulePath, uses, indexes: [...around.indexes, index] };
      const plan = child.kind === 'group' ? this.group(child, inner) : this.leaf(child, inner);
      if (plan.kind === 'leaf' && plan.type === 'Attribute') group.attributes.push(plan);
      else group.children.push(plan);
    }
    // A group whose rules are all left out is still an object in JSON, and not empty text.
    if (rule.rules.length > 0 && group.children.length + group.attributes.length === 0) group.structure.open = true;
  }

  private leaf(rule: LeafRule, around: Surroundings): LeafPlan {
    const { type = 'Element', action = 'ADD', dataType } = rule;
    const base = this.base(rule, around);
    this.problems.checkChoice(base, 'type', type, LEAF_TYPES);
    this.problems.checkChoice(base, 'action', action, ['ADD', 'SET']);
    this.problems.checkChoice(base, 'dataType', dataType, Object.keys(VALUE_TYPES));
    if (rule.repeat && type === 'Attribute') this.problems.add(base, 'repeat', 'A node has each attribute only once.');
    let value = planValue(this.setting(base, 'value', rule.value, around));
    if (type === 'Variable') {
      const args = [constant(rule.name), constant(action), ...(rule.value.trim() === '' ? [] : [value])];
      const setting = this.setting(base, 'name', rule.name, around);
      const span = { start: 0, end: rule.name.length };
      value = attempt(setting, () => createCall(variableFunction, args, setting, span)) ?? value;
    }
    return this.register<LeafPlan>({
      ...base,
      kind: 'leaf',
      type,
      value,
      repeat: rule.repeat,
      valueType: dataType && VALUE_TYPES[dataType],
    });
  }

  /** As an attribute, a key or a file's name is at hand before its group opens, and stays with it when it is merged. */
  private unwritten(
    property: 'file' | 'key',
    text: string,
    subject: ReturnType<typeof subjectOf>,
    around: Surroundings,
  ): LeafPlan {
    return this.register<LeafPlan>({
      ...subject,
      id: 0,
      name: `#${property}`,
      namespace: undefined,
      repeats: false,
      filter: undefined,
      kind: 'leaf',
      type: 'Attribute',
      value: planValue(this.setting(subject, property, text, around)),
      repeat: undefined,
      valueType: undefined,
      standsFor: property,
    });
  }

  private base(rule: Rule, around: Surroundings): RulePlanBase {
    const subject = (this.latest = subjectOf(rule, around));
    const type = rule.kind === 'leaf' ? (rule.type ?? 'Element') : 'Element';
    if (!rule.name && (type === 'Element' || type === 'Attribute'))
      this.problems.add(subject, 'name', 'A rule needs a name.');
    this.problems.checkChoice(subject, 'filterAction', rule.filterAction, ['Show', 'Hide']);
    const condition = rule.filter?.trim()
      ? planCondition(this.setting(subject, 'filter', rule.filter, around))
      : undefined;
    const { name, namespace } = this.outputName(rule, type === 'Element', subject, around);
    const filter = condition && { condition, hides: rule.filterAction === 'Hide' };
    return { ...subject, id: 0, name, namespace, repeats: false, filter };
  }

  /** A rule's prefix is its `namespace`, or a declared one in its name, or what an element inherits. */
  private outputName(
    rule: Rule,
    isElement: boolean,
    subject: Subject,
    { prefixes, inheritedPrefix }: Surroundings,
  ): Pick<RulePlanBase, 'name' | 'namespace'> {
    const [, written, local = ''] = /^([^:]+):([^:]+)$/.exec(rule.name) ?? [];
    const isQualified = written !== undefined && prefixes.has(written);
    const prefix = rule.namespace || (isQualified ? written : isElement ? inheritedPrefix : undefined);
    const uri = prefix === undefined ? undefined : prefixes.get(prefix);
    if (rule.namespace && uri === undefined) {
      const hint = didYouMean(rule.namespace, prefixes.keys());
      this.problems.add(subject, 'namespace', `The prefix ${quote(rule.namespace)} is not declared.${hint}`);
    }
    return { name: isQualified ? local : rule.name, namespace: uri ? { prefix: prefix ?? '', uri } : undefined };
  }

  private register<Planned extends RulePlan>(plan: Planned): Planned {
    plan.id = this.rules.push(plan) - 1;
    return plan;
  }

  private setting(subject: Subject, property: string, text: string, around: Surroundings): Setting {
    const report: Setting['report'] = (mistake) => this.problems.addMistake(subject, property, text, mistake);
    return { ...this.fixed, ...around, isLenient: this.isLenient, text, report };
  }
}

function subjectOf({ source }: Rule, around: Surroundings): Pick<RulePlanBase, 'source' | 'label' | 'indexes'> {
  return { source, label: around.rulePath.join('/'), indexes: around.indexes };
}

const UNKNOWN_CONTEXT_DEPTH = 20;

function unknownContext(): Shape {
  let shape = new Shape();
  while (shape.lineage.length < UNKNOWN_CONTEXT_DEPTH) shape = shape.child('?', 'child');
  return shape;
}

/** Plans a mapping's `root`. The plan may be run only if `problems` stays empty. */
export function planMapping(
  mapping: Mapping,
  functions: FunctionTable,
  options: CompileOptions,
  problems: Problems,
): Plan {
  const document = new Shape();
  if (options.structure) document.structure = { name: '', repeats: false, children: [options.structure] };
  const prefixes = new Map([XML_PREFIX, ...pairsOf(mapping.namespaces)]);
  const matching = options.matchNamespaces ? { defaultUri: prefixes.get('') } : undefined;
  const outputFormat = options.outputFormat?.toLowerCase();
  const limits = resolveLimits(options.limits);
  const planner = new Planner({ mapping, functions, limits, document, matching }, problems, outputFormat === 'xml');
  const rulePath = [mapping.root.name];
  const root = planner.root(mapping.root, {
    context: undefined,
    prefixes,
    rulePath,
    indexes: [],
    inheritedPrefix: '',
    uses: [],
  });
  const { isRecursive } = planner.fragments;
  if (isRecursive || document.all().some(({ axis }) => axis === 'deep')) document.shareSlots();
  return { mapping, root, rules: planner.rules, document, isRecursive, outputFormat, namespaces: matching };
}
