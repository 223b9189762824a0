import "./auth-layout.css";
import type { ReactNode } from "react";
import { basePath } from "../../api/client.ts";
import { useTitle } from "../../design/page.tsx";
import { LanguageSelect } from "../../language/language-select.tsx";

/** The frame of the screens that come before sign-in. */
export function AuthLayout({ title, intro, children }: { title: string; intro?: string; children: ReactNode }) {
  useTitle(title);
  return (
    <main className="auth-layout">
      <div className="stack">
        <p className="row label">
          <img src={`${basePath}/assets/icon.svg`} alt="" width={24} height={24} /> Fototeca
        </p>
        <h1>{title}</h1>
        {intro && <p className="intro">{intro}</p>}
        {children}
        <LanguageSelect />
      </div>
    </main>
  );
}
