// For Transloom's other packages. Any release may change it.
export { edifactService } from './edifact-service.js';
