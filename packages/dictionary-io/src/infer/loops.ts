/** A segment of a sample, or a loop with what it holds. */
export interface SampleNode {
  id: string;
  children?: SampleNode[];
}

/** Segments that add detail in many places. That they come again says nothing about a loop. */
const DETAILS = new Set(
  'DTM DTP REF NTE MSG PER N2 N3 N4 AMT QTY MEA G62 FTX MOA COM PCD ALI IMD PIA GIN ST SE UNH UNT MSH'.split(' '),
);

/** The tags that stand between one `trigger` and the next, if it comes again with the same tag after it. */
function bodyOf(trigger: string, lists: readonly SampleNode[][]): Set<string> | undefined {
  const body = new Set<string>();
  let isLoop = trigger === 'HL';
  for (const list of lists) {
    const followers = new Set<string>();
    let last = -1;
    for (const [index, { id, children }] of list.entries()) {
      if (id !== trigger || children) continue;
      if (last >= 0) for (const between of list.slice(last + 1, index)) body.add(between.id);
      const follower = list[index + 1]?.id ?? trigger;
      isLoop ||= follower !== trigger && followers.has(follower);
      followers.add(follower);
      last = index;
    }
  }
  return isLoop ? body : undefined;
}

/** Wraps each run that `trigger` opens. Levels run to the summary, since the last one often shows new segments. */
function wrap(list: readonly SampleNode[], trigger: string, body: ReadonlySet<string>): SampleNode[] {
  const wrapped: SampleNode[] = [];
  let loop: SampleNode[] | undefined;
  for (const node of list) {
    const belongs = trigger === 'HL' ? !['CTT', 'SE'].includes(node.id) : body.has(node.id);
    if (node.id === trigger && !node.children) wrapped.push({ id: trigger, children: (loop = [node]) });
    else if (loop && belongs && !node.children) loop.push(node);
    else {
      loop = undefined;
      wrapped.push(node);
    }
  }
  return wrapped;
}

const MOST_LEVELS = 8;
const MOST_TRIGGERS = 200;

/** Guesses the loops in flat lists of segments that follow one layout. The first of each list opens no loop. */
export function guessLoops(flat: readonly SampleNode[][], level = 0): SampleNode[][] {
  let lists = [...flat];
  if (level > MOST_LEVELS) return lists;
  const tags = new Set(lists.flatMap((list) => list.slice(1).map(({ id }) => id)));
  // Levels first, since the same parties and references stand both before and inside them.
  const triggers = [...tags].filter((tag) => !DETAILS.has(tag)).sort((a, b) => Number(b === 'HL') - Number(a === 'HL'));
  for (const trigger of triggers.slice(0, MOST_TRIGGERS)) {
    const body = bodyOf(trigger, lists);
    if (!body) continue;
    lists = lists.map((list) => wrap(list, trigger, body));
    const loops = lists.flat().filter(({ id, children }) => id === trigger && children);
    const inner = guessLoops(
      loops.map(({ children = [] }) => children),
      level + 1,
    );
    for (const [index, loop] of loops.entries()) loop.children = inner[index];
  }
  return lists;
}
