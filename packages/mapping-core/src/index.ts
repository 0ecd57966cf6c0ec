export {
  defineFunction,
  type CallSite,
  type Evaluate,
  type FunctionContext,
  type FunctionDefinition,
  type FunctionDescription,
  type FunctionExample,
  type FunctionResult,
  type Logger,
  type Parameter,
  type Statement,
} from './functions/definition.js';
export type {
  DataSource,
  GroupRule,
  LeafRule,
  Mapping,
  ReplaceEntry,
  ReplaceTable,
  Rule,
  RuleBase,
  Source,
  Variable,
} from './mapping.js';
export { addNumbers, compareNumbers, multiplyNumbers, subtractNumbers } from './numbers/arithmetic.js';
export { isNumber, toDecimal } from './numbers/decimal.js';
export type { CompileOptions, MappingRunOptions, Trace, TracedInput } from './options.js';
