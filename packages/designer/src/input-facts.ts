// Types only, since both the browser and the server compile this file.

/** What the sample and the dictionary tell about one node of the input, for people and for choosing loops. */
export interface InputFacts {
  /** The dictionary's word for it, such as `unitPrice`. */
  key?: string;
  valueType?: 'text' | 'code' | 'number' | 'date' | 'time' | 'date and time' | 'binary';
  /** The decimal places that its digits imply. */
  decimals?: number;
  /** What the example's code means. */
  meaning?: string;
  /** The example is not from the segment or record that the examples beside it are from. */
  isElsewhere?: boolean;
  /** The nodes for its repeats by qualifier, such as ship-to and buyer. They are not among its parent's children. */
  variants?: number[];
  /** On such a node: its code, and the condition that picks it. */
  qualifier?: { code: string; predicate: string };
  /** One parent in the sample holds several. */
  several?: boolean;
  /** How many parents in the sample hold none. */
  lacking?: number;
  /** A list of things that rows are made of, such as claims or lines, and not of details such as their remarks. */
  isRecord?: boolean;
  /** The same loop stands at other depths: in a few `places`, or as `levels` that hold one another. */
  anyDepth?: 'places' | 'levels';
  /** Its value in each of the first instances of the list that it is in. Equal values have equal numbers. */
  column?: number[];
}
