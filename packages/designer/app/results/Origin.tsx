import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ValueNode } from '../../src/protocol.js';
import { namesAt, ruleTree } from '../editing/rules.js';
import type { Address } from '../editing/tree.js';
import type { Session } from '../template/session.js';
import { Empty } from '../ui/Banner.js';
import type { TextPlace } from '../ui/CodeView.js';

interface OriginProps {
  session: Session;
  node: ValueNode | undefined;
  onRule: (address: Address) => void;
  onInput: (place: TextPlace) => void;
}

/** The rule and the input that made an output value. */
export function Origin({ session, node, onRule, onInput }: OriginProps): ReactNode {
  const root = session.preview.request?.document.mapping.root;
  const rule = root && node?.origin && ruleTree.at(root, node.origin.ruleIndexes);
  if (!rule || !node.origin)
    return <Empty icon={MousePointerClick}>Choose a value to see the rule and the input that made it.</Empty>;
  const { ruleIndexes, inputs } = node.origin;
  return (
    <section className="origin" aria-label="Origin">
      <h3>Rule</h3>
      <button type="button" className="link" onClick={() => onRule(ruleIndexes)}>
        {namesAt(root, ruleIndexes)}
      </button>
      {rule.kind === 'leaf' && <pre>{rule.value}</pre>}
      <h3>Input</h3>
      {inputs.length === 0 && <p className="note">It read no input.</p>}
      {inputs.map(({ path, value, line, column }, index) => (
        <p key={index} className="input">
          <span className="mono value">{value}</span>
          {line !== undefined && (
            <button type="button" className="link" onClick={() => onInput({ line, column })}>
              line {line}
            </button>
          )}
          <span className="mono note">{path}</span>
        </p>
      ))}
    </section>
  );
}
