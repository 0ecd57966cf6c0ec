import type { MessagePort } from 'node:worker_threads';

/** What to validate against. */
export type Grammar =
  | { kind: 'xsd'; text: string; url: string }
  | { kind: 'dtd'; url: string }
  /** The document's own DOCTYPE. */
  | { kind: 'doctype' };

/** What the validating thread starts with. All text is UTF-8, whatever it declares. */
export interface Job {
  document: Uint8Array;
  grammar: Grammar;
  mostFaults: number;
  /** Gets the text of each file that the thread asks for. `answered` is raised once it is there. */
  files: MessagePort;
  answered: Int32Array;
}

/** One message of libxml2. */
export interface Finding {
  message: string;
  line: number;
  file?: string;
  xpath?: string;
}

/** What the validating thread sends. */
export type Report =
  | { type: 'file'; reference: string }
  | { type: 'faults'; findings: Finding[]; stoppedEarly: boolean }
  | { type: 'badGrammar'; findings: Finding[] };
