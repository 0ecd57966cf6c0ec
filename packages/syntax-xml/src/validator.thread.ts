// Runs libxml2 over one document. In a thread it blocks nothing, can be stopped, and gives all its memory back.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import {
  closeBuffer,
  DtdValidator,
  openBuffer,
  ParseOption,
  readBuffer,
  XmlDocument,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { error, type ErrorDetail, XmlErrorStruct } from 'libxml2-wasm/lib/libxml2.mjs';
import type { Job, Report } from './validation/protocol.js';

const job = workerData as Job;
const LEVEL_ERROR = 2;
const LEVEL_FATAL = 3;
const FAULTS_WITH_PATHS = 100;

function report(message: Report): void {
  parentPort?.postMessage(message);
}

function withOptions(...flags: ParseOption[]): ParseOption {
  const common = [ParseOption.XML_PARSE_NOENT, ParseOption.XML_PARSE_BIG_LINES, ParseOption.XML_PARSE_NO_SYS_CATALOG];
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the enum is a set of distinct bits
  return [...common, ...flags].reduce<number>((sum, flag) => sum + flag, 0);
}

const errorsIn = (details: ErrorDetail[]): ErrorDetail[] => details.filter(({ level }) => level >= LEVEL_ERROR);

/** libxml2 has no file or network access of its own here: the main thread decides on each file. */
function askForFiles(): void {
  xmlRegisterInputProvider({
    match: () => true,
    open(reference) {
      Atomics.store(job.answered, 0, 0);
      report({ type: 'file', reference });
      Atomics.wait(job.answered, 0, 0);
      return openBuffer(Buffer.from(String(receiveMessageOnPort(job.files)?.message)));
    },
    read: readBuffer,
    close(descriptor) {
      closeBuffer(descriptor);
      return true;
    },
  });
}

/**
 * The library keeps every fault, and counts through a node's siblings to give each a path, which takes quadratic time
 * on a long, bad document. It has no option for either, so this hooks its collector; hence the pinned version.
 */
function boundFaults(): void {
  let details: ErrorDetail[] = [];
  let faults = 0;
  const allocate = error.storage.allocate.bind(error.storage);
  error.storage.allocate = (list) => allocate((details = list));
  const nodeOf = XmlErrorStruct.node.bind(XmlErrorStruct);
  XmlErrorStruct.node = (pointer) => {
    const isFault = XmlErrorStruct.level(pointer) >= LEVEL_ERROR;
    if (isFault && ++faults > Math.max(job.mostFaults, 1)) {
      report({ type: 'faults', findings: errorsIn(details), stoppedEarly: true });
      process.exit();
    }
    return faults <= FAULTS_WITH_PATHS ? nodeOf(pointer) : 0;
  };
}

// The library frees a document once nothing refers to it, and its DTD with it.
const kept: XmlDocument[] = [];

function compile({ grammar }: Job): XsdValidator | DtdValidator | undefined {
  if (grammar.kind === 'doctype') return undefined;
  // A DTD is read as part of a stand-in document, because on its own it would not load the files that it names.
  const text =
    grammar.kind === 'xsd' ? grammar.text : `<!DOCTYPE a [<!ENTITY % _file SYSTEM "${grammar.url}">%_file;]><a/>`;
  const source = XmlDocument.fromBuffer(Buffer.from(text), { url: grammar.url, option: withOptions() });
  kept.push(source);
  return grammar.kind === 'dtd' && source.dtd ? new DtdValidator(source.dtd) : XsdValidator.fromDoc(source);
}

function validate(): Report {
  let isCompiled = false;
  try {
    const validator = compile(job);
    isCompiled = true;
    boundFaults();
    const dtdUse = validator ? ParseOption.XML_PARSE_NO_XXE : ParseOption.XML_PARSE_DTDVALID;
    const option = withOptions(ParseOption.XML_PARSE_HUGE, ParseOption.XML_PARSE_DTDATTR, dtdUse);
    const document = XmlDocument.fromBuffer(job.document, { option });
    validator?.validate(document);
    return { type: 'faults', findings: [], stoppedEarly: false };
  } catch (thrown) {
    if (!(thrown instanceof XmlLibError)) throw thrown;
    const findings = errorsIn(thrown.details);
    if (findings.length === 0) throw thrown;
    const breaksGrammar = findings.some(({ level, file }) => level === LEVEL_FATAL && file !== undefined);
    return isCompiled && !breaksGrammar
      ? { type: 'faults', findings, stoppedEarly: false }
      : { type: 'badGrammar', findings };
  }
}

askForFiles();
report(validate());
