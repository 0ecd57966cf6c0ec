import type { Transform } from 'node:stream';
import {
  checkStageOptions,
  createStageStream,
  type EventSink,
  type EventStage,
  eventsToTree,
  type Processor,
  resolveLimits,
  type RunContext,
  type RunOptions,
  runStages,
  type TreeEvent,
  type TreeNode,
} from '@transloom/stream-core';
import { eventsTo, idleContext, idleSink } from '@transloom/stream-core/internal';
import { expressionMapping } from './authoring/builder.js';
import { type CompileOptions, compileOptionTable } from './compile-options.js';
import { obstacleOf } from './engine/mapper-sharing.js';
import { MapperStage } from './engine/mapper-stage.js';
import { Passes } from './engine/passes.js';
import type { ThreadsExplanation } from './engine/state/record-loops.js';
import { errors, notDeclared } from './errors.js';
import { createFunctionTable, type FunctionTable } from './functions/function-table.js';
import { checkStartingValues } from './functions/variables.js';
import type { Mapping } from './mapping.js';
import { type MappingRunOptions, mappingRunOptionTable } from './options.js';
import { explainGroups, type GroupExplanation } from './plan/explain.js';
import { allTermsOf, groupsWithFiles, type Plan, type RulePlan } from './plan/plan.js';
import { planPasses } from './plan/passes.js';
import { type MappingProblem, Problems } from './plan/problems.js';
import { withinStack } from './plan/within-stack.js';

/** A checked mapping. It can run any number of times, also at once. */
export interface CompiledMapping {
  /** The mapping as a stage, to put between a reader and a writer in one stream. */
  processor(options?: MappingRunOptions): Processor;
  /** A stream from events to events. */
  createStream(options?: MappingRunOptions & RunOptions): Transform;
  /** What each group iterates, what streams, and what waits and why. */
  explain(): GroupExplanation[];
  /** Whether threads can share the records of each outermost loop. */
  explainThreads(): ThreadsExplanation[];
  /** Whether it uses `@INPUT_CONTENT`, and so needs the option `inputContent`. */
  readonly readsInputContent: boolean;
  /** The groups that name a file for each instance, as paths of output names. */
  readonly fileGroups: readonly string[];
  /** Its calls of functions that are neither `pure` nor `repeatable`. */
  readonly unrepeatable: readonly { rule: string; name: string }[];
}

/** The options of a mapping that is compiled and run in one call. */
export type MapperOptions = CompileOptions & MappingRunOptions & RunOptions;

const mapperOptionTable = { ...compileOptionTable, ...mappingRunOptionTable };

function checkMapperOptions(options: object): void {
  checkStageOptions(mapperOptionTable, options, 'mapper');
}

function prepare(
  mapping: Mapping,
  options: CompileOptions,
): { plans: [Plan, ...Plan[]]; functions: FunctionTable; problems: Problems } {
  checkMapperOptions(options);
  if ((mapping as Partial<Mapping> | undefined)?.root?.kind !== 'group') {
    throw errors.error('BAD_RULE', 'A mapping is an object whose "root" is a group: { root: group(name, rules) }.');
  }
  const functions = createFunctionTable(options.functions);
  const problems = new Problems();
  return { plans: planPasses(mapping, functions, options, problems), functions, problems };
}

function startRun(
  [first, ...later]: readonly [Plan, ...Plan[]],
  functions: FunctionTable,
  options: MappingRunOptions,
  sink: EventSink,
  context: RunContext,
): EventStage {
  const start = (plan: Plan, own: MappingRunOptions, next: EventSink): MapperStage =>
    withinStack(plan.root, () => new MapperStage(plan, functions, own, next, context));
  // A trace leads from the output to the input, which no single one of several passes does.
  const shared = later.length > 0 ? { ...options, onTrace: undefined } : options;
  const stages: MapperStage[] = [];
  for (const plan of later.toReversed())
    stages.unshift(start(plan, { ...shared, onUnread: undefined }, withoutPromises(stages[0]) ?? sink));
  const stage = start(first, shared, withoutPromises(stages[0]) ?? sink);
  return stages.length > 0 || stage.lookups.size > 0 ? new Passes([stage, ...stages], options.lookups ?? {}) : stage;
}

/** What a pass tells writers of its nodes' structure is too loose for the next pass to decide by. */
function withoutPromises(pass: EventSink | undefined): EventSink | undefined {
  return pass && { ...eventsTo(pass), open: (node) => pass.open({ ...node, structure: undefined }) };
}

function unrepeatableCalls(rule: RulePlan): { rule: string; name: string }[] {
  return allTermsOf(rule)
    .flatMap((term) => (term.kind === 'call' ? term : []))
    .filter(
      ({ definition: { pure, repeatable }, site }) =>
        !pure && !(typeof repeatable === 'function' ? repeatable(site) : repeatable),
    )
    .map(({ definition: { name } }) => ({ rule: rule.label, name }));
}

function explainThreads([plan, later]: readonly [Plan, ...Plan[]], functions: FunctionTable): ThreadsExplanation[] {
  const whole = (obstacle: string): ThreadsExplanation[] => [{ rule: plan.root.label, obstacle, waits: false }];
  const obstacle = later ? 'The mapping has several passes.' : obstacleOf(plan);
  if (obstacle !== undefined) return whole(obstacle);
  // Which lists a rule goes through is settled when a run is set up.
  const loops = withinStack(plan.root, () =>
    new MapperStage(plan, functions, {}, idleSink, idleContext()).explainSharing(),
  );
  return loops.length > 0 ? loops : whole('No group loops over the input.');
}

/** Every mistake in a mapping. */
export function checkMapping(mapping: Mapping, options: CompileOptions = {}): MappingProblem[] {
  return prepare(mapping, options).problems.list;
}

/** Checks and plans a mapping. With several mistakes, the error's `problems` lists them all. */
export function compileMapping(mapping: Mapping, options: CompileOptions = {}): CompiledMapping {
  const { plans, functions, problems } = prepare(mapping, options);
  const error = problems.toError();
  if (error) throw error;
  const processor = (runOptions: MappingRunOptions = {}): Processor => {
    checkMapperOptions(runOptions);
    checkStartingValues(mapping, runOptions.variables);
    for (const name of Object.keys(runOptions.lookups ?? {})) {
      if (mapping.lookups?.some((each) => each.name === name)) continue;
      throw errors.error('BAD_RULE', notDeclared('lookup', name, mapping.lookups));
    }
    return (sink, context) => {
      const own = plans.some(({ isRecursive }) => isRecursive) ? prepare(mapping, options).plans : plans;
      return startRun(own, functions, runOptions, sink, context);
    };
  };
  const limits = options.limits && resolveLimits(options.limits);
  const rules = plans.flatMap((plan) => plan.rules);
  return {
    processor,
    createStream(given) {
      const runOptions = limits ? { ...given, limits: resolveLimits(given?.limits, limits) } : given;
      return createStageStream({ processors: [processor(runOptions)] }, runOptions);
    },
    explain: () =>
      plans.flatMap(({ root, document }, index) =>
        withinStack(root, () => explainGroups(root, document)).map((each) =>
          index > 0 ? { ...each, pass: index - 1 } : each,
        ),
      ),
    explainThreads: () => explainThreads(plans, functions),
    unrepeatable: rules.flatMap(unrepeatableCalls),
    fileGroups: plans.flatMap(groupsWithFiles).map(({ label }) => label),
    readsInputContent: rules.flatMap(allTermsOf).some(({ kind }) => kind === 'inputContent'),
  };
}

/** A stream that maps a reader's events to a writer's. */
export function createMapper(mapping: Mapping, options: MapperOptions = {}): Transform {
  return compileMapping(mapping, options).createStream(options);
}

async function mapEvents(mapping: Mapping, events: TreeEvent[], options: MapperOptions): Promise<TreeNode> {
  const processors = [compileMapping(mapping, options).processor(options)];
  return eventsToTree((await runStages({ processors }, [events], options)).events);
}

/** Maps a small document in one call. */
export function mapTree(mapping: Mapping, tree: TreeNode, options: MapperOptions = {}): Promise<TreeNode> {
  return mapEvents(mapping, [{ type: 'node', node: tree }], options);
}

/** The options of `evaluateExpression`. */
export interface ExpressionOptions extends MapperOptions {
  /** The document that paths read. */
  input?: TreeNode;
  /** The variables, tables and data sources that the expression uses. */
  mapping?: Omit<Mapping, 'root'>;
}

/** The value of one expression. `@NULL` gives `null`. */
export async function evaluateExpression(expression: string, options: ExpressionOptions = {}): Promise<string | null> {
  const { input, mapping, ...rest } = options;
  const events: TreeEvent[] = input ? [{ type: 'node', node: input }] : [];
  const result = await mapEvents({ ...mapping, ...expressionMapping(expression) }, events, rest);
  return result.children?.[0]?.text ?? null;
}
