// For Transloom's other packages. Any release may change it.
export { isRealDay } from './calendar.js';
export { compact, FirstTimes, groupBy, remembered, rememberedAWhile } from './collections.js';
export { ProcessWarnings } from './diagnostics/process-warnings.js';
export { counted, messageOf } from './diagnostics/wording.js';
export { loadLibrary } from './load-library.js';
export { numberMarkOptionTable, withNumberMarks } from './options/number-marks.js';
export { ByteTable } from './text/byte-table.js';
export {
  characterCount,
  codePointOf,
  escapeRegExp,
  hasPairs,
  skipCharacters,
  unicodeEscapes,
  withoutTrailingSpaces,
} from './text/characters.js';
export { withPointAt } from './text/decimal-point.js';
export { detached } from './text/detached.js';
export { sniffEbcdic, sniffedLength } from './text/ebcdic.js';
export { type ForeignFile, recogniseForeignFile } from './text/foreign-files.js';
export { GrowingText } from './text/growing-text.js';
export { Backoff, NextGuess } from './text/guesses.js';
export { type NameLink, NameOrder } from './text/name-order.js';
export { isNumber, LONGEST_NUMBER, Marks } from './text/number-spelling.js';
export { endOfText, type TextPlace } from './text/position.js';
export { byteClass, cutText, Literal, TextBytes } from './text/text-bytes.js';
export { Escapes, NOT_COPIED, Utf8Output } from './text/utf8-output.js';
export { EventCollector } from './tree/events.js';
export { emptyArrayNote, emptyObject, ITEM, readShapeNote, shapeNote } from './tree/json-shapes.js';
export { ListSize } from './tree/list-size.js';
export { elementsOf, hasParts, isTag, prefixedName, XML_NAMESPACE } from './tree/node.js';
export { changingRoots, eventsTo, idleSink, ignore } from './tree/sinks.js';
export { allowsUnlisted } from './tree/structure.js';
export { piecesOf, TempFile } from './stages/temp-file.js';
export { writeDraft } from './files/atomic-file.js';
export { hasEnded } from './files/drafts.js';
export { failedTo, makeFolder } from './files/errors.js';
export { fileNameKey, fileNameProblem, isInside } from './files/file-names.js';
export { HeldBytes } from './files/held-bytes.js';
export { HeldValues } from './files/held-values.js';
export { toOutputFile } from './files/output-file.js';
export { PackedFile, unpackFiles } from './files/packed-files.js';
export { FilesRead, noteRead } from './sharing/files-read.js';
export { PieceRunner } from './sharing/piece-runner.js';
export { createSharedStream } from './sharing/shared-chain.js';
export type { Helpers, PieceResult, PieceTask, ReaderSharing, Sharing } from './sharing/sharing.js';
export { contextWith, idleContext, Run } from './stages/run-context.js';
export type { Work } from './stages/chain.js';
export { type Driven, StageStream } from './stages/stage-stream.js';
