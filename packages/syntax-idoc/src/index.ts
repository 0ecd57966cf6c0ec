export { Catalogue, type Choice } from './catalogue.js';
export { Definition, fieldsByNodeName, SegmentPlace } from './definition.js';
export { isSegmentName, nodeNameOf, sapNameOf, typeOfSegmentName } from './names.js';
export { recordLayouts, type RecordLayouts, SDATA_LENGTH, unpadded } from './records.js';
export { SiblingCheck } from './sibling-check.js';
export { warnOnce } from './warn-once.js';
