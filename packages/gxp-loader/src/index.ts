export type {
  FileReference,
  FormatParameter,
  FunctionModule,
  Markup,
  RuleSource,
  TemplateDocument,
  TemplateSide,
} from './document/document.js';
export { formatTemplate, saveTemplate } from './document/format-template.js';
export { parseTemplate } from './document/parse-template.js';
export type { Format, FormatReader, FormatStage, FormatWriter } from './formats/format.js';
export { loadInput, loadOutput } from './formats/load-side.js';
export { FormatRegistry, formats } from './formats/registry.js';
export { type StarterOptions, templateFromSample, templateFromStructure } from './starter/starter.js';
export { loadFunctions } from './template/functions.js';
export { checkTemplate, compileTemplate, loadTemplate, readTemplate } from './template/load-template.js';
export { type PackOptions, packTemplate } from './template/pack-template.js';
export type {
  LoadedInput,
  LoadedOutput,
  LoadOptions,
  Policy,
  Template,
  TemplateProblem,
  TemplateRunOptions,
} from './template/template.js';
