import { type ReactNode, useEffect } from "react";

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Fototeca`;
  }, [title]);
}

interface Props {
  title: string;
  lede?: ReactNode;
  children: ReactNode;
}

/** An ordinary screen: one column under a heading. */
export function Page({ title, lede, actions, children }: Props & { actions?: ReactNode }) {
  useTitle(title);
  return (
    <div className="page">
      <header>
        <div>
          <h1>{title}</h1>
          {lede && <p className="lede">{lede}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export const Section = ({ title, lede, children }: Props) => (
  <section className="section">
    <header>
      <h2>{title}</h2>
      {lede && <p className="aside">{lede}</p>}
    </header>
    <div className="stack">{children}</div>
  </section>
);
