import { firstStandard, HEADER_LOOKAHEAD, LONGEST_LEAD } from '@transloom/reader-edi/internal';
import type { ByteStage, RunContext } from '@transloom/stream-core';
import { sniffedLength } from '@transloom/stream-core/internal';
import { chosenDelimiters, type DelimiterOptions } from '@transloom/syntax-edi';
import { Hl7Cutter } from './hl7-cutter.js';
import { IdocCutter } from './idoc-cutter.js';
import { InterchangeCutter } from './interchange-cutter.js';
import { RawText } from './raw-text.js';
import { SwiftCutter } from './swift-cutter.js';
import { Tape } from './tape.js';
import type { TextCutter, UnitSink } from './unit.js';

/** `edi` is X12, EDIFACT or HL7, whichever the input is. */
export type CutFormat = 'edi' | 'swift' | 'idoc';

/** Those of a reader's options that say where units end. */
export interface CutOptions extends DelimiterOptions {
  encoding?: string;
  standard?: 'x12' | 'edifact' | 'hl7';
}

/** Picks the cutter once the start of the text shows the standard. */
function ediCutter(options: CutOptions, tape: Tape): TextCutter {
  const delimiters = chosenDelimiters(options);
  let lead = '';
  let cutter: TextCutter | undefined;
  const start = (): TextCutter => {
    const standard = firstStandard(lead, options.standard);
    cutter = standard === 'hl7' ? new Hl7Cutter(tape) : new InterchangeCutter(standard, delimiters, tape);
    cutter.push(lead);
    return cutter;
  };
  return {
    push(text) {
      if (cutter) cutter.push(text);
      else if ((lead += text).length >= LONGEST_LEAD + HEADER_LOOKAHEAD) start();
    },
    end: () => (cutter ?? start()).end(),
  };
}

/**
 * Cuts bytes into units and their envelopes. Bad data spoils only the unit that it lies in. It throws where the input is
 * not of the format at all.
 */
export function createCutter(
  format: CutFormat,
  options: CutOptions,
  sink: UnitSink,
  context: Pick<RunContext, 'limits'>,
): ByteStage {
  let head = Buffer.alloc(0);
  let run: { tape: Tape; cutter: TextCutter } | undefined;
  const start = (): { tape: Tape; cutter: TextCutter } => {
    const raw = new RawText(head, options.encoding);
    const tape = new Tape(raw, sink);
    let cutter: TextCutter;
    if (format === 'edi') cutter = ediCutter(options, tape);
    else cutter = format === 'swift' ? new SwiftCutter(tape, context) : new IdocCutter(tape);
    if (raw.mark !== '') tape.open(raw.mark);
    cutter.push(raw.decode(head).slice(raw.mark.length));
    return (run = { tape, cutter });
  };
  return {
    write(bytes) {
      if (run) run.cutter.push(run.tape.raw.decode(bytes));
      else if ((head = Buffer.concat([head, bytes])).length >= sniffedLength(head)) start();
      run?.tape.flush();
    },
    end() {
      const { tape, cutter } = run ?? start();
      cutter.push(tape.raw.decode());
      cutter.end();
      if (tape.raw.mark !== '') tape.close();
    },
  };
}
