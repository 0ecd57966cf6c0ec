// Types only, since both the browser and the server compile this file.

/** The pictures that an output node takes: for a day alone, for a day with a time, and for a time alone. */
export interface DateForm {
  kind: 'date';
  day?: string;
  moment?: string;
  time?: string;
  /** What follows a `moment` whose zone is known. */
  zone?: string;
  /** The sibling that names the format, and its code for each picture. */
  format?: { name: string; codes: Record<string, string> };
}

export interface NumberForm {
  kind: 'number';
  /** The decimal places that its digits imply. */
  implied?: number;
  mark?: ',';
}

export type ValueForm = DateForm | NumberForm;

/** What a dictionary, a schema or a sample tells about one node of the output. */
export interface TargetFacts {
  form?: ValueForm;
  codes?: { value: string; description?: string }[];
  isSegment?: boolean;
  /** The writer fills it in. */
  byWriter?: boolean;
}

/** A node of the output's structure. Its parts are indexes into the same list, whose first node is the root. */
export interface TargetNode extends TargetFacts {
  name: string;
  description?: string;
  repeats: boolean;
  required?: boolean;
  attributes: number[];
  children: number[];
}

/** The structure of an output. That of EDI is one version of one message. */
export interface TargetList {
  nodes: TargetNode[];
  version?: string;
  versions: string[];
}
