import type { ReactNode } from "react";
import { t } from "../language/words.ts";
import { Button } from "./button.tsx";

export const Notice = ({ tone, children }: { tone?: "good" | "caution" | "bad"; children: ReactNode }) => (
  <div className={`notice ${tone ?? ""}`} role={tone === "bad" ? "alert" : "status"}>
    {children}
  </div>
);

export const ErrorNotice = ({ error }: { error: Error | null | undefined }) =>
  error && <Notice tone="bad">{error.message}</Notice>;

/** Says what to do next where there is nothing to show. */
export const EmptyState = ({ title, children, action }: { title: string; children: ReactNode; action?: ReactNode }) => (
  <div className="empty">
    <h2>{title}</h2>
    <p>{children}</p>
    {action}
  </div>
);

/** Shown while a query has no data: "Loading…", or its error with a retry button. */
export const QueryStatus = ({ for: query }: { for: { error: Error | null; refetch(): unknown } }) => (
  <div className="empty">
    <p role={query.error ? "alert" : "status"}>{query.error?.message ?? t("Loading…")}</p>
    {query.error && <Button onPress={() => query.refetch()}>{t("Try again")}</Button>}
  </div>
);
