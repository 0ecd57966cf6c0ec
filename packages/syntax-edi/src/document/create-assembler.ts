import type { EdiStandard } from '@transloom/dictionary-model';
import type { RunContext } from '@transloom/stream-core';
import type { Segment } from '../segment.js';
import type { EnvelopedStandard } from '../standards.js';
import { BatchAssembler } from './batch-assembler.js';
import type { Assembler, DocumentTarget, EnvelopeAssembler, LayoutSettings } from './document.js';
import { FaultReporter } from './faults.js';
import { InterchangeAssembler } from './interchange-assembler.js';
import { MessageAssembler } from './message-assembler.js';

/** Starts a document: it opens the root in `target` at once. */
export function createAssembler<S extends Segment>(
  standard: EnvelopedStandard,
  settings: LayoutSettings,
  target: DocumentTarget<S>,
  context: RunContext,
): EnvelopeAssembler<S>;
export function createAssembler<S extends Segment>(
  standard: EdiStandard,
  settings: LayoutSettings,
  target: DocumentTarget<S>,
  context: RunContext,
): Assembler<S>;
export function createAssembler<S extends Segment>(
  standard: EdiStandard,
  settings: LayoutSettings,
  target: DocumentTarget<S>,
  context: RunContext,
): Assembler<S> {
  const reporter = new FaultReporter(settings.validate, context, (fault) => target.fault?.(fault));
  const messages = new MessageAssembler(standard, settings, target, reporter);
  if (standard === 'hl7') return new BatchAssembler(target, messages, reporter);
  return new InterchangeAssembler(standard, target, messages, reporter);
}
