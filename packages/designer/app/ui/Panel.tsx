import type { ReactNode } from 'react';

/** A titled region with a row of tools. */
export function Panel({
  title,
  tag,
  tools,
  children,
}: {
  title: string;
  tag?: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tag && <span className="tag">{tag}</span>}
        <div className="tools">{tools}</div>
      </header>
      {children}
    </section>
  );
}
