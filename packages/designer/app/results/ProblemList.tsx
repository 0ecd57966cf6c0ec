import type { ReactNode } from 'react';
import type { Problem } from '../../src/protocol.js';
import { severityIcons } from '../ui/Banner.js';

interface ProblemListProps {
  problems: Problem[];
  /** A way to go to where a problem is. */
  linkOf?: (problem: Problem) => { label: string; run: () => void } | undefined;
}

export function ProblemList({ problems, linkOf }: ProblemListProps): ReactNode {
  return (
    <ul className="problems" aria-label="Problems">
      {problems.map((problem, index) => {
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
  return worst && <span className={`count ${worst}`}>{problems.length}</span>;
}
