import { CircleX, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../src/protocol.js';

export const severityIcons: Record<Problem['severity'], LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
};

export function Banner({
  tone,
  action,
  children,
}: {
  tone: Problem['severity'];
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = severityIcons[tone];
  return (
    <div className={`banner ${tone}`} role={tone === 'info' ? 'note' : 'alert'}>
      <Icon />
      <p>{children}</p>
      {action}
    </div>
  );
}

/** What stands in a panel that has nothing to show. */
export function Empty({
  icon: Icon,
  action,
  children,
}: {
  icon: LucideIcon;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <p>{children}</p>
      {action}
    </div>
  );
}
