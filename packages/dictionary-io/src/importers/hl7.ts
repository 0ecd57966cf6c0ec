import { createRequire } from 'node:module';
import { join } from 'node:path';
import type {
  EdiDefinitions,
  EdiDictionary,
  EdiElement,
  EdiNode,
  EdiType,
  MaxCount,
} from '@transloom/dictionary-model';
import { didYouMean, quote } from '@transloom/stream-core';
import { compact, FirstTimes } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { unlessEmpty } from './shared.js';

interface Field {
  datatype: string;
  desc: string;
  /** 1 is optional, 2 required, 3 conditional. */
  opt: number;
  /** 0 is unbounded, here and in `max`. */
  rep: number;
  len?: number;
}

interface Part {
  name: string | null;
  desc?: string;
  min: number;
  max: number;
  children?: Part[];
  /** Alternatives. */
  compounds?: Part[];
}

/** One version, as the package hl7-dictionary has it. */
interface Hl7Version {
  messages: Record<string, { desc: string; segments: { segments: Part[] } }>;
  segments: Record<string, { desc: string; fields: Field[] } | undefined>;
  fields: Record<string, { subfields: Field[] } | undefined>;
}

const VERSIONS = ['2.1', '2.2', '2.3', '2.3.1', '2.4', '2.5', '2.5.1', '2.6', '2.7', '2.7.1'];
const TYPES: Partial<Record<string, EdiType>> = { NM: 'R', SI: 'R', DT: 'DT', DTM: 'DTM', ID: 'ID', IS: 'ID' };
const VARYING_TYPES = new Set(['VARIES', 'CM']);
/** From here on, a length is HL7's way to say "very long". */
const NO_LENGTH = 65_535;

function loadVersion(version: string): Hl7Version {
  if (!VERSIONS.includes(version)) {
    const reason = `Expected an HL7 version (${VERSIONS.join(', ')}), found ${quote(version)}.`;
    throw errors.error('DICTIONARY_NOT_FOUND', reason);
  }
  // A global install of the command line does not see the project's packages by itself.
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(from)(`hl7-dictionary/lib/${version}/index.js`) as Hl7Version;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw errors.error('DICTIONARY_PEER_MISSING', 'HL7 definitions need an optional package: npm install hl7-dictionary');
}

function maxOf(count: number): MaxCount | undefined {
  if (count === 0) return 'unbounded';
  return count > 1 ? count : undefined;
}

/** Turns one version's messages into layouts, and defines each segment and data type at its first use. */
class VersionReader {
  private readonly defined = new FirstTimes();

  constructor(
    private readonly version: string,
    private readonly data: Hl7Version,
    private readonly definitions: Required<Pick<EdiDefinitions, 'segments' | 'elements'>>,
  ) {}

  layout(parts: readonly Part[]): EdiNode[] {
    return parts.flatMap(({ name, desc, min, max, children, compounds }, sequence): EdiNode[] => {
      // The model has no choice, so alternatives are optional neighbours in any order.
      const choices = compounds?.map((choice) => ({ ...choice, min: 0, max: max === 1 ? choice.max : max }));
      if (choices) return this.layout(choices).map((node) => ({ ...node, sequence }));
      if (name === null) return [];
      const shared = { id: name, name: desc, usage: min > 0 ? ('required' as const) : undefined, max: maxOf(max) };
      if (!children)
        return /^\w{3}$/.test(name) ? [compact({ kind: 'segment', ...shared, ref: this.segment(name) })] : [];
      const inner = this.layout(children);
      return inner.length > 0 ? [compact({ kind: 'loop', ...shared, children: inner })] : [];
    });
  }

  private segment(id: string): string | undefined {
    const segment = this.data.segments[id];
    if (!segment) return undefined;
    const key = `${this.version}/${id}`;
    if (this.defined.isNew(key)) {
      // HL7 tells a receiver to ignore the fields and components that it does not know.
      const elements = this.fields(segment.fields, 1);
      this.definitions.segments.push({ kind: 'segment', key, id, name: segment.desc, open: true, elements });
    }
    return key;
  }

  private fields(fields: readonly Field[], level: number): EdiElement[] {
    return fields.map(({ datatype, desc, opt, rep, len = 0 }, index) => {
      const subfields = unlessEmpty(this.data.fields[datatype]?.subfields ?? []);
      const isPlain = !subfields && !VARYING_TYPES.has(datatype);
      const usage = opt === 3 ? 'conditional' : undefined;
      return compact({
        position: index + 1,
        id: datatype,
        name: desc,
        usage: opt === 2 ? 'required' : usage,
        max: level === 1 ? maxOf(rep) : undefined,
        ref: subfields && level < 3 ? this.composite(datatype, subfields, level) : undefined,
        type: isPlain ? (TYPES[datatype] ?? 'AN') : undefined,
        maxLength: isPlain && len > 0 && len < NO_LENGTH ? len : undefined,
        open: VARYING_TYPES.has(datatype) || undefined,
      });
    });
  }

  private composite(type: string, subfields: readonly Field[], level: number): string {
    const key = `${this.version}/${level === 1 ? 'field' : 'component'}/${type}`;
    if (this.defined.isNew(key))
      this.definitions.elements.push({ key, open: true, components: this.fields(subfields, level + 1) });
    return key;
  }
}

/** HL7 layouts from the optional package hl7-dictionary: every version or one, and every message or some. */
export function importHl7(onlyVersion?: string, types?: readonly string[]): EdiDictionary {
  const definitions = { segments: [], elements: [] };
  const transactionSets = (onlyVersion === undefined ? VERSIONS : [onlyVersion]).flatMap((version) => {
    const data = loadVersion(version);
    const reader = new VersionReader(version, data, definitions);
    const messages = new Map(Object.entries(data.messages));
    return (types ?? [...messages.keys()]).map((id) => {
      const message = messages.get(id);
      if (!message) {
        const reason = `HL7 ${version} has no message ${quote(id)}.${didYouMean(id, messages.keys())}`;
        throw errors.error('DICTIONARY_NOT_FOUND', reason);
      }
      return {
        standard: 'hl7' as const,
        id,
        version,
        name: message.desc,
        children: reader.layout(message.segments.segments),
      };
    });
  });
  return { format: 'edi', transactionSets, definitions };
}
