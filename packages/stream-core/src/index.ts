export { formatDiagnostic, locationOf, quote, type Diagnostic, type Location } from './diagnostics/diagnostic.js';
export {
  defineErrors,
  TransloomError,
  type CodeTable,
  type ErrorCatalogue,
  type ErrorExtras,
  type ErrorKind,
} from './diagnostics/error.js';
export { didYouMean } from './diagnostics/suggest.js';
export type { ObjectForm, ObjectOptions } from './objects/object-reader.js';
export type { ObjectRules } from './objects/plain-tree.js';
export { defaultLimits, limitError, type Limits, stackOverflowReason } from './options/limits.js';
export { expandLineEnd, parseLineEnd } from './options/line-end.js';
export type { NumberMarkOptions } from './options/number-marks.js';
export { checkOptions, parseOptions, type OptionSpec, type OptionTable } from './options/option-table.js';
export { limitsForDictionaries, resolveLimits, type RunOptions } from './options/run-options.js';
export { belongsInArray, toPlainObject, type PlainObject, type PlainValue } from './records/plain.js';
export type { SelectedRecord } from './records/record-selector.js';
export { selectRecords } from './records/select-records.js';
export {
  checkStageOptions,
  defineReader,
  defineWriter,
  type ReaderDefinition,
  type StageDefinition,
  type StageSource,
  type WriteOptions,
  type WriterDefinition,
  type WriterInput,
  type WriterSource,
} from './stages/define-format.js';
export type { RunContext } from './stages/run-context.js';
export { eventsToTree, runStages, runStagesSync, type Chunk, type StageResult } from './stages/run-stages.js';
export type {
  ByteStage,
  EventStage,
  ObjectReader,
  ObjectStage,
  Output,
  Processor,
  Reader,
  Stage,
  Stages,
  Writer,
} from './stages/stage.js';
export { createStageStream } from './stages/stage-stream.js';
export type { TempFile } from './stages/temp-file.js';
export { findCharset, getCharset } from './text/charset.js';
export type { Charset, Decode, Decoded } from './text/charset-type.js';
export { encodingOfTable } from './text/own-table.js';
export { TextPosition } from './text/position.js';
export { decodeText, sniffEncoding, TextInput, type TextInputOptions } from './text/text-input.js';
export { TextOutput } from './text/text-output.js';
export { sendEvents, type EventSink, type TreeEvent, type Wanted, wantEverything } from './tree/events.js';
export {
  attributeOf,
  childOf,
  isText,
  textOf,
  type Attribute,
  type Namespace,
  type NumberMarks,
  type TreeNode,
} from './tree/node.js';
export type { Structure, ValueType } from './tree/structure.js';
export { TreeBuilder } from './tree/tree-builder.js';
