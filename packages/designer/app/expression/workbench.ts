import type { FunctionDescription } from '@transloom/mapping-core';
import type { Problem } from '../../src/protocol.js';
import type { InputNode } from '../editing/input-structure.js';
import type { Part, Place } from './parts.js';

/** What the rows of an expression's tree share. */
export interface Workbench {
  text: string;
  withEscapes: boolean;
  functions: FunctionDescription[];
  /** Those whose places hold for this text. */
  problems: Problem[];
  change: (text: string) => void;
  /** The input node that a path names. */
  describe: (part: Part) => { name?: string; example?: string };
  chooseFunction: (place: Place) => void;
  chooseInput: (place: Place) => void;
  /** Puts an input node in a part's place. */
  putInput: (place: Place, input: InputNode) => void;
}
