// For Transloom's other packages. Any release may change it.
export { generateJsonSchema } from './generate/json-schema.js';
export { generateTypes } from './generate/typescript.js';
export { namedJsonToTree } from './json/from-json.js';
export { treeToNamedJson } from './json/to-json.js';
