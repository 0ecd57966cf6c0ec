import type { EdiCheck, EdiDictionary, EdiHeader, EdiStandard } from '@transloom/dictionary-model';
import { combineDictionaries, expectDictionary, selectHeader, selectTransactionSet } from '@transloom/dictionary-model';
import type { Diagnostic } from '@transloom/stream-core';
import { rememberedAWhile } from '@transloom/stream-core/internal';
import { compileLayout, type Layout } from './scope.js';

/** The layout for one type and version. */
export interface Choice {
  layout: Layout;
  /** Set when its version is only a near one. */
  warning: Diagnostic | undefined;
  /** The layouts that take its place when BHT02 has one of these values. */
  byPurpose: ReadonlyMap<string, Layout>;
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
    return rememberedAWhile(this.choices, `${standard} ${type} ${version}`, () => {
      const choice = selectTransactionSet(this.dictionary, { standard, type, version });
      if (!choice) return undefined;
      const others = (choice.otherPurposes ?? []).flatMap((purpose) => {
        const other = selectTransactionSet(this.dictionary, { standard, type, version, purpose });
        return other ? [{ purpose, set: other.transactionSet }] : [];
      });
      const floatingNotes = this.ignoreNte && standard === 'x12';
      return {
        layout: compileLayout(
          choice.transactionSet,
          floatingNotes,
          others.map(({ set }) => set),
        ),
        warning: choice.warning,
        byPurpose: new Map(others.map(({ purpose, set }) => [purpose, compileLayout(set, floatingNotes)])),
      };
    });
  }

  /** Whether any layout asks for a check, which then holds for the envelopes too. */
  asksFor(check: EdiCheck): boolean {
    return this.dictionary.transactionSets.some(({ checks }) => checks?.includes(check));
  }

  header(standard: EdiStandard, version: string | undefined): EdiHeader | undefined {
    return rememberedAWhile(this.headers, `${standard} ${version ?? ''}`, () =>
      selectHeader(this.dictionary, standard, version),
    );
  }
}
