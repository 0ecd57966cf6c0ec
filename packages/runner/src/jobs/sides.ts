import { existsSync } from 'node:fs';
import type { Dictionary, EdiStandard } from '@transloom/dictionary-model';
import { type Format, type FormatParameter, formats, type LoadOptions, type TemplateSide } from '@transloom/gxp-loader';
import { type Diagnostic, findCharset, limitsForDictionaries } from '@transloom/stream-core';
import { recogniseForeignFile, sniffEbcdic } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { controlNumberOptions } from './control-numbers.js';
import { type InputHead, type JobOptions, optionOf, type Pair, parametersOf } from './job.js';

/** Names whose content depends on the format. They are loaded last, once that is known. */
const BUNDLED = ['standard', 'builtin'];
const FORMATS_WITH_BUILTIN = ['edi', 'swift'];

const namesDictionary = ([name]: Pair): boolean => name.toLowerCase() === 'dictionary';

/** Works out how inputs are read and written from `--from`, `--dictionary`, `--in` and `--out`. */
export class Sides {
  private constructor(
    private readonly flags: JobOptions,
    /** By the name that `--dictionary` gave. */
    private readonly dictionaries: ReadonlyMap<string, Dictionary>,
    private readonly onWarning: (warning: Diagnostic) => void,
  ) {}

  static async load(flags: JobOptions, onWarning: (warning: Diagnostic) => void): Promise<Sides> {
    const dictionaries = new Map<string, Dictionary>();
    const limits = limitsForDictionaries(flags.limit);
    // A copybook warns of each REDEFINES that nothing reads, so it must know which are.
    const views = optionOf('views', flags.in) ?? optionOf('views', flags.out);
    for (const reference of flags.dictionary ?? []) {
      if (reference === 'builtin' || (reference === 'standard' && !existsSync(reference))) continue;
      const { loadDictionaryReference } = await import('@transloom/ebix-archive');
      dictionaries.set(reference, await loadDictionaryReference(reference, { limits, views, onWarning }));
    }
    return new Sides(flags, dictionaries, onWarning);
  }

  /** The format of an input. `to` is the one that it is converted to, which may claim a dictionary. */
  async formatOf(input: InputHead, to?: Format): Promise<Format> {
    if (this.flags.from !== undefined) return formats.get(this.flags.from);
    const head = await input.head();
    if (head.length === 0)
      throw errors.error('EMPTY_INPUT', 'The input is empty.', { file: input.name, line: 1, column: 1 });
    // Nothing in a fixed-width file shows its format, and its text may well hold commas. Its layout tells.
    const hasLayout = [...this.dictionaries.values()].some(({ format }) => format === 'fixedwidth');
    const encoding = optionOf('encoding', this.flags.in);
    // Decoded, the packed and zoned numbers of EBCDIC records may look like the start of JSON or XML.
    const isRecords = hasLayout && findCharset(encoding ?? sniffEbcdic(head) ?? 'utf-8')?.table?.isEbcdic === true;
    const detected = await formats.detect(head, input.name, isRecords ? 'utf-8' : encoding);
    if (hasLayout && (!detected || (detected.detectLast && to?.dictionary !== 'fixedwidth')))
      return formats.get('fixedwidth');
    // A format of the user's own may read just such a file.
    const mayBeForeign = !detected || detected.detectLast === true || detected.dictionary !== undefined;
    const foreign = mayBeForeign && detected?.dictionary !== 'fixedwidth' && recogniseForeignFile(head);
    if (foreign) throw errors.error('FOREIGN_INPUT', foreign.reason, { file: input.name });
    if (detected) return detected;
    const names = formats.list().flatMap(({ name, reader }) => (reader ? name : []));
    const reason = `Neither the content nor the name of the input shows its format. Name it with --from: ${names.join(', ')}.`;
    throw errors.error('FORMAT_NOT_DETECTED', reason, { file: input.name });
  }

  /** Fails if a dictionary fits none of the formats, so that it is never silently left unused. */
  checkUsed(...used: Format[]): void {
    const kinds = used.map(({ dictionary }) => dictionary ?? '');
    const names = [...new Set(used.map(({ name }) => name))].join(' or ');
    const unused = [...this.dictionaries.values()].find(({ format }) => !kinds.includes(format));
    if (unused)
      throw errors.error(
        'RUN_BAD_DICTIONARY',
        `--dictionary names one of the kind "${unused.format}", which is of no use for ${names}.`,
      );
    if (this.bundled.length > 0 && !kinds.some((kind) => FORMATS_WITH_BUILTIN.includes(kind))) {
      throw errors.error('RUN_BAD_DICTIONARY', `There is no built-in dictionary for ${names}.`);
    }
  }

  /** A side as a template spells it, with file names that start at the working folder. */
  written(format: Format, pairs: readonly Pair[] = []): TemplateSide {
    const fitting = (this.flags.dictionary ?? []).filter((name) =>
      this.bundled.includes(name)
        ? FORMATS_WITH_BUILTIN.includes(format.dictionary ?? '')
        : this.dictionaries.get(name)?.format === format.dictionary,
    );
    const [path, another] = pairs.some(namesDictionary)
      ? pairs.filter(namesDictionary).map(([, name]) => name)
      : fitting;
    if (another !== undefined) {
      throw errors.error(
        'RUN_BAD_DICTIONARY',
        'A template names one dictionary for each side. Pack these into an Ebix archive, and name that.',
      );
    }
    return {
      format: format.name.toUpperCase(),
      parameters: parametersOf(pairs.filter((pair) => !namesDictionary(pair))),
      structureFile: path === undefined ? undefined : { path },
    };
  }

  /** What `loadInput` takes. */
  async input(format: Format): Promise<[TemplateSide, LoadOptions]> {
    const [side, inputParameters, readerOptions] = await this.describe(format, 'reader', this.flags.in);
    return [side, { inputParameters, readerOptions, limits: this.flags.limit, onWarning: this.onWarning }];
  }

  /** What `loadOutput` takes. */
  async output(format: Format): Promise<[TemplateSide, LoadOptions]> {
    const [side, outputParameters, given] = await this.describe(format, 'writer', this.flags.out);
    const isForAckAlone = this.flags.ack !== undefined && format.dictionary !== 'edi';
    const writerOptions = { ...given, ...(await controlNumberOptions(isForAckAlone ? {} : this.flags)) };
    return [side, { outputParameters, writerOptions, limits: this.flags.limit, onWarning: this.onWarning }];
  }

  private get bundled(): string[] {
    return (this.flags.dictionary ?? []).filter((name) => BUNDLED.includes(name) && !this.dictionaries.has(name));
  }

  private async describe(
    format: Format,
    role: 'reader' | 'writer',
    pairs: readonly Pair[] = [],
  ): Promise<[TemplateSide, FormatParameter[], Record<string, unknown>]> {
    const stage = await formats[role](format.name);
    const parameters = parametersOf(pairs.filter((pair) => !namesDictionary(pair)));
    const path = optionOf('dictionary', pairs);
    if (path !== undefined)
      return [{ format: format.name, structureFile: { path, type: 'dictionary' } }, parameters, {}];
    return [{ format: format.name }, parameters, await this.dictionaryOptions(format, stage.options)];
  }

  /** All that `--dictionary` names for a format, as one. */
  async dictionaryOf({ dictionary: kind, preset }: Format): Promise<Dictionary | undefined> {
    const parts = [...this.dictionaries.values()].filter(({ format }) => format === kind);
    if (this.bundled.length > 0 && FORMATS_WITH_BUILTIN.includes(kind ?? '')) {
      const { loadDictionary } = await import('@transloom/dictionary-io');
      const isOverruled = (optionOf('standard', this.flags.in) ?? optionOf('standard', this.flags.out)) !== undefined;
      const standard = isOverruled ? undefined : (preset?.standard as EdiStandard | undefined);
      parts.push(await loadDictionary(this.bundled, { format: kind, standard }));
    }
    return parts.length > 0 ? (await import('@transloom/dictionary-model')).combineDictionaries(parts) : undefined;
  }

  private async dictionaryOptions(format: Format, table: object): Promise<Record<string, unknown>> {
    const dictionary = await this.dictionaryOf(format);
    if (dictionary?.format !== 'xml') return dictionary ? { dictionary } : {};
    const { xmlDictionaryStructure } = await import('@transloom/dictionary-model');
    return 'structure' in table ? { structure: xmlDictionaryStructure(dictionary) } : {};
  }
}
