import type { EdiLoop, EdiNode, EdiStandard } from '@transloom/dictionary-model';
import { maxOf, mayRepeat, nodeName, triggersOf } from '@transloom/dictionary-model';
import { remembered } from '@transloom/stream-core/internal';
import { ENVELOPES, MESSAGE } from '@transloom/syntax-edi';
import { kindsOf, segmentParts } from './edi-parts.js';
import { type DataTypes, dataTypesIn } from './hl7-types.js';
import { keyFrom, uniqueKeys } from './keys.js';
import { once, Shape, type Slot, slotOf } from './shape.js';

const isLevel = (node: EdiNode | undefined): boolean => node?.kind === 'loop' && node.hierarchical === true;

/** Makes the shapes of one resolved layout. */
class LoopShapes {
  private readonly shapes = new Map<EdiLoop, Shape>();

  constructor(
    private readonly standard: EdiStandard,
    private readonly types: DataTypes | undefined,
  ) {}

  /** `levels` are the loops that a recursive loop holds after its own children. */
  shape(own: readonly EdiNode[], levels: readonly EdiNode[] = []): Shape {
    const { standard } = this;
    const nodes = [...own, ...levels];
    const keys = uniqueKeys(
      nodes.map((node) => ({ stated: node.property, derive: () => keyFrom(node.name, nodeName(node)) })),
    );
    let rank = 0;
    const slots = nodes.map((node, index): Slot => {
      const before = nodes[index - 1];
      const isAnyOrder = node.sequence !== undefined && node.sequence === before?.sequence;
      if (!isAnyOrder && !(isLevel(node) && isLevel(before))) rank = index;
      const isNested = index >= own.length;
      const repeats = isNested || mayRepeat(node);
      const triggers = node.kind === 'loop' ? triggersOf(node, standard) : [node];
      const [trigger, another] = triggers;
      return slotOf({
        key: keys[index] ?? node.id,
        name: nodeName(node),
        index,
        rank,
        repeats,
        max: isNested ? Infinity : maxOf(node),
        required: !isNested && node.usage === 'required',
        title: node.name ?? node.description,
        triggers,
        kinds: repeats && trigger && !another ? kindsOf(trigger) : undefined,
        ...(node.kind === 'loop'
          ? { shape: once(() => this.loop(node, isNested ? levels : own)) }
          : { parts: once(() => segmentParts(node, standard, this.types)) }),
      });
    });
    return new Shape(slots);
  }

  private loop(loop: EdiLoop, siblings: readonly EdiNode[]): Shape {
    const levels = loop.recursive ? siblings.filter(isLevel) : [];
    return remembered(this.shapes, loop, () => this.shape(loop.children ?? [], levels));
  }
}

/** The shape of a message with these children. Its first and last segments are there even if they are not listed. */
export function messageShape(standard: EdiStandard, children: readonly EdiNode[]): Shape {
  const { header, trailer } = standard === 'hl7' ? { header: 'MSH', trailer: undefined } : ENVELOPES[standard][MESSAGE];
  const boundary = (id: string | undefined, property: string): EdiNode[] =>
    id === undefined || children.some((node) => node.kind === 'segment' && node.id === id)
      ? []
      : [{ kind: 'segment', id, property, usage: 'required' }];
  return new LoopShapes(standard, standard === 'hl7' ? dataTypesIn(children) : undefined).shape([
    ...boundary(header, 'header'),
    ...children,
    ...boundary(trailer, 'trailer'),
  ]);
}
