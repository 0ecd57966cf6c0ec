import { ListSize } from '@transloom/stream-core/internal';
import { ENVELOPES, isTag, partName, PAYLOAD_POSITIONS } from '@transloom/syntax-edi';

// Real documents use a few thousand names. A hostile one must not fill memory with them.
const MOST_CACHED_NAMES = 50_000;
const MOST_CACHED_POSITION = 200;
const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;
const HASH_FACTOR = 0x9e3779b1;

const SERVICE_TAGS = new Set([
  ...[...ENVELOPES.x12, ...ENVELOPES.edifact].flatMap(({ header, trailer }) => [header, trailer]),
  ...PAYLOAD_POSITIONS.keys(),
]);

/** The engine's one copy of a string, which compares and hashes faster downstream. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

/** The name of a segment or element, with the names of its parts made once. */
export class Name {
  /** Whether a segment of this name may be part of an envelope, or hold a payload. */
  readonly isService: boolean;
  /** For the nodes of its parts. */
  readonly size = new ListSize();
  private readonly parts: (Name | undefined)[] = [];

  constructor(
    readonly text: string,
    private readonly prefix: string,
    private readonly budget: { left: number },
  ) {
    this.isService = SERVICE_TAGS.has(text);
  }

  part(position: number): Name {
    return this.parts[position] ?? this.createPart(position);
  }

  private createPart(position: number): Name {
    const text = partName(this.prefix, position);
    const cached = position <= MOST_CACHED_POSITION && this.budget.left-- > 0;
    const part = new Name(cached ? interned(text) : text, `${text}_`, this.budget);
    if (cached) this.parts[position] = part;
    return part;
  }
}

/** The names of segments. */
export class TagNames {
  private static latest = new TagNames();

  /** Runs share their names, because making them takes longer than reading a small document. */
  static shared(): TagNames {
    if (TagNames.latest.budget.left <= 0) TagNames.latest = new TagNames();
    return TagNames.latest;
  }

  private readonly byTag = new Map<string, Name>();
  /** A small cache that needs no string: the packed bytes of a tag, and its name. */
  private readonly keys = new Int32Array(SLOTS);
  private readonly cached = new Array<Name | undefined>(SLOTS).fill(undefined);
  /** Behind that cache, for the tags that share a slot. */
  private readonly byKey = new Map<number, Name>();
  private readonly budget = { left: MOST_CACHED_NAMES };

  /** The name for a text, if it is a tag. */
  named(tag: string): Name | undefined {
    let name = this.byTag.get(tag);
    if (!name && isTag(tag)) this.byTag.set(tag, (name = new Name(interned(tag), tag, this.budget)));
    return name;
  }

  /** The name for some bytes, if they are a tag. */
  find(bytes: Uint8Array, start: number, length: number): Name | undefined {
    if (length !== 2 && length !== 3) return undefined;
    const third = length === 3 ? (bytes[start + 2] ?? 0) : 0;
    const key = (length << 24) | ((bytes[start] ?? 0) << 16) | ((bytes[start + 1] ?? 0) << 8) | third;
    const slot = Math.imul(key, HASH_FACTOR) >>> (32 - SLOT_BITS);
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      this.cached[slot] = this.byKey.get(key) ?? this.unpack(key, length);
    }
    return this.cached[slot];
  }

  private unpack(key: number, length: number): Name | undefined {
    const name = this.named(String.fromCharCode((key >> 16) & 0xff, (key >> 8) & 0xff, key & 0xff).slice(0, length));
    if (name) this.byKey.set(key, name);
    return name;
  }
}
