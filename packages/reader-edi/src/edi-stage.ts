import type { EdiStandard } from '@transloom/dictionary-model';
import { type ByteStage, getCharset, type RunContext, TransloomError } from '@transloom/stream-core';
import { FirstTimes, type ReaderSharing } from '@transloom/stream-core/internal';
import {
  type Assembler,
  chosenDelimiters,
  createAssembler,
  type Delimiters,
  type DocumentTarget,
  type EnvelopeAssembler,
  type EnvelopedStandard,
  layoutSettings,
  type LayoutSettings,
} from '@transloom/syntax-edi';
import { firstStandard, shownStandard } from './detect.js';
import { errors, type Warn } from './errors.js';
import { Hl7Tokenizer } from './hl7/hl7-tokenizer.js';
import { RawInput } from './input/raw-input.js';
import { SegmentDecoder } from './input/segment-decoder.js';
import type { Mender, Tokenizer, TokenizerParts } from './input/tokenizer.js';
import { InterchangeTokenizer } from './interchange/interchange-tokenizer.js';
import { HEADER_LOOKAHEAD, LONGEST_LEAD } from './interchange/transport-header.js';
import type { EdiReaderOptions } from './options.js';
import { RawSegment } from './segments/raw-segment.js';
import { STARTING_SPLITTERS } from './segments/splitter.js';
import { TreeTarget } from './segments/tree-target.js';

const MOST_WARNINGS = 100;

/** A reader's options, checked. */
export interface Settings extends Pick<EdiReaderOptions, 'standard' | 'encoding'>, LayoutSettings {
  chosen: Partial<Delimiters>;
  suffix: string;
}

/** Checks the options once, for any number of runs. */
export function resolveSettings(options: EdiReaderOptions): Settings {
  if (options.encoding !== undefined) getCharset(options.encoding);
  return { ...options, ...layoutSettings(options), ...chosenDelimiters(options) };
}

/** Lets a run go on past what cannot be read. */
export interface Recovery {
  mender(standard: EdiStandard, parts: TokenizerParts): Mender;
  hl7(tokenizer: Tokenizer): Tokenizer;
  interchanges(standard: EnvelopedStandard, create: () => InterchangeTokenizer): Tokenizer;
}

/** One run over EDI input. It picks the tokenizer once the first tag has come. */
export class EdiStage implements ByteStage {
  private readonly input: RawInput;
  private lead = '';
  private tokenizer: Tokenizer | undefined;
  /** Of X12 or EDIFACT. An HL7 message is still open while the next one's header is split, so it could be blamed. */
  private envelopes: EnvelopeAssembler<RawSegment> | undefined;
  private readonly warned = new FirstTimes(MOST_WARNINGS);

  constructor(
    private readonly settings: Settings,
    private readonly createTarget: (standard: EdiStandard, warn: Warn) => DocumentTarget<RawSegment>,
    private readonly context: RunContext,
    private readonly recovery?: Recovery,
  ) {
    this.input = new RawInput(
      settings.encoding,
      (text) => this.push(text),
      (warning) => context.warn(warning),
    );
  }

  write(bytes: Buffer): void {
    try {
      this.input.write(bytes);
    } catch (error) {
      const isAboutData = error instanceof TransloomError && error.kind === 'data' && error.code.startsWith('EDI_');
      throw isAboutData && error.location.rule === undefined ? error.locate({ unit: this.envelopes?.unit }) : error;
    }
  }

  end(): void {
    this.input.end();
    (this.tokenizer ?? this.start()).end();
  }

  /** Validation compares each control number with all before it, and an HL7 message ends only where the next starts. */
  share(): ReaderSharing | undefined {
    if (this.settings.validate || this.settings.standard === 'hl7' || this.recovery) return undefined;
    const own = (): ReturnType<InterchangeTokenizer['share']> | undefined =>
      this.tokenizer instanceof InterchangeTokenizer ? this.tokenizer.share() : undefined;
    return {
      state: () => (this.input.isAtRest ? own()?.state() : undefined),
      lastBorder: (bytes) => own()?.lastBorder(bytes) ?? 0,
      place: () => own()?.place() ?? { line: 1, column: 1 },
      moveTo: (place) => own()?.moveTo(place),
      take: () => own()?.take(),
      add: (count) => own()?.add(count),
    };
  }

  private push(text: string): void {
    if (this.tokenizer) this.tokenizer.push(text);
    else {
      this.lead += text;
      if (this.lead.length >= LONGEST_LEAD + HEADER_LOOKAHEAD || shownStandard(this.lead, this.settings.standard))
        this.start();
    }
  }

  private start(): Tokenizer {
    this.tokenizer = this.createTokenizer(firstStandard(this.lead, this.settings.standard));
    this.tokenizer.push(this.lead);
    this.lead = '';
    return this.tokenizer;
  }

  private createTokenizer(standard: EdiStandard): Tokenizer {
    const { settings, context, warned, recovery } = this;
    const { limits } = context;
    const warn: Warn = (code, reason, location) => {
      if (warned.isNew(reason))
        context.warn(errors.diagnostic(code, reason, { ...location, unit: this.envelopes?.unit }));
    };
    const target = this.createTarget(standard, warn);
    const sink = !recovery && target instanceof TreeTarget && !target.sink.wanted ? target.sink : undefined;
    const partsWith = <A extends Assembler<RawSegment>>(assembler: A): TokenizerParts<A> => {
      const segment = new RawSegment(STARTING_SPLITTERS[standard], limits);
      const decoder = new SegmentDecoder(this.input.kind, warn, this.input.charset);
      const parts: TokenizerParts<A> = { segment, assembler, decoder, limits, warn, sink };
      parts.mender = recovery?.mender(standard, parts);
      return parts;
    };
    if (standard === 'hl7') {
      const tokenizer = new Hl7Tokenizer(partsWith(createAssembler(standard, settings, target, context)));
      return recovery?.hl7(tokenizer) ?? tokenizer;
    }
    const create = (): InterchangeTokenizer =>
      new InterchangeTokenizer(
        standard,
        settings,
        partsWith((this.envelopes = createAssembler(standard, settings, target, context))),
      );
    return recovery?.interchanges(standard, create) ?? create();
  }
}
