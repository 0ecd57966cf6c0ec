const only =
  (tags: string, repeat: boolean): Repeats =>
  (tag) =>
    ` ${tags} `.includes(` ${tag} `) === repeat;

/** Whether a tag may stand several times at the top of block 4, if that is known. */
export type Repeats = (tag: string) => boolean | undefined;

const ONCE_IN_A_STATEMENT = new Set('20 21 25 25P 28 28C 13D 60F 60M 62F 62M 64 90C 90D'.split(' '));
const inStatement: Repeats = (tag) => (ONCE_IN_A_STATEMENT.has(tag) ? false : undefined);

const BY_TYPE = new Map<string, Repeats>([
  ['101', only('20 21R 28D 51A 30 25', false)],
  ['103', only('13C 23E 71F', true)],
  // With the cover payment's own parties and narrative.
  ['202', only('13C 52A 52D 56A 56D 57A 57B 57D 72', true)],
  ['900', () => false],
  ['910', () => false],
  ['940', inStatement],
  ['941', inStatement],
  ['942', inStatement],
  ['950', inStatement],
]);

/** What repeats in a message type. A message without a type is taken to be a statement. */
export function repeatsIn(type = '940'): Repeats {
  return BY_TYPE.get(type) ?? (() => undefined);
}
