import type {
  EdiDictionary,
  EdiNode,
  EdiStandard,
  TransactionQuery,
  TransactionSet,
} from '@transloom/dictionary-model';
import { resolveTransactionSet, selectHeader, selectTransactionSet } from '@transloom/dictionary-model';
import { remembered, rememberedAWhile } from '@transloom/stream-core/internal';
import { ENVELOPES, MESSAGE } from '@transloom/syntax-edi';
import { messageShape } from './edi-loops.js';
import { segmentParts } from './edi-parts.js';
import { once, Shape, type Slot, slotOf } from './shape.js';

/** The layout of a message, with its keys. */
export interface MessageLayout {
  /** Resolved. */
  readonly set: TransactionSet;
  readonly shape: Shape;
  /** The layout has rivals, among which BHT02 chooses. */
  readonly dependsOnPurpose: boolean;
}

type Wish = Omit<Parameters<typeof slotOf>[0], 'index'>;

const shapeOf = (...wishes: Wish[]): Shape => new Shape(wishes.map((wish, index) => slotOf({ ...wish, index })));

/** The name of a message's node. */
export const messageName = (standard: EdiStandard): string =>
  standard === 'hl7' ? 'Message' : ENVELOPES[standard][MESSAGE].container;

/** The names that pick the messages of a layout. */
export const typesOf = ({ id, label = id, aliases = [] }: TransactionSet): string[] => [id, label, ...aliases];

/** Some layouts under each name that picks them. */
export function setsByType(sets: readonly TransactionSet[]): Map<string, TransactionSet[]> {
  const byType = new Map<string, TransactionSet[]>();
  for (const set of sets) for (const type of new Set(typesOf(set))) remembered(byType, type, () => []).push(set);
  return byType;
}

/** The shapes of one EDI dictionary, each made when it is first needed. */
export class EdiForm {
  private static readonly forms = new WeakMap<EdiDictionary, EdiForm>();
  private readonly layouts = new Map<string, MessageLayout | undefined>();
  private readonly shapes = new Map<string, Shape>();
  private readonly listed = new Map<TransactionSet, Shape>();
  private byType: Map<string, TransactionSet[]> | undefined;

  private constructor(readonly dictionary: EdiDictionary) {}

  /** Runs share the form of a dictionary. */
  static of(dictionary: EdiDictionary): EdiForm {
    return remembered(EdiForm.forms, dictionary, () => new EdiForm(dictionary));
  }

  layout(query: TransactionQuery): MessageLayout | undefined {
    const { standard, type, version = '', purpose = '' } = query;
    return rememberedAWhile(this.layouts, `${standard} ${type} ${version} ${purpose}`, () => {
      const choice = selectTransactionSet(this.dictionary, query);
      if (!choice) return undefined;
      const set = choice.transactionSet;
      return { set, shape: messageShape(standard, set.children), dependsOnPurpose: Boolean(choice.otherPurposes) };
    });
  }

  /** The keys of one of the dictionary's own layouts. */
  shapeOf(set: TransactionSet): Shape {
    const children = (): EdiNode[] => resolveTransactionSet(this.dictionary, set).children;
    return remembered(this.listed, set, () => messageShape(set.standard, children()));
  }

  /** The layouts that a name picks. A dictionary may have thousands, and is asked for each message. */
  setsNamed(name: string): TransactionSet[] {
    return (this.byType ??= setsByType(this.dictionary.transactionSets)).get(name) ?? [];
  }

  /** A message that has no layout. */
  flatMessage(standard: EdiStandard): Shape {
    return rememberedAWhile(this.shapes, `flat ${standard}`, () => messageShape(standard, []));
  }

  root(standard: EdiStandard): Shape {
    return rememberedAWhile(this.shapes, standard, () => {
      if (standard !== 'hl7') {
        const shape = (): Shape => this.interchange(standard, undefined);
        return shapeOf({ key: 'interchanges', name: 'Interchange', repeats: true, role: 'interchange', shape });
      }
      const segment = this.envelopeSegments(standard, undefined);
      const batch = (key: string, tag: string): Wish => ({ ...segment(key, tag), repeats: true });
      return shapeOf(
        batch('fileHeaders', 'FHS'),
        batch('batchHeaders', 'BHS'),
        this.messages(standard),
        batch('batchTrailers', 'BTS'),
        batch('fileTrailers', 'FTS'),
      );
    });
  }

  /** `version` is ISA12, or the syntax version of the UNB. */
  interchange(standard: 'x12' | 'edifact', version: string | undefined): Shape {
    return rememberedAWhile(this.shapes, `${standard} ${version ?? ''}`, () => {
      const segment = this.envelopeSegments(standard, version);
      const [outer, inner] = ENVELOPES[standard];
      const group = shapeOf(
        segment('header', inner.header),
        this.messages(standard),
        segment('trailer', inner.trailer),
      );
      return shapeOf(
        segment('header', outer.header),
        ...(standard === 'x12' ? [{ ...segment('acknowledgements', 'TA1'), repeats: true }] : []),
        { key: 'groups', name: inner.container, repeats: true, role: 'group', shape: () => group },
        segment('trailer', outer.trailer),
      );
    });
  }

  private messages(standard: EdiStandard): Wish {
    const shape: Slot['shape'] = () => this.flatMessage(standard);
    return { key: 'messages', name: messageName(standard), repeats: true, role: 'message', shape };
  }

  private envelopeSegments(standard: EdiStandard, version: string | undefined): (key: string, tag: string) => Wish {
    const header = selectHeader(this.dictionary, standard, version) ?? selectHeader(this.dictionary, standard);
    return (key, id) => {
      const segment = header?.segments.find((each) => each.id === id);
      return { key, name: id, title: segment?.name, parts: once(() => segmentParts(segment ?? { id }, standard)) };
    };
  }
}
