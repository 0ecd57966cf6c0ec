import type { EdiDictionary, EdiHeader, EdiStandard } from '@transloom/dictionary-model';
import { combineDictionaries, expectDictionary, selectHeader, selectTransactionSet } from '@transloom/dictionary-model';
import type { Diagnostic } from '@transloom/stream-core';
import { compileLayout, type Layout } from './scope.js';

/** The layout for one type and version. */
export interface Choice {
  layout: Layout;
  /** Set when its version is only a near one. */
  warning: Diagnostic | undefined;
}

// Types and versions come from the input, which may invent any number of them.
const MOST_REMEMBERED = 256;

function remember<Value>(known: Map<string, Value>, key: string, find: () => Value): Value | undefined {
  if (!known.has(key)) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, find());
  }
  return known.get(key);
}

/** Checks an option that holds one EDI dictionary or several, and gives them as one. */
export function oneDictionary(given: unknown): EdiDictionary {
  const parts: unknown[] = Array.isArray(given) ? given : [given];
  const checked = parts.map((part) => expectDictionary(part, 'edi'));
  return expectDictionary(checked.length === 1 ? checked[0] : combineDictionaries(checked), 'edi');
}

/** A dictionary's layouts, each compiled when it is first needed. Many runs can share them. */
export class Layouts {
  private readonly choices = new Map<string, Choice | undefined>();
  private readonly headers = new Map<string, EdiHeader | undefined>();

  constructor(
    private readonly dictionary: EdiDictionary,
    private readonly ignoreNte: boolean,
  ) {}

  find(standard: EdiStandard, type: string, version: string): Choice | undefined {
    return remember(this.choices, `${standard} ${type} ${version}`, () => {
      const choice = selectTransactionSet(this.dictionary, { standard, type, version });
      return (
        choice && {
          layout: compileLayout(choice.transactionSet, this.ignoreNte && standard === 'x12'),
          warning: choice.warning,
        }
      );
    });
  }

  header(standard: EdiStandard, version: string | undefined): EdiHeader | undefined {
    return remember(this.headers, `${standard} ${version ?? ''}`, () =>
      selectHeader(this.dictionary, standard, version),
    );
  }
}
