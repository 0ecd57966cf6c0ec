import { TransloomError } from '@transloom/stream-core';
import { isNumber } from '@transloom/stream-core/internal';
import { addNumbers } from '../../numbers/arithmetic.js';
import type { Join } from '../../plan/join.js';
import { packText } from '../../spill/packing.js';
import { doubtNumber } from '../evaluating/compare.js';
import type { NodePointer } from '../state/node-pointer.js';
import { predicateScope, type Scope } from '../state/scope.js';
import type { Compiled } from '../state/suspension.js';

/** An index that can do without some of a join's equalities. The list is a new one whenever it changes. */
export interface Narrowable {
  readonly dropped: readonly number[];
  restart(dropped: readonly number[]): void;
}

/** One side of a join's equalities, as one text. */
export class JoinSide {
  private readonly parts: { value: Compiled<string>; byNumber: boolean }[];
  private readonly isGuarded: boolean;

  constructor(
    { equalities, after }: Join,
    side: 'key' | 'probe',
    pointer: NodePointer,
    private readonly scope: Scope,
  ) {
    this.parts = equalities.map((equality) => ({
      value: scope.compiler.text(equality[side], predicateScope(scope, pointer)),
      byNumber: equality.byNumber,
    }));
    this.isGuarded = after.length > 0;
  }

  abandon(): void {
    for (const { value } of this.parts) value.evaluation.stamp++;
  }

  /**
   * The text of the parts that an index uses. A part may fail where the other predicates would have kept a scan from
   * evaluating it. The index then does without that part, and there is no result.
   */
  evaluate(index: Narrowable): string | undefined {
    const { dropped } = index;
    let text: string | undefined;
    for (let at = 0, part; (part = this.parts[at]); at++) {
      if (dropped.length > 0 && dropped.includes(at)) continue;
      try {
        const value = part.value.evaluate();
        const plain = part.byNumber ? this.asNumber(this.scope.run.numbers.plain(value)) : value;
        text = text === undefined ? plain : packText(text) + plain;
      } catch (error) {
        if (!this.isGuarded || !(error instanceof TransloomError)) throw error;
        this.abandon();
        index.restart([...dropped, at]);
        return undefined;
      }
    }
    return text ?? '';
  }

  private asNumber(value: string): string {
    if (isNumber(value)) return addNumbers(value, '0');
    doubtNumber(value, this.scope);
    return value;
  }
}
