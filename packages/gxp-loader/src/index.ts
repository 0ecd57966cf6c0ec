export {
  type Format,
  type FormatReader,
  FormatRegistry,
  formats,
  type FormatStage,
  type FormatWriter,
} from '@transloom/format-registry';
export {
  type FileReference,
  type FormatParameter,
  formatTemplate,
  type FunctionModule,
  type LibraryReference,
  type Markup,
  parseTemplate,
  type RuleSource,
  saveTemplate,
  type TemplateDocument,
  type TemplateLookup,
  type TemplateSide,
} from '@transloom/gxp-document';
export {
  type LoadedInput,
  type LoadedOutput,
  loadInput,
  type LoadOptions,
  loadOutput,
  type PackOptions,
  type Policy,
  type TemplateProblem,
} from '@transloom/gxp-sides';
export {
  type AckOptions,
  createRejectingReader,
  type Reject,
  type RejectOptions,
  type UnitCounts,
} from '@transloom/rejects';
export { type StarterOptions, templateFromSample, templateFromStructure } from '@transloom/gxp-starter';
export { loadFunctions } from './functions.js';
export { checkTemplate, compileTemplate, loadTemplate, packTemplate, readTemplate } from './load-template.js';
export type { Template, TemplateRunOptions } from './template.js';
