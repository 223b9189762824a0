import { type ReactNode, useEffect } from "react";
import { t } from "../language/words.ts";

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = t("{title} · Fototeca", { title });
  }, [title]);
}

interface Props {
  title: string;
  intro?: ReactNode;
  children: ReactNode;
}

/** An ordinary screen: one column under a heading. */
export function Page({ title, intro, actions, children }: Props & { actions?: ReactNode }) {
  useTitle(title);
  return (
    <div className="page">
      <header>
        <div>
          <h1>{title}</h1>
          {intro && <p className="intro">{intro}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export const Section = ({ title, intro, children }: Props) => (
  <section className="section">
    <header>
      <h2>{title}</h2>
      {intro && <p className="muted">{intro}</p>}
    </header>
    <div className="stack">{children}</div>
  </section>
);
