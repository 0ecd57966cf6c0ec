import type { TreeNode } from '@transloom/stream-core';
import type { KeepRules } from '../../input/keep-rules.js';
import { allTermsOf, type GroupPlan, type LeafPlan, type RulePlan } from '../../plan/plan.js';
import type { Shape } from '../../plan/shape.js';
import { isNumeric, type Path, type Term } from '../../plan/term.js';
import { toValue } from '../evaluating/calls.js';
import { comparerOf } from '../evaluating/compare.js';
import { toBoolean } from '../evaluating/expressions.js';
import { typed } from '../rules/leaves.js';
import type { MapperRun } from '../state/mapper-run.js';
import { code, type Code, Constants, joined } from './code.js';

/** Writes a record's instance, or else returns `false` and has written nothing. */
export type Shortcut = (record: TreeNode) => boolean;

/** V8 does not optimise a much longer function. */
const MOST_TERMS = 400;
const NONE: readonly never[] = [];

function isPlain(term: Term, record: Shape): boolean {
  if (term.kind === 'call') return term.definition.pure === true && !term.definition.stopsAt;
  if (term.kind !== 'read' && term.kind !== 'exists') return !['total', 'holds', 'inputContent'].includes(term.kind);
  const { steps, isAbsolute, target } = term.path;
  return !isAbsolute && record.contains(target) && steps.every(({ predicates }) => predicates.length === 0);
}

/** Whether a group has only leaves, which read nothing but plain paths within its record. */
function isFlat(group: GroupPlan, record: Shape, keepRules: KeepRules): boolean {
  const { instances, attributes, children } = group;
  if (instances.kind !== 'context' || instances.path.target !== record || group.file) return false;
  const terms = [group, ...attributes, ...children].flatMap(allTermsOf);
  return (
    instances.path.steps.at(-1)?.predicates.length === 0 &&
    children.every((rule) => rule.kind === 'leaf' && rule.type !== 'Variable' && rule.repeat !== true) &&
    terms.length <= MOST_TERMS &&
    terms.every((term) => isPlain(term, record)) &&
    record.all().every((shape) => !keepRules.of(shape).firstComponent)
  );
}

/** Spells what the engine does for a flat group, for the usual record: one in which no name that is read repeats. */
class FlatGroupCode {
  readonly constants = new Constants();
  private readonly shapes: Shape[];
  private readonly run: Code;
  private temporaries = 0;

  constructor(
    private readonly record: Shape,
    private readonly keepRules: KeepRules,
    private readonly mapperRun: MapperRun,
  ) {
    this.shapes = record.all();
    this.run = this.constants.of(mapperRun);
  }

  group(group: GroupPlan): Code {
    const { run, shapes } = this;
    const leaves = [...group.attributes, ...group.children] as LeafPlan[];
    const plan = this.constants.of(group);
    const evaluations = leaves.map((leaf, at) => {
      const value = code`v${at} = ${this.value(leaf.value, leaf)}; p${at} = place;`;
      const spelt = leaf.valueType
        ? code`if (v${at} !== null) v${at} = ${this.call(typed, this.constants.of(leaf), code`v${at}`)};`
        : [];
      return code`if (${this.passes(leaf)}) { ${value} ${spelt} }`;
    });
    const writes = leaves.map(
      (leaf, at) => code`if (v${at} !== null) ${run}.writeAt(${this.constants.of(leaf)}, v${at}, p${at});`,
    );
    evaluations.splice(group.attributes.length, 0, code`place = n0;`);
    writes.splice(group.attributes.length, 0, code`${run}.output.open(${plan}, n0);`);
    const locals = [
      ...shapes.slice(1).map((_, at) => code`let n${at + 1};`),
      ...leaves.map((_, at) => code`let v${at} = null, p${at};`),
    ];
    const filter = this.passes(group);
    return code`(n0) => {
      ${locals} ${Array.from({ length: this.temporaries }, (_, at) => code`let t${at};`)}
      ${shapes.map((shape) => this.scan(shape))}
      let place = ${run}.place;
      try {
        if (!(${filter})) { ${run}.place = place; return true; }
        ${evaluations}
      } catch {
        return false;
      }
      ${run}.place = place;
      ${writes}
      ${run}.output.close(${plan});
      return true;
    }`;
  }

  private nodeOf(shape: Shape): Code {
    return code`n${this.shapes.indexOf(shape)}`;
  }

  /** Finds the children and attributes of a node, and leaves whatever is unusual to the engine. */
  private scan(shape: Shape): Code {
    const node = this.nodeOf(shape);
    const keepRule = this.constants.of(this.keepRules.of(shape));
    const cases = (parts: Iterable<Shape>): Code[] =>
      [...parts].map(
        (part) => code`case ${part.slot}: if (${this.nodeOf(part)}) return false; ${this.nodeOf(part)} = part; break;`,
      );
    const children = code`for (const part of ${node}.children ?? ${this.constants.of(NONE)}) {
      if (!part.kind) switch (${keepRule}.find(part.name, part.name)?.slot) { ${cases(shape.children.values())} }
    }`;
    const attributes = code`for (const part of ${node}.attributes ?? ${this.constants.of(NONE)}) {
      if (${keepRule}.attribute(part.name)) switch (${keepRule}.attributes.get(part.name).slot) { ${cases(shape.attributes.values())} }
    }`;
    return code`if (${node}) {
      if (${node}.numberMarks ${shape.wantsText && !shape.isAttribute ? code`|| ${node}.children` : []}) return false;
      ${keepRule}.seen = true;
      ${shape.children.size > 0 ? children : []} ${shape.attributes.size > 0 ? attributes : []}
    }`;
  }

  private passes(rule: RulePlan): Code {
    if (!rule.filter) return code`true`;
    return code`${rule.filter.hides ? code`!` : []}(${this.test(rule.filter.condition, rule)})`;
  }

  /** Gives a path's node, and notes the place and the outcome as reading it does. */
  private find(path: Path, rule: RulePlan): Code {
    const { target } = path;
    const record = this.constants.of(this.mapperRun.paths.recordOf(path, rule));
    const around = target.lineage.slice(this.record.lineage.length).filter(({ isAttribute }) => !isAttribute);
    const places = around
      .reverse()
      .map((shape) => code`${this.nodeOf(shape)}?.line !== undefined ? ${this.nodeOf(shape)} :`);
    const node = this.nodeOf(target);
    return code`(place = ${places} n0, ${node} ? (${record}.matched = true) : (${record}.missed = true), ${node})`;
  }

  private call(callee: unknown, ...args: Code[]): Code {
    return code`${this.constants.of(callee)}(${joined(args, code`, `)})`;
  }

  /** Evaluates the operands, and then something that may warn at the present rule and place. */
  private warning(rule: RulePlan, operands: readonly Term[], use: (values: Code[]) => Code): Code {
    const values = operands.map(() => code`t${this.temporaries++}`);
    const steps = operands.map((operand, at) => code`${values[at] as Code} = ${this.text(operand, rule)},`);
    return code`(${steps} ${this.run}.rule = ${this.constants.of(rule)}, ${this.run}.place = place, ${use(values)})`;
  }

  private value(term: Term, rule: RulePlan): Code {
    if (term.kind === 'constant') return this.constants.of(term.value);
    if (term.kind === 'if')
      return code`(${this.test(term.condition, rule)} ? ${this.value(term.whenTrue, rule)} : ${this.value(term.whenFalse, rule)})`;
    if (term.kind !== 'call') return this.text(term, rule);
    const { constants, mapperRun } = this;
    return this.warning(rule, term.args, (args) => {
      const evaluate = mapperRun.evaluatorOf(term, rule);
      const result = this.call(evaluate, code`[${joined(args, code`, `)}]`, constants.of(mapperRun.functionContext));
      return this.call(toValue, result, constants.of(term.definition.name));
    });
  }

  private text(term: Term, rule: RulePlan): Code {
    switch (term.kind) {
      case 'read':
        return code`(${this.find(term.path, rule)}?.${term.path.target.isAttribute ? code`value` : code`text`} ?? '')`;
      case 'join':
        return code`(${joined(
          term.operands.map((operand) => this.text(operand, rule)),
          code` + `,
        )})`;
      case 'constant':
      case 'call':
      case 'if':
        return code`(${this.value(term, rule)} ?? '')`;
      default:
        return code`(${this.test(term, rule)} ? 'true' : 'false')`;
    }
  }

  private test(term: Term, rule: RulePlan): Code {
    switch (term.kind) {
      case 'compare': {
        const { left, right, operator } = term;
        if (isNumeric(left) || isNumeric(right) || (operator !== '==' && operator !== '!='))
          return this.warning(rule, [left, right], (values) =>
            this.call(comparerOf(operator, this.mapperRun, rule), ...values),
          );
        return code`(${this.text(left, rule)} ${operator === '==' ? code`===` : code`!==`} ${this.text(right, rule)})`;
      }
      case 'AND':
      case 'OR': {
        const operands = term.operands.map((operand) => this.test(operand, rule));
        return code`(${joined(operands, term.kind === 'AND' ? code` && ` : code` || `)})`;
      }
      case 'exists':
        return code`(${this.find(term.path, rule)} !== undefined)`;
      default:
        return this.call(toBoolean, this.text(term, rule));
    }
  }
}

/**
 * Compiles a flat group to one function of its record, which spares keeping the record and walking over it. The engine
 * stays the reference: it gets each record that is unusual or raises an error, and does that one from its start.
 */
export function compileFlatGroup(
  group: GroupPlan,
  record: Shape,
  keepRules: KeepRules,
  run: MapperRun,
): Shortcut | undefined {
  if (!isFlat(group, record, keepRules)) return undefined;
  const source = new FlatGroupCode(record, keepRules, run);
  return source.constants.evaluate(source.group(group)) as Shortcut | undefined;
}
