import type { GroupRule, Rule } from '@transloom/mapping-core';
import {
  ArrowDownUp,
  AtSign,
  Brackets,
  EyeOff,
  Fingerprint,
  Folder,
  Funnel,
  type LucideIcon,
  MessageSquare,
  Repeat,
  Sigma,
  Tag,
  TextCursor,
  Variable,
} from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { Problem } from '../../src/protocol.js';
import type { TargetNode } from '../../src/target-facts.js';
import { isMergedWhole } from '../editing/distinct.js';
import { type RuleType, typeOf } from '../editing/rules.js';
import { RequiredMark } from '../output/choice.js';
import { isLeftOut } from '../output/target-structure.js';
import { severityIcons } from '../ui/Banner.js';
import { Mark } from '../ui/Mark.js';

export const ruleIcons: Record<RuleType, LucideIcon> = {
  Group: Folder,
  Element: Tag,
  Attribute: AtSign,
  Content: TextCursor,
  CDATA: Brackets,
  Comment: MessageSquare,
  Variable,
};

function GroupMarks({ rule, node }: { rule: GroupRule; node?: TargetNode }): ReactNode {
  return (
    <>
      {rule.loop === 'Agg' && !isMergedWhole(rule) && <Mark icon={Sigma} text="Merges instances" />}
      {(rule.loop === 'True' || (node?.repeats && !node.description && !rule.context)) && (
        <Mark icon={Repeat} text="Loops" />
      )}
      {(rule.loop === 'False' || (isMergedWhole(rule) && !isLeftOut(rule))) && node?.repeats !== false && (
        <span className="tag">once</span>
      )}
      {rule.visible === false && <Mark icon={EyeOff} text="Invisible" />}
      {Boolean(rule.unique?.length) && <Mark icon={Fingerprint} text="Has unique keys" />}
      {Boolean(rule.sort?.length) && rule.sortType !== 'None' && <Mark icon={ArrowDownUp} text="Sorted" />}
    </>
  );
}

/** `onDone` gets the new name, or nothing after Escape. */
function NameBox({ name, onDone }: { name: string; onDone: (name?: string) => void }): ReactNode {
  const isDone = useRef(false);
  const finish = (typed?: string): void => {
    if (isDone.current) return;
    isDone.current = true;
    onDone(typed?.trim() ? typed : undefined);
  };
  return (
    <input
      autoFocus
      aria-label="New name"
      defaultValue={name}
      spellCheck={false}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={(event) => {
        // Undo in the box is for its own text.
        event.stopPropagation();
        if (event.key === 'Enter') finish(event.currentTarget.value);
        if (event.key === 'Escape') finish();
      }}
    />
  );
}

/** The end of a long path says most, so its start is left out. */
const shorten = (expression: string): string =>
  expression.replace(/(?<![^\s(,])(?:[^\s/'"(),[\]]+\/){2,}(?=[^\s/'"(),]+[/@])/g, '…/');

function Unmapped({ node }: { node?: TargetNode }): ReactNode {
  if (node?.byWriter) return <span className="detail unset">filled in for you</span>;
  return node?.required ? (
    <span className="detail unset needed">needs a value</span>
  ) : (
    <span className="detail unset">not mapped</span>
  );
}

export function RuleRow({
  rule,
  node,
  isWritten,
  words,
  problem,
  onRenamed,
}: {
  rule: Rule;
  /** What the output's structure says of it. */
  node?: TargetNode;
  isWritten: boolean;
  /** How often a group with a context is written. */
  words?: string;
  problem?: Problem;
  onRenamed?: (name?: string) => void;
}): ReactNode {
  const Icon = ruleIcons[typeOf(rule)];
  const expression = (rule.kind === 'leaf' ? rule.value : rule.context) ?? '';
  return (
    <>
      <Icon className={`kind ${rule.kind}`} />
      {onRenamed ? (
        <NameBox name={rule.name} onDone={onRenamed} />
      ) : (
        <span className={isWritten ? 'name' : 'name idle'}>
          {rule.namespace ? `${rule.namespace}:${rule.name}` : rule.name}
        </span>
      )}
      {node?.required && !node.byWriter && <RequiredMark />}
      {node?.description && <span className="note title">{node.description}</span>}
      {rule.kind === 'group' && <GroupMarks rule={rule} node={node} />}
      {rule.filter && <Mark icon={Funnel} text={`Filter: ${rule.filter}`} />}
      {problem && <Mark icon={severityIcons[problem.severity]} text={problem.reason} tone={problem.severity} />}
      {words ? (
        <span className="loop-words" title={expression}>
          {words}
        </span>
      ) : expression ? (
        <span className="detail mono" title={expression}>
          {shorten(expression)}
        </span>
      ) : (
        rule.kind === 'leaf' && isWritten && <Unmapped node={node} />
      )}
    </>
  );
}
