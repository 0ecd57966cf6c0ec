import { isTag, partName } from '@transloom/syntax-edi';

// Real documents use a few thousand names. A hostile one must not fill memory with them.
const MOST_CACHED_NAMES = 50_000;
const MOST_CACHED_POSITION = 200;

/** The engine's one copy of a string, which compares and hashes faster downstream. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

/** The name of a segment or element, with the names of its parts made once. */
export class Name {
  private readonly parts: (Name | undefined)[] = [];

  constructor(
    readonly text: string,
    private readonly prefix: string,
    private readonly budget: { left: number },
  ) {}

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

/** Finds a segment's name without cutting its tag out of the text. */
export class TagNames {
  private readonly known = new Map<number, Name>();
  private readonly budget = { left: MOST_CACHED_NAMES };

  /** The name for the two or three characters at `start`, if they are a tag. */
  find(text: string, start: number, length: number): Name | undefined {
    const first = text.charCodeAt(start);
    const second = text.charCodeAt(start + 1);
    const third = length === 3 ? text.charCodeAt(start + 2) : 0;
    if ((first | second | third) > 0x7f) return undefined;
    const key = (length << 21) | (first << 14) | (second << 7) | third;
    return this.known.get(key) ?? this.create(key, text.slice(start, start + length));
  }

  private create(key: number, tag: string): Name | undefined {
    if (!isTag(tag)) return undefined;
    const name = new Name(interned(tag), tag, this.budget);
    this.known.set(key, name);
    return name;
  }
}
