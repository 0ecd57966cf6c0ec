export { startDesigner, type Designer, type DesignerOptions } from './designer.js';
