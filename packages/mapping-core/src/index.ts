export type { ThreadsExplanation } from './engine/state/record-loops.js';
export {
  defineFunction,
  type CallSite,
  type Evaluate,
  type FunctionContext,
  type FunctionDefinition,
  type FunctionDescription,
  type FunctionExample,
  type FunctionResult,
  type Parameter,
  type Statement,
} from './functions/definition.js';
export type {
  DataSource,
  Fragment,
  GroupRule,
  LeafRule,
  Lookup,
  Mapping,
  ReplaceEntry,
  ReplaceTable,
  Rule,
  RuleBase,
  Source,
  Variable,
} from './mapping.js';
export { addNumbers, compareNumbers, multiplyNumbers, subtractNumbers } from './numbers/arithmetic.js';
export { isNumber } from '@transloom/stream-core/internal';
export { toDecimal } from './numbers/decimal.js';
export type { CompileOptions } from './compile-options.js';
export type { Logger, LookupInput, MappingRunOptions, Trace, TracedInput, UnreadPath } from './options.js';
export {
  attribute,
  cdata,
  comment,
  content,
  element,
  expressionMapping,
  group,
  variable,
  type GroupOptions,
  type LeafOptions,
} from './authoring/builder.js';
export { type CopyOptions, groupFromStructure } from './authoring/from-structure.js';
export { inferStructure, type StructureInference } from './authoring/infer-structure.js';
export { pathStep, textLiteral } from './expression/quoting.js';
export { languageFunctions } from './functions/language-functions.js';
export { decryptSecret, encryptSecret } from './functions/secrets.js';
export {
  checkMapping,
  compileMapping,
  createMapper,
  evaluateExpression,
  mapTree,
  type CompiledMapping,
  type ExpressionOptions,
  type MapperOptions,
} from './mapper.js';
export type { GroupExplanation } from './plan/explain.js';
export type { MappingProblem } from './plan/problems.js';
