import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { type PageContext, PageReactContext } from "./page-context.ts";

export const renderPage = (context: PageContext, page: ReactNode) =>
  `<!doctype html>${renderToStaticMarkup(<PageReactContext value={context}>{page}</PageReactContext>)}`;
