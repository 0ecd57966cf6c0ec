export type {
  FileReference,
  FormatParameter,
  FunctionModule,
  Library,
  LibraryReference,
  Markup,
  RuleSource,
  TemplateDocument,
  TemplateLookup,
  TemplateSide,
} from './document.js';
export { errors } from './errors.js';
export { formatTemplate, saveTemplate } from './format-template.js';
export { warnOfIdleSorting } from './idle-sorting.js';
export { mistakesError, placeOf, presentProblems, problemsOf } from './mistakes.js';
export { parseLeniently, parseLibrary, parseTemplate } from './parse-template.js';
export { findTemplateFile, readBytes } from './template-file.js';
