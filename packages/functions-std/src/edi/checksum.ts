import { attributeOf, type TreeNode } from '@transloom/stream-core';
import { MESSAGE_HEADERS, SegmentObserver } from './segment-observer.js';

/** 0x8005, with its bits in reverse order. */
const POLYNOMIAL = 0xa001;
const POSITIONS = /^(\d{2,3})(?:_(\d{2,3}))?$/;

/** Continues a CRC-16/ARC over the UTF-8 bytes of a text. */
export function crc16(text: string, start = 0): number {
  let crc = start;
  for (const byte of Buffer.from(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ POLYNOMIAL : crc >>> 1;
  }
  return crc;
}

function joined(values: readonly (string | undefined)[], delimiter: string): string {
  return values.slice(0, values.findLastIndex(Boolean) + 1).join(delimiter);
}

/** The checksum of the X12 segments that a mapper has finished since its last ST. */
export class TransactionChecksum extends SegmentObserver {
  value = 0;
  private readonly delimiters = [{ element: '*', component: ':', segment: '~' }];
  private tag = '';
  /** By position, each element's components. */
  private elements: (string[] | undefined)[] = [];
  private position: [element: number, component: number] = [0, 0];

  protected openContainer(node: TreeNode): void {
    const { element = '', component = '', segment = '' } = this.delimiters.at(-1) ?? {};
    this.delimiters.push({
      element: attributeOf(node, 'elementDelimiter') ?? element,
      component: attributeOf(node, 'componentDelimiter') ?? component,
      segment: attributeOf(node, 'segmentDelimiter') ?? segment,
    });
  }

  protected closeContainer(): void {
    this.delimiters.pop();
  }

  protected startSegment(tag: string): void {
    if (MESSAGE_HEADERS.has(tag)) this.value = 0;
    this.tag = tag;
    this.elements = [[tag]];
  }

  protected override readPart({ name, kind, text = '' }: TreeNode): void {
    if (!kind) {
      const [, element, component = '1'] = POSITIONS.exec(name.slice(this.tag.length)) ?? [];
      this.position = [Number(element ?? 0), Number(component) - 1];
    }
    const [element, component] = this.position;
    if (element === 0) return;
    const components = (this.elements[element] ??= []);
    components[component] = (components[component] ?? '') + text;
  }

  protected override endSegment(): void {
    const { element = '', component = '', segment = '' } = this.delimiters.at(-1) ?? {};
    const texts = this.elements.map((components = []) => joined(components, component));
    this.value = crc16(joined(texts, element) + segment, this.value);
  }
}
