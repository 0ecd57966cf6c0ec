export type {
  FileReference,
  FormatParameter,
  FunctionModule,
  Markup,
  RuleSource,
  TemplateDocument,
  TemplateSide,
} from './document/document.js';
// formatTemplate(document): string;  saveTemplate(path, document): Promise<void> (atomic)
export { formatTemplate, saveTemplate } from './document/format-template.js';
// parseTemplate(text | bytes, { file? }): TemplateDocument; throws one error that lists all structural mistakes
export { parseTemplate } from './document/parse-template.js';
export type { Format, FormatReader, FormatStage, FormatWriter } from './formats/format.js';
// formats.list(): Format[]; .get(name): Format; .register(format); .detect(head: Buffer, file?): Promise<Format | undefined>
// await formats.reader(name) / .writer(name): { name, options: OptionTable, stage }
export { FormatRegistry, formats } from './formats/registry.js';
// loadInput(side: TemplateSide, LoadOptions?): Promise<LoadedInput>;  loadOutput(side, LoadOptions?): Promise<LoadedOutput>
export { loadInput, loadOutput } from './formats/load-side.js';
// loadTemplate(path | 'a.ebx' | 'a.ebx#entry' | ebixBytes, LoadOptions?): Promise<Template>
// compileTemplate(document, LoadOptions?): Promise<Template>
// checkTemplate(document, LoadOptions?): Promise<TemplateProblem[]>   (never throws for a mistake)
// readTemplate(path): Promise<{ document, file }>   (finds the file of the folder form)
export { checkTemplate, compileTemplate, loadTemplate, readTemplate } from './template/load-template.js';
// loadFunctions(document, LoadOptions?): Promise<FunctionDefinition[]>   (standard, SQL when used, modules)
export { loadFunctions } from './template/functions.js';
// packTemplate(path, LoadOptions?): Promise<Buffer>   (an Ebix archive with all the files that it needs)
// templateFromStructure(structure, input: TemplateSide, output: TemplateSide): TemplateDocument
export type {
  LoadedInput,
  LoadedOutput,
  LoadOptions,
  Policy,
  Template,
  TemplateProblem,
  TemplateRunOptions,
} from './template/template.js';
