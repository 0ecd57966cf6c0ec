/**
 * Makes the lists of one place in a document at the size that the last one there had. An array that grew by itself
 * would take room for seventeen items.
 */
export class ListSize {
  private usual = 0;

  start<Item>(): Item[] {
    return new Array<Item>(this.usual);
  }

  /** Adds an item after `count` others, and gives the new count. */
  add<Item>(list: Item[], count: number, item: Item): number {
    // One store that may also grow the array would be megamorphic.
    if (count < list.length) list[count] = item;
    else list.push(item);
    return count + 1;
  }

  finish<Item>(list: Item[], count: number): Item[] {
    this.usual = count;
    return count === list.length ? list : list.slice(0, count);
  }
}
