import type { Rule } from '@transloom/mapping-core';
import {
  ArrowUpToLine,
  BrushCleaning,
  CopyPlus,
  Eraser,
  FileOutput,
  Group,
  Locate,
  PencilLine,
  Wand,
} from 'lucide-react';
import { type InputNode, type InputStructure, isSideInput, mapByNames } from '../editing/input-structure.js';
import { moveRule, setAsRoot } from '../editing/moving.js';
import { FIRST_PASS, isSamePart } from '../editing/parts.js';
import {
  addRule,
  clearValues,
  encapsulate,
  removeUnmapped,
  ruleTree,
  type RuleType,
  ruleTypes,
} from '../editing/rules.js';
import { insertAll } from '../editing/several.js';
import { dropMatched } from '../output/drop.js';
import { messageOf } from '../output/target-structure.js';
import { call } from '../state/api.js';
import { attempt, notify } from '../state/notices.js';
import type { Session } from '../template/session.js';
import type { Command } from '../ui/commands.js';
import { ask } from '../ui/question.js';
import { treeCommands } from '../ui/tree-commands.js';
import type { EditedSelection } from '../ui/use-selection.js';
import { isCurrent, ruleFor, useClipboard, writesMarkup } from './mapper.js';
import { ruleIcons } from './RuleRow.js';

interface Surroundings {
  session: Session;
  structure: InputStructure;
  /** The selected input node. */
  input: InputNode | undefined;
  selection: EditedSelection<Rule>;
  clipboard: Rule[];
  rename: () => void;
  /** Left out, the selected rule reads no input. */
  showInput?: () => void;
}

const ADD_KEYS: Partial<Record<RuleType, string>> = { Group: 'Alt+G', Element: 'Alt+N', Attribute: 'Alt+A' };

async function replaceOutput(session: Session, source: string, load: () => Promise<Rule>): Promise<void> {
  const hasRules = session.document.mapping.root.rules.length > 0;
  const question = {
    title: 'Replace the whole output?',
    text: `The output tree becomes ${source}. Undo brings it back.`,
    answers: ['Replace'],
  };
  if (hasRules && !(await ask(question))) return;
  const root = await load();
  if (isCurrent(session)) session.apply({ root, selected: [] });
}

/** The copy of an input, with a notice of where it differs from the sample. */
async function copyInput(session: Session, input: InputNode): Promise<Rule> {
  const { path, part, document } = session;
  const { input: side, sample, output, mapping } = document;
  if (sample && isSamePart(part, FIRST_PASS) && !isSideInput(input)) {
    const toJson = /json/i.test(output.format) && !mapping.passes?.length;
    // The input pane tells of a sample that does not read.
    const warnings = await call('copyWarnings', { path, side, sample, toJson }).catch(() => []);
    if (warnings.length > 0) notify(warnings.join('\n'), 'lasting');
  }
  return ruleFor(input, true);
}

async function matchNames({ session, structure, input }: Surroundings): Promise<void> {
  const { root, selected, rule, apply } = session;
  const scope = input && input.node.children.length > 0 ? input : structure.root;
  const { rule: matched, mapped, ambiguous } = mapByNames(rule, scope ? structure.below(scope) : []);
  const named = ruleTree.update(root, selected, () => matched);
  const { root: dropped, unanswered, warnings } = await dropMatched(session, named);
  if (!isCurrent(session)) throw new Error('The template changed while names were being matched. Try again.');
  apply({ root: dropped, selected });
  const left =
    ambiguous > 0
      ? ` Left alone, because several inputs fit: ${ambiguous}. Select an input group to narrow the search.`
      : '';
  const open = unanswered > 0 ? ` Left alone, because a question was cancelled: ${unanswered}.` : '';
  const summary = `Mapped ${mapped - unanswered} below ${rule.name}, from ${scope?.node.name ?? 'no input'}.`;
  notify([summary + left + open, ...warnings].join('\n'), warnings.length > 0 ? 'lasting' : 'brief');
}

/** Everything that can be done to the selected rule, in the sections of its menu. */
export function outputCommands(
  surroundings: Surroundings,
): Record<'add' | 'edit' | 'move' | 'shape' | 'whole', Command[]> {
  const { session, structure, selection, clipboard, rename, showInput } = surroundings;
  const { root, selected, rule, apply, path, document } = session;
  const paste = (): void =>
    selection.apply(insertAll(root, ruleTree.placeAt(root, selected), clipboard, ruleTree.insert.bind(ruleTree)));
  const common = treeCommands({
    tree: ruleTree,
    root,
    selection,
    paste: clipboard.length > 0 ? paste : undefined,
    move: (...move) => moveRule(...move, session.top),
    copy: (rules) => useClipboard.setState({ rules }),
  });
  const add = (type: RuleType): Command => ({
    label: `Add ${type === 'CDATA' ? type : type.toLowerCase()}`,
    icon: ruleIcons[type],
    keys: ADD_KEYS[type],
    run: () => {
      apply(addRule(root, selected, type));
      rename();
    },
  });
  const clear = (): void =>
    apply({ root: selection.addresses.reduce((tree, address) => clearValues(tree, address).root, root), selected });
  const inputRoot = structure.root;
  return {
    add: ruleTypes.filter((type) => writesMarkup(session) || (type !== 'CDATA' && type !== 'Comment')).map(add),
    edit: [{ label: 'Rename', icon: PencilLine, keys: 'F2', run: rename }, ...common.edit],
    move: common.move,
    shape: [
      { label: 'Encapsulate', icon: Group, keys: 'Ctrl+G', run: () => apply(encapsulate(root, selected)) },
      {
        label: 'Set as root',
        icon: ArrowUpToLine,
        disabled: rule.kind === 'leaf' || rule === root,
        run: () => apply(setAsRoot(root, selected, session.top)),
      },
      { label: 'Clear mapping', icon: Eraser, keys: 'Backspace', run: clear },
      { label: 'Show its input', icon: Locate, keys: 'Alt+I', disabled: !showInput, run: () => showInput?.() },
    ],
    whole: [
      { label: 'Map by matching names', icon: Wand, keys: 'Alt+M', run: () => attempt(matchNames(surroundings)) },
      {
        label: 'Remove unmapped nodes',
        icon: BrushCleaning,
        run: () => apply({ ...removeUnmapped(root), selected: [] }),
      },
      {
        label: 'Copy the input structure',
        icon: CopyPlus,
        disabled: !inputRoot?.node.children.length,
        run: () =>
          inputRoot &&
          attempt(replaceOutput(session, 'a mapped copy of the input', () => copyInput(session, inputRoot))),
      },
      {
        label: 'Load the output structure',
        icon: FileOutput,
        disabled: !document.output.structureFile,
        run: () =>
          attempt(
            replaceOutput(session, 'the nodes of its structure file', () =>
              call('outputRules', { path, side: document.output, ...messageOf(root) }),
            ),
          ),
      },
    ],
  };
}
