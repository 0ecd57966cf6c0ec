import { textLiteral } from '@transloom/mapping-core';
import { textOf, type TreeNode } from '@transloom/stream-core';
import type { InputFacts } from '../input-facts.js';
import type { StructureNode } from '../protocol.js';
import {
  documentLayout,
  elementFacts,
  isEdiNode,
  isLoop,
  type Kind,
  kindsOf,
  type Layout,
  layoutsOf,
  loopsAtSeveralLevels,
  textAt,
} from './edi-layouts.js';

const COLUMN_LENGTH = 200;
const EXAMPLE_LENGTH = 200;

/** The sample's nodes at one place of the tree. */
interface Sighting {
  all: TreeNode[];
  /** The one whose values are shown. */
  shown?: TreeNode;
  /** The one in each of the first instances of the nearest list. */
  column: (TreeNode | undefined)[];
}

interface Visit {
  layouts: readonly Layout[];
  parent: Sighting;
  /** The parent is a segment or a composite, whose shown values all belong together. */
  isInSegment: boolean;
  /** It is in a variant, which needs nodes of its own. */
  isCopy: boolean;
}

const NOWHERE: Sighting = { all: [], column: [] };

function membersOf(parent: TreeNode | undefined, { name, attribute }: StructureNode): TreeNode[] {
  if (attribute)
    return parent?.attributes?.flatMap((each) => (each.name === name ? { name, text: each.value } : [])) ?? [];
  // Plain text in an EDI composite is its first component.
  if (parent?.text && name === `${parent.name}_01`) return [{ name, text: parent.text }];
  return parent?.children?.filter((child) => child.name === name && !child.kind) ?? [];
}

function numbered(column: Sighting['column']): number[] {
  const numbers = new Map<string, number>();
  return column.map((node) => {
    const text = node ? textOf(node) : '';
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) ?? 0;
  });
}

/** The loops that rows are made of. A dictionary lets nearly every loop repeat, so only its name can tell. */
const RECORD_LOOP = /\b(line|item|claim|member|observation|result|remittance|invoice|order)s?\b/i;

/** The fields that say what an IDoc segment is about. */
const IDOC_QUALIFIERS = ['QUALF', 'PARVW', 'IDDAT'];

/** Looping over a detail by mistake would drop the rows that lack it, so what is in doubt is no record. */
function isRecord(node: StructureNode, [layout]: readonly Layout[], [first]: readonly TreeNode[]): boolean {
  if (node.anyDepth) return true;
  if (!node.repeats || node.children.length === 0 || (node.qualifier && !node.several)) return false;
  if (!layout) {
    // In EDI without a dictionary, a segment is known by the names of its elements.
    const isSegment = first?.children?.some(({ name }) => IDOC_QUALIFIERS.includes(name) || name === `${node.name}01`);
    return !isSegment && (node.several === true || !node.lacking);
  }
  if (!isLoop(layout)) return false;
  const [subject = ''] = (layout.name ?? '').split(/ (?:of|for|on|in|to) /);
  return layout.hierarchical === true || !node.name.startsWith('Loop_') || RECORD_LOOP.test(subject);
}

function idocKinds(instances: readonly TreeNode[]): Kind[] {
  const field = IDOC_QUALIFIERS.find((name) => textAt(instances[0], name));
  if (field === undefined) return [];
  return [...new Set(instances.flatMap((each) => textAt(each, field) ?? []))].map((code) => ({
    code,
    predicate: `${field} == ${textLiteral(code)}`,
    layouts: [],
    has: (node) => textAt(node, field) === code,
  }));
}

/** Adds the facts to a list of nodes, and the nodes of the variants at its end. */
class Describer {
  private readonly plain: readonly StructureNode[];
  /** The nodes that the sample lacks are shared between places, and described once. */
  private readonly unsampled = new Map<number, number>();
  private readonly deepLoops: ReadonlySet<string>;

  constructor(
    private readonly nodes: StructureNode[],
    layouts: readonly Layout[],
  ) {
    this.plain = nodes.map((node) => ({ ...node }));
    this.deepLoops = new Set(loopsAtSeveralLevels(layouts));
  }

  /** Returns the index of the described node. */
  describe(index: number, visit: Visit): number {
    const plain = this.plain[index];
    if (!plain || (!plain.inSample && visit.layouts.length === 0)) return index;
    const isBlank = !plain.inSample || (visit.isCopy && visit.parent.all.length === 0);
    const known = isBlank ? this.unsampled.get(index) : undefined;
    if (known !== undefined) return known;
    const at = visit.isCopy && plain.inSample ? this.nodes.push({ ...plain }) - 1 : index;
    if (isBlank) this.unsampled.set(index, at);
    const node = this.nodes[at] ?? plain;
    const seen = this.fill(node, plain, visit, (parent) => membersOf(parent, plain));
    const kinds = node.repeats ? [...kindsOf(visit.layouts, seen.all), ...idocKinds(seen.all)] : [];
    const variants = kinds.map(({ code, predicate, title, layouts, has }) => {
      const variant = { ...plain, description: title ?? node.description, qualifier: { code, predicate } };
      const added = this.nodes.push(variant) - 1;
      this.fill(variant, plain, { ...visit, layouts, isCopy: true }, (parent) => membersOf(parent, plain).filter(has));
      variant.repeats = variant.several === true || node.anyDepth === 'levels';
      return added;
    });
    if (variants.length > 0) node.variants = variants;
    return at;
  }

  private fill(
    node: StructureNode,
    plain: StructureNode,
    visit: Visit,
    pick: (parent?: TreeNode) => TreeNode[],
  ): Sighting {
    const { layouts, parent, isInSegment, isCopy } = visit;
    const byParent = parent.all.map(pick);
    const all = byParent.flat();
    const [beside] = pick(parent.shown);
    const isValue = isInSegment || plain.children.length === 0;
    const shown = beside ?? (isValue ? undefined : all[0]);
    const [layout] = layouts;
    const isLevels = isLoop(layout) && layout.recursive;
    const example = [shown, ...all.slice(0, COLUMN_LENGTH)]
      .map((each) => each && textOf(each))
      .find((text) => text?.trim());
    if (isCopy) node.inSample = all.length > 0 || undefined;
    node.example = example?.slice(0, EXAMPLE_LENGTH) ?? (isCopy ? undefined : plain.example);
    if (isCopy && layout && !isEdiNode(layout)) node.description = layout.name ?? node.description;
    node.description ??= layout?.name;
    Object.assign(node, {
      ...elementFacts(layouts, node.example),
      isElsewhere: (node.inSample && node.example !== undefined && !(shown && textOf(shown).trim())) || undefined,
      several: byParent.some(({ length }) => length > 1) || undefined,
      lacking: byParent.filter(({ length }) => length === 0).length || undefined,
      anyDepth: this.deepLoops.has(node.name) ? (isLevels ? 'levels' : 'places') : undefined,
    } satisfies InputFacts);

    const seen: Sighting = { all, shown, column: [] };
    node.isRecord = isRecord(node, layouts, all) || undefined;
    seen.column =
      node.isRecord || node.several ? all.slice(0, COLUMN_LENGTH) : parent.column.map((each) => pick(each)[0]);
    if (node.example !== undefined && seen.column.length > 1) node.column = numbered(seen.column);
    const inner = {
      parent: all.length > 0 ? seen : NOWHERE,
      isInSegment: isInSegment || (layout !== undefined && isEdiNode(layout) && layout.kind === 'segment'),
      isCopy,
    };
    node.children = plain.children.map((child) =>
      this.describe(child, { ...inner, layouts: layoutsOf(this.plain[child]?.name ?? '', node.name, layouts) }),
    );
    return seen;
  }
}

/** Tells each node what the sample's tree and an EDI dictionary say about it. */
export function addFacts(nodes: StructureNode[], sample: TreeNode | undefined, dictionary: unknown): void {
  const layouts = documentLayout(dictionary, nodes[0]?.name ?? '', sample);
  const document = { name: '', children: sample ? [sample] : [] };
  const parent = sample ? { all: [document], shown: document, column: [] } : NOWHERE;
  new Describer(nodes, layouts).describe(0, { layouts, parent, isInSegment: false, isCopy: false });
}
