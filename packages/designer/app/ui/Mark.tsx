import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** A small icon whose meaning is given in words too. */
export function Mark({ icon: Icon, text, tone = '' }: { icon: LucideIcon; text: string; tone?: string }): ReactNode {
  return (
    <span className={`mark ${tone}`} role="img" aria-label={text} title={text}>
      <Icon />
    </span>
  );
}
