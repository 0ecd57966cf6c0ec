import { type Diagnostic, quote, type RunContext, TransloomError } from '@transloom/stream-core';
import { FirstTimes, remembered } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import type { Evaluate, FunctionContext } from '../../functions/definition.js';
import type { Overflow } from '../../input/input-node.js';
import type { UnreadValues } from '../../input/unread-values.js';
import type { TracedInput } from '../../options.js';
import type { LeafPlan, Plan, RulePlan } from '../../plan/plan.js';
import { placeInTemplate } from '../../plan/problems.js';
import type { Shape } from '../../plan/shape.js';
import type { CallTerm } from '../../plan/term.js';
import type { Emitter, Place, RuleOutput } from '../output/emitter.js';
import { failureOf } from './function-failure.js';
import { InputFreeing } from './input-freeing.js';
import { RecordLoops } from './record-loops.js';
import type { SentNumbers } from './sent-numbers.js';
import { SUSPENSION } from './suspension.js';
import type { UnmatchedPaths } from './unmatched-paths.js';

// How much is done before the output is handed on: a unit is one instance, one value, or 16 characters.
const FUEL = 4096;
const CHARACTERS_PER_UNIT = 16;

/** What the run needs of whatever reads a path. */
interface TracedReader {
  /** The run's tick when it was last asked. */
  readonly tick: number;
  lastRead(): TracedInput;
}

/** The state that all the rules of one run share. */
export class MapperRun {
  /** The rule being evaluated, and the input node that was read last. */
  rule: RulePlan;
  place: Place | undefined = undefined;
  /** Counts finished evaluations of rules, to tell which paths the present one has read. */
  tick = 0;
  /** Counts the nodes that were tried or added up, to tell which totals are worth keeping. */
  effort = 0;
  /** What a suspended function call waits for. */
  awaited: Promise<unknown> | undefined = undefined;
  /** Where rules write: the emitter, or something that holds their output back. */
  output: RuleOutput;
  hasInputEnded = false;
  readonly freeing = new InputFreeing();
  readonly loops = new RecordLoops();
  /** Searches for second matches that wait for input. Each returns whether it still does. */
  readonly watchers = new Set<{ watch(): boolean }>();
  readonly isTracing: boolean;
  private fuel = FUEL;
  private readonly readers = new Map<RulePlan, TracedReader[]>();
  private readonly evaluators = new Map<CallTerm, Evaluate>();
  private readonly warned = new FirstTimes();

  constructor(
    readonly plan: Plan,
    readonly context: RunContext,
    readonly functionContext: FunctionContext,
    readonly overflow: Overflow,
    readonly paths: UnmatchedPaths,
    readonly emitter: Emitter,
    readonly unread: UnreadValues | undefined,
    readonly numbers: SentNumbers,
  ) {
    this.output = emitter;
    this.rule = plan.root;
    this.isTracing = functionContext.options.onTrace !== undefined;
  }

  /** Writes the value that was evaluated last. */
  write(leaf: LeafPlan, text: string): void {
    this.spendFuelOn(text.length);
    const { numbers, place } = this;
    const origin = numbers.isActive ? { line: place?.line, column: place?.column, marks: numbers.marks } : place;
    this.output.value(leaf, text, origin, this.isTracing ? this.inputsOf(leaf) : undefined);
  }

  /** Writes a value without marks that was read at `place`, outside the engine's own turn. */
  writeAt(leaf: LeafPlan, text: string, place: Place | undefined): void {
    this.spendFuelOn(text.length);
    this.output.value(leaf, text, place, undefined);
  }

  /** Whether so much was written outside the engine's turn that the output has to be handed on first. */
  get isFarAhead(): boolean {
    return this.fuel < -16 * FUEL;
  }

  /** Suspends once enough has been done. */
  spendFuel(): void {
    if (--this.fuel < 0) throw SUSPENSION;
  }

  spendFuelOn(characters: number): void {
    this.fuel -= 1 + Math.trunc(characters / CHARACTERS_PER_UNIT);
  }

  /** Returns whether it had run out. */
  refuel(): boolean {
    const hadRunOut = this.fuel < 0;
    this.fuel = FUEL;
    return hadRunOut;
  }

  readersOf(rule: RulePlan): TracedReader[] {
    return remembered(this.readers, rule, () => []);
  }

  /** One use of a function has one evaluator, even where its rule is set up under two scopes. */
  evaluatorOf(term: CallTerm, rule: RulePlan): Evaluate {
    const { name, prepare, evaluate } = term.definition;
    try {
      const evaluator = this.evaluators.get(term) ?? prepare?.(term.site, this.functionContext) ?? evaluate;
      if (!evaluator) throw new Error('"prepare" returned no function.');
      this.evaluators.set(term, evaluator);
      return evaluator;
    } catch (error) {
      throw failureOf(name, error).locate(placeInTemplate(rule));
    }
  }

  inputContent(): string {
    const { inputContent } = this.functionContext.options;
    if (!inputContent) {
      throw errors.error(
        'BAD_CALL',
        '@INPUT_CONTENT needs a template, or the option "inputContent", to see the input.',
      );
    }
    if (!this.hasInputEnded) throw SUSPENSION;
    return inputContent();
  }

  warn(rule: RulePlan, warning: Diagnostic): void {
    const { line, column } = this.place ?? {};
    this.context.warn({ ...warning, location: { line, column, rule: rule.label, ...warning.location } });
  }

  /** Warns once for each rule and code, and for each `subject` where a rule can have several. */
  warnOnce(rule: RulePlan, warning: Diagnostic, subject = ''): void {
    if (this.warned.isNew(`${rule.id} ${warning.code} ${subject}`)) this.warn(rule, warning);
  }

  /** Gives an error its rule, and the place of the value that it quotes, or else of the node read last. */
  locate(error: unknown): unknown {
    if (!(error instanceof TransloomError) || error.location.rule !== undefined) return error;
    if (error.kind === 'usage') return error.locate(placeInTemplate(this.rule));
    const culprit = this.inputsOf(this.rule).find(({ value }) => error.reason.includes(quote(value)));
    const { line, column } = culprit ?? this.place ?? {};
    return error.locate({ file: this.context.file, line, column, path: culprit?.path, rule: this.rule.label });
  }

  /** Throws an error, unless it is about a value and the run goes on after those. It then gives what stands in. */
  tolerate(error: unknown, bound: ReadonlyMap<Shape, { place(): Place | undefined }>): string {
    const { onBadValue } = this.functionContext.options;
    if (!onBadValue || !(error instanceof TransloomError) || error.kind !== 'data') throw error;
    const located = this.locate(error) as TransloomError;
    const { location } = located;
    // The node read last may lie in another record, so only a value that is to blame outranks the instance.
    const instance = [...bound].findLast(([shape]) => !shape.isInLookup)?.[1].place();
    if (instance?.line !== undefined && (location.path === undefined || location.line === undefined))
      Object.assign(location, { line: instance.line, column: instance.column });
    return onBadValue(located);
  }

  /** What the present evaluation of a rule has read. */
  private inputsOf(rule: RulePlan): TracedInput[] {
    return this.readersOf(rule).flatMap((reader) => (reader.tick === this.tick ? reader.lastRead() : []));
  }
}
