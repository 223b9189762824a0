import type { PageContext } from "../page-context.ts";
import { Layout } from "../parts/layout.tsx";
import { gettingReadyWords } from "../words/getting-ready.ts";

export function gettingReadyPage({ language, links, path, parameters }: PageContext) {
  const words = gettingReadyWords[language];
  const state = [...parameters].filter(([name]) => name !== "lang");
  return (
    <Layout title={words.title} state={state}>
      <div className="empty problem">
        <h1>{words.title}</h1>
        <p>{words.text}</p>
        <a className="more-link" href={links.page(path, state)}>
          {words.retry}
        </a>
      </div>
    </Layout>
  );
}
