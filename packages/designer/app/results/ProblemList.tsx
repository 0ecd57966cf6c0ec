import type { ReactNode } from 'react';
import type { Problem } from '../../src/protocol.js';
import { severityIcons } from '../ui/Banner.js';

interface ProblemListProps {
  problems: Problem[];
  /** A way to go to where a problem is. */
  linkOf?: (problem: Problem) => { label: string; run: () => void } | undefined;
}

/** The first of each kind, with how often it comes. A fault of one rule is in each message that the rule writes. */
function countKinds(problems: Problem[]): { problem: Problem; count: number }[] {
  const kinds = new Map<unknown, { problem: Problem; count: number }>();
  for (const problem of problems) {
    const key = problem.outputLine === undefined ? problem : `${problem.ruleIndexes?.join() ?? ''} ${problem.reason}`;
    const kind = kinds.get(key) ?? { problem, count: 0 };
    kinds.set(key, { ...kind, count: kind.count + 1 });
  }
  return [...kinds.values()];
}

export function ProblemList({ problems, linkOf }: ProblemListProps): ReactNode {
  return (
    <ul className="problems" aria-label="Problems">
      {countKinds(problems).map(({ problem, count }, index) => {
        const [Icon, link] = [severityIcons[problem.severity], linkOf?.(problem)];
        return (
          <li key={index}>
            <Icon className={problem.severity} role="img" aria-label={problem.severity} aria-hidden={false} />
            <div>
              <p>{problem.reason}</p>
              {problem.excerpt && <pre>{problem.excerpt}</pre>}
              <small>
                {link && (
                  <button type="button" className="link" onClick={link.run}>
                    {link.label}
                  </button>
                )}
                {problem.place && <span>{problem.place}</span>}
                {count > 1 && <span>and {count - 1} more like it</span>}
                <span>{problem.code}</span>
              </small>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

/** The number of problems, in the colour of the worst. */
export function ProblemCount({ problems }: { problems: Problem[] }): ReactNode {
  const worst = (['error', 'warning', 'info'] as const).find((severity) =>
    problems.some((problem) => problem.severity === severity),
  );
  return worst && <span className={`count ${worst}`}>{countKinds(problems).length}</span>;
}
