export { isTag } from '@transloom/stream-core/internal';
export { edifactEncoding, hl7Encoding } from './charsets.js';
export {
  canDelimit,
  chosenDelimiters,
  DEFAULT_DELIMITERS,
  delimiterOptionTable,
  delimiterProblem,
  givenDelimiters,
  hl7Delimiters,
  parseDelimiter,
  spellDelimiter,
  x12Repeats,
  type DelimiterOptions,
  type Delimiters,
} from './delimiters.js';
export { createAssembler } from './document/create-assembler.js';
export {
  layoutOptionTable,
  layoutSettings,
  type Assembler,
  type DocumentTarget,
  type EnvelopeAssembler,
  type LayoutOptions,
  type LayoutSettings,
  type Place,
} from './document/document.js';
export type { Fault } from './document/faults.js';
export { errors as documentErrors, type FaultCode } from './errors.js';
export { characterPattern, HL7_ESCAPED_DELIMITERS, HL7_FORMATTING, replaceEach, serviceCharacters } from './escapes.js';
export { SEPARATORS_IN_TEXT, x12TextPositions } from './free-text.js';
export { oneDictionary } from './layout/layouts.js';
export { composite, partName, partsOf, trimValues, valueAt, type Field, type Segment, type Value } from './segment.js';
export {
  envelopeRoles,
  ENVELOPES,
  GROUP,
  HL7_BATCH_TAGS,
  HL7_HEADERS,
  INTERCHANGE,
  ISA_WIDTHS,
  MESSAGE,
  PAYLOAD_POSITIONS,
  ROOT_NAMES,
  sameNumber,
  STANDARDS,
  type Envelope,
  type EnvelopedStandard,
  type Role,
} from './standards.js';
export { documentStructure } from './structure.js';
