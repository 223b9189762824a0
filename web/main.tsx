import "./app/no-eval.ts";
import "@fontsource-variable/source-serif-4/opsz.css";
import "./design/base.css";
import "./design/controls.css";
import "./design/surfaces.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { I18nProvider } from "react-aria-components";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/hooks.ts";
import { App } from "./app/app.tsx";
import { locale } from "./language/language.ts";

const root = document.getElementById("workbench");
if (root) {
  createRoot(root).render(
    <QueryClientProvider client={queryClient}>
      <I18nProvider locale={locale}>
        <App />
      </I18nProvider>
    </QueryClientProvider>,
  );
}
