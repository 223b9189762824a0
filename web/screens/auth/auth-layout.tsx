import "./entrance.css";
import type { ReactNode } from "react";
import { basePath } from "../../api/client.ts";
import { useTitle } from "../../design/page.tsx";

/** The frame of the screens that come before sign-in. */
export function AuthLayout({ title, lede, children }: { title: string; lede?: string; children: ReactNode }) {
  useTitle(title);
  return (
    <main className="entrance">
      <div className="stack">
        <p className="row label">
          <img src={`${basePath}/assets/icon.svg`} alt="" width={24} height={24} /> Fototeca
        </p>
        <h1>{title}</h1>
        {lede && <p className="lede">{lede}</p>}
        {children}
      </div>
    </main>
  );
}
