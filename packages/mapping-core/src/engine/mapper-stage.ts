import type { EventSink, EventStage, RunContext, TreeNode, Wanted } from '@transloom/stream-core';
import { idleSink, type Sharing } from '@transloom/stream-core/internal';
import { expressionMapping } from '../authoring/builder.js';
import { errors } from '../errors.js';
import type { FunctionContext } from '../functions/definition.js';
import type { FunctionTable } from '../functions/function-table.js';
import { DiskOverflow } from '../input/disk-overflow.js';
import { Intake } from '../input/intake.js';
import { KeepRules } from '../input/keep-rules.js';
import { byLocalName } from '../input/local-names.js';
import { UnreadLoops } from '../input/unread-loops.js';
import { UnreadValues, wantingAll } from '../input/unread-values.js';
import type { MappingRunOptions } from '../options.js';
import type { Plan } from '../plan/plan.js';
import { planMapping } from '../plan/planner.js';
import { Problems } from '../plan/problems.js';
import { withinStack } from '../plan/within-stack.js';
import { compileTest, compileText, compileValue } from './evaluating/expressions.js';
import { RunFunctionContext } from './function-context.js';
import { MapperSharing, obstacleOf } from './mapper-sharing.js';
import { Emitter } from './output/emitter.js';
import { fileSinkOf } from './output/file-sink.js';
import { compileRoot } from './rules/groups.js';
import { Shortcuts } from './shortcut/shortcuts.js';
import { MapperRun } from './state/mapper-run.js';
import { NodePointer } from './state/node-pointer.js';
import type { ThreadsExplanation } from './state/record-loops.js';
import { unbound } from './state/scope.js';
import { SentNumbers } from './state/sent-numbers.js';
import type { Step } from './state/steps.js';
import { SUSPENSION } from './state/suspension.js';
import { UnmatchedPaths } from './state/unmatched-paths.js';

/**
 * One run of one pass of a mapping. Events only grow the input tree. `pump` then evaluates in output order, for as long as the
 * input that has come decides the result.
 */
export class MapperStage implements EventStage {
  readonly wanted: Wanted | undefined;
  /** What takes the events of each side input that the rules read. */
  readonly lookups = new Map<string, Intake>();
  private readonly intake: Intake;
  /** The intake, or what stands before it. */
  private readonly entry: EventSink;
  private readonly loops: UnreadLoops | undefined;
  private readonly run: MapperRun;
  private readonly ownContext: RunFunctionContext;
  private readonly shortcuts: Shortcuts | undefined;
  private root: Step | undefined;
  private hasWarned = false;

  constructor(
    plan: Plan,
    functions: FunctionTable,
    options: MappingRunOptions,
    sink: EventSink,
    context: RunContext,
    /** For an expression that a function evaluates: the context of the run that it belongs to. */
    outerContext?: FunctionContext,
  ) {
    const { document, namespaces } = plan;
    const keepRules = new KeepRules(document);
    const overflow = new DiskOverflow(context);
    const files = options.joinFiles ? undefined : fileSinkOf(plan, sink);
    const emitter = new Emitter(sink, outerContext ? undefined : options.onTrace, plan.outputFormat === 'x12', files);
    const listsUnread = options.onUnread !== undefined && !outerContext;
    const serials = listsUnread || document.sharedSlots ? { latest: 0 } : undefined;
    const numbers = new SentNumbers((warning) => this.run.warnOnce(this.run.rule, warning));
    const setup = { numbers, namespaces, overflow, limits: context.limits, sought: keepRules.sought, serials };
    this.loops = UnreadLoops.of(document);
    this.intake = new Intake(keepRules.document, setup, this.loops);
    for (const shape of document.children.values()) {
      if (shape.axis !== 'lookup') continue;
      const intake = new Intake(keepRules.of(shape), setup);
      this.intake.document.slots[shape.slot] = intake.document;
      this.lookups.set(shape.name, intake);
    }
    const unread = listsUnread && serials ? new UnreadValues(this.intake, serials, overflow) : undefined;
    this.entry = unread ?? this.intake;
    if (!namespaces) this.wanted = unread ? wantingAll(keepRules.document) : keepRules.document;
    else if (!unread && !document.sharedSlots) this.wanted = byLocalName([keepRules.document]);
    this.ownContext = new RunFunctionContext(plan.mapping, options, functions, {
      warn: (warning) => this.run.warn(this.run.rule, warning),
      observeOutput: (observer) => emitter.observe(observer),
      evaluate: (expression, functionContext) => evaluateAlone(expression, functions, context, functionContext),
    });
    this.run = new MapperRun(
      plan,
      context,
      outerContext ?? this.ownContext,
      overflow,
      new UnmatchedPaths(keepRules),
      emitter,
      unread,
      numbers,
    );
    if (!serials && !namespaces && !this.loops && !this.run.isTracing)
      this.shortcuts = new Shortcuts(this.run, keepRules);
    const start = new NodePointer(plan.document);
    start.item = this.intake.document;
    this.root = compileRoot(plan.root, {
      run: this.run,
      rule: plan.root,
      instance: unbound({ start }),
      // With every field present from the start, all scopes have one shape, which V8 copies faster.
      step: undefined,
      exclusive: new Set([start]),
      members: undefined,
      totals: undefined,
      compiler: { test: compileTest, value: compileValue, text: compileText },
    });
    this.run.freeing.decide();
  }

  share(): Sharing | undefined {
    const { run } = this;
    if (run.unread || run.isTracing || obstacleOf(run.plan) !== undefined) return undefined;
    return new MapperSharing(run, this.intake, this.loops);
  }

  explainSharing(): ThreadsExplanation[] {
    return this.run.loops.explain();
  }

  open(node: TreeNode): void {
    this.entry.open(node);
  }

  node(node: TreeNode): void {
    this.entry.node(node);
  }

  close(): void {
    this.entry.close();
  }

  end(): void {
    this.intake.end();
    this.run.hasInputEnded = true;
  }

  pump(): boolean | Promise<unknown> {
    return withinStack(this.run.plan.root, () => this.advance());
  }

  dispose(): Promise<void> | undefined {
    return this.ownContext.dispose();
  }

  private advance(): boolean | Promise<unknown> {
    const { run } = this;
    run.awaited = undefined;
    // Watchers catch up first, because the rules may free what they have not seen.
    for (const watcher of run.watchers) if (!watcher.watch()) run.watchers.delete(watcher);
    // A root that needs no input still waits for it, so that a reader's first error leaves no output.
    if (this.intake.events === 0 && !run.hasInputEnded) return false;
    try {
      this.root?.();
      this.root = undefined;
    } catch (error) {
      if (error !== SUSPENSION) throw run.locate(error);
      return this.resumption();
    }
    if (run.hasInputEnded && !this.hasWarned) {
      this.hasWarned = true;
      if (run.unread) this.ownContext.options.onUnread?.(run.unread.report());
      for (const warning of [...run.paths.warnings(), ...(this.loops?.warnings ?? [])]) run.context.warn(warning);
    }
    return false;
  }

  private resumption(): boolean | Promise<unknown> {
    this.shortcuts?.consider(this.intake.events);
    const hadRunOut = this.run.refuel();
    return this.run.awaited ?? hadRunOut;
  }
}

/** The value of an expression that reads no input, within a run. */
function evaluateAlone(
  expression: string,
  functions: FunctionTable,
  context: RunContext,
  outer: FunctionContext,
): string {
  const problems = new Problems();
  const plan = planMapping(
    { ...outer.mapping, ...expressionMapping(expression) },
    functions,
    { limits: context.limits },
    problems,
  );
  // The excerpt is left out, because the expression may hold a password.
  const [problem] = problems.list;
  if (problem) throw errors.error('BAD_EXPRESSION', problem.reason);
  if (plan.document.slotCount > 0) throw errors.error('BAD_EXPRESSION', 'This expression cannot read the input.');
  let value = '';
  const sink: EventSink = { ...idleSink, node: ({ text = '' }) => (value = text) };
  const stage = new MapperStage(plan, functions, outer.options, sink, context, outer);
  stage.end();
  for (let more = stage.pump(); more !== false; more = stage.pump()) {
    if (more !== true) throw errors.error('BAD_EXPRESSION', 'This expression cannot call a function that waits.');
  }
  return value;
}
