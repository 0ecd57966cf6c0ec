import type { Mapping, Rule } from '@transloom/mapping-core';
import { useMemo, useState } from 'react';
import type { Problem, StructureNode } from '../../src/protocol.js';
import { misgivingsIn } from '../editing/misgivings.js';
import { InputStructure } from '../editing/input-structure.js';
import {
  addressIn,
  FIRST_PASS,
  type Part,
  passesOf,
  rootOf,
  structureMadeBy,
  surroundingsOf,
} from '../editing/parts.js';
import type { Ground } from '../editing/reading.js';
import { findByNames } from '../editing/rules.js';
import { enter, type Scope, wholeInput } from '../editing/scope.js';
import type { TargetStructure } from '../output/target-structure.js';

/** The pass or fragment that is being edited. */
export interface EditedPart {
  part: Part;
  showPart: (part: Part) => void;
  root: Rule;
  /** Its input, and where in that its root stands. */
  top: Scope;
}

export function usePart(mapping: Mapping, nodes: StructureNode[] | undefined): EditedPart {
  const [wanted, showPart] = useState(FIRST_PASS);
  const found = useMemo(() => rootOf(mapping, wanted), [mapping, wanted]);
  const part = found ? wanted : FIRST_PASS;
  const { pass, contexts } = surroundingsOf(mapping, part);
  const passes = passesOf(mapping);
  const before = passes[pass - 1];
  const structure = useMemo(
    () => new InputStructure(before ? structureMadeBy(before, mapping) : (nodes ?? [])),
    [before, nodes],
  );
  const top = useMemo(() => contexts.reduce(enter, wholeInput(structure)), [structure, contexts.join()]);
  return { part, showPart, root: found ?? mapping.root, top };
}

/** The address of a problem's rule, if that is in the part. A warning of a run gives only the rule's names. */
export function locateProblem(
  { ruleIndexes, pass, location }: Problem,
  mapping: Mapping,
  part: Part,
): number[] | undefined {
  if (ruleIndexes) return addressIn(mapping, part, pass === undefined ? 0 : pass + 1, ruleIndexes);
  const root = rootOf(mapping, part);
  return root && location.rule ? findByNames(root, location.rule)?.slice() : undefined;
}

export function groundOf({
  root,
  top,
  target,
}: Pick<EditedPart, 'root' | 'top'> & { target: TargetStructure }): Ground {
  return { root, top, mayRepeat: (address) => target.over(root).at(address)?.repeats };
}

/** What the designer itself has to say about a mapping's loops. */
export function loopProblems(ground: Ground): Problem[] {
  return misgivingsIn(ground).map(({ address, severity, reason }) => ({
    code: 'DESIGNER_NOTE',
    severity,
    reason,
    location: {},
    place: '',
    ruleIndexes: [...address],
  }));
}
