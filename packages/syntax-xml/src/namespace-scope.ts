import { XML_NAMESPACE } from '@transloom/stream-core/internal';
import { XMLNS_NAMESPACE } from './vocabulary.js';

/** Whether XML allows a prefix to stand for a URI. */
export function mayBind(prefix: string, uri: string): boolean {
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE) return false;
  return (prefix === 'xml') === (uri === XML_NAMESPACE) && (uri !== '' || prefix === '');
}

/** The prefixes in force at one place in a document. */
export class NamespaceScope {
  /** The URI of names without a prefix, if there is one. */
  defaultUri: string | undefined;
  /** Counts the changes, so that an answer can be kept until the next. */
  changes = 0;
  private readonly uris = new Map([['xml', XML_NAMESPACE]]);
  private readonly shadowed: { prefix: string; uri: string | undefined; depth: number }[] = [];
  private deepest = -1;

  uriOf(prefix: string): string | undefined {
    return prefix === '' ? this.defaultUri : this.uris.get(prefix);
  }

  /** A prefix other than the empty one that stands for the URI. */
  prefixOf(uri: string): string | undefined {
    for (const [prefix, bound] of this.uris) if (bound === uri) return prefix;
    return undefined;
  }

  /** Binds a prefix on the element at `depth`. */
  bind(prefix: string, uri: string, depth: number): void {
    this.shadowed.push({ prefix, uri: this.uriOf(prefix), depth });
    this.deepest = depth;
    this.set(prefix, uri === '' ? undefined : uri);
  }

  /** Forgets what the element at `depth` bound. */
  leave(depth: number): void {
    while (this.deepest >= depth) {
      const last = this.shadowed.pop();
      if (last) this.set(last.prefix, last.uri);
      this.deepest = this.shadowed.at(-1)?.depth ?? -1;
    }
  }

  private set(prefix: string, uri: string | undefined): void {
    this.changes++;
    if (prefix === '') this.defaultUri = uri;
    else if (uri === undefined) this.uris.delete(prefix);
    else this.uris.set(prefix, uri);
  }
}
