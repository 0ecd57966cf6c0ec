import type { Namespace, Structure, ValueType } from '@transloom/stream-core';
import type { GroupRule, LeafRule, Mapping, Source } from '../mapping.js';
import type { Cycles } from './looping.js';
import type { Shape } from './shape.js';
import { allTerms, type Path, type Term } from './term.js';

export interface Filter {
  condition: Term;
  hides: boolean;
}

export interface RulePlanBase {
  /** Its index in `Plan.rules`. */
  id: number;
  name: string;
  /** The output names from the root, with slashes. */
  label: string;
  indexes: number[];
  source: Source | undefined;
  namespace: Namespace | undefined;
  repeats: boolean | undefined;
  filter: Filter | undefined;
}

export interface LeafPlan extends RulePlanBase {
  kind: 'leaf';
  type: NonNullable<LeafRule['type']>;
  /** `null` is text that is null when it is empty. */
  valueType: ValueType | undefined;
  value: Term;
  /** `ifSeveral` is written for each match too, and empty where there is none. */
  repeat: boolean | 'ifSeveral' | undefined;
  /** Set on an attribute that is not written, and stands for this property of its group. */
  standsFor?: 'file' | 'key';
}

/** Where a group's instances come from. */
export type Instances =
  /** One, which binds nothing. */
  | { kind: 'single' }
  | { kind: 'context'; path: Path; firstOnly: boolean }
  /** One for each cycle. A wrapper's cycles have no branches. */
  | { kind: 'cycles'; cycles: Cycles }
  /** One, inside which the leaves run for each cycle. */
  | { kind: 'innerCycles'; cycles: Cycles };

/** The leaves that can give a key its value. The first that is written does. */
export type Key = readonly LeafPlan[];

export interface GroupPlan extends RulePlanBase {
  kind: 'group';
  instances: Instances;
  /** What it adds to the anchor of a wrapper around it. */
  anchorForWrapper: Shape | undefined;
  loop: NonNullable<GroupRule['loop']>;
  /** The root does not, whatever its `loop`. */
  loops: boolean;
  /** It merges all its instances, and says so. */
  isSingle: boolean;
  visible: boolean;
  attributes: LeafPlan[];
  /** The one of its attributes that is not written, and names the file of each instance. */
  file: LeafPlan | undefined;
  children: RulePlan[];
  /** For an `Agg` group: the leaves by whose values instances merge. */
  mergeBy: LeafPlan[] | undefined;
  unique: Key[];
  sort: Key[];
  /** For each `sort` key. */
  descending: boolean[];
  declarations: Namespace[] | undefined;
  /** What it writes. */
  structure: Structure;
  /** On a stand-in for a deeper level of a fragment that uses itself: plans that level. */
  expand: (() => GroupPlan) | undefined;
}

export type RulePlan = GroupPlan | LeafPlan;

/** One pass of a mapping, checked and ready to run any number of times. */
export interface Plan {
  mapping: Mapping;
  root: GroupPlan;
  rules: RulePlan[];
  document: Shape;
  /** Whether it grows during a run, which then needs a plan of its own. */
  isRecursive: boolean;
  /** In lower case. */
  outputFormat: string | undefined;
  /** How the input's nodes are matched: by local name, or by URI with this default namespace. */
  namespaces: { defaultUri: string | undefined } | undefined;
}

/** The groups that name a file for each instance. */
export function groupsWithFiles({ rules }: Plan): GroupPlan[] {
  return rules.filter((rule): rule is GroupPlan => rule.kind === 'group' && rule.file !== undefined);
}

/** The terms of a rule itself: its filter, and a leaf's value. */
export function termsOf(rule: RulePlan): Term[] {
  return [...(rule.filter ? [rule.filter.condition] : []), ...(rule.kind === 'leaf' ? [rule.value] : [])];
}

/** Those, and all inside them. */
export function allTermsOf(rule: RulePlan): Term[] {
  return termsOf(rule).flatMap(allTerms);
}
