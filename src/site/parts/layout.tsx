import type { ReactNode } from "react";
import { versionedImageId } from "../../model/adjustments/renditions.ts";
import type { View } from "../../model/gate/view.ts";
import { accentVariables } from "../accent-colour.ts";
import { assets } from "../assets.ts";
import type { QueryParameter } from "../links.ts";
import { ListForm, ListLink } from "../list/controls.tsx";
import { usePageContext } from "../page-context.ts";
import { languages, messagesByLanguage } from "../words/languages.ts";
import { ownerWords } from "../words/owners.ts";
import { cssVariables } from "./css-variables.ts";
import { GettingReadyNotice } from "./getting-ready-notice.tsx";
import { headingLanguageOf, headingOf } from "./labels.ts";
import { SearchForm } from "./search-form.tsx";

interface LayoutProps {
  /** Without one, the site's name alone. */
  title?: string;
  /** The page's own parameters, kept when the language changes. Without them the change leads home. */
  state?: QueryParameter[];
  /** Whether the page has a search field of its own. */
  hasSearchForm?: boolean;
  /** Whether search engines are asked to leave it out. */
  noindex?: boolean;
  /** Whether, with `noindex`, they are also asked not to follow its links, which lead on without end. */
  nofollow?: boolean;
  /** The asset that runs in place of the script of every page. */
  script?: string;
  head?: ReactNode;
  children: ReactNode;
}

function PageLinks({ pages }: { pages: View<"story">[] }) {
  const context = usePageContext();
  const { links, path } = context;
  return pages.map((page) => (
    <a
      key={page.id}
      href={links.record(page.id)}
      lang={headingLanguageOf(page, context)}
      aria-current={path === `/records/${page.id}` ? "page" : undefined}
    >
      {headingOf(page, context)}
    </a>
  ));
}

function SiteHeader({ pageHasSearchForm }: { pageHasSearchForm: boolean }) {
  const context = usePageContext();
  const { words, language, links, path, storyMenus } = context;
  const { siteName, institute, hasSeveralOwners, logo, uploadedLogoUrl } = context;
  const entry = (at: string, label: string) => (
    <a href={links.page(at)} aria-current={path === at ? "page" : undefined}>
      {label}
    </a>
  );
  const hasOwnAboutPage = storyMenus.navigation.some(({ title }) => title?.toLowerCase() === words.about.toLowerCase());
  const hasAboutEntry = institute && Object.keys(institute.document).length > 0 && !hasOwnAboutPage;
  return (
    <header className="site-header">
      <a className="site-name" href={links.home}>
        {uploadedLogoUrl && <img src={uploadedLogoUrl} alt="" />}
        {logo && !uploadedLogoUrl && (
          <img src={links.image(versionedImageId(logo), "thumbnail")} width={logo.width} height={logo.height} alt="" />
        )}
        {siteName}
      </a>
      <nav aria-label={words.mainMenu}>
        {entry("/search", words.items)}
        {entry("/collections", words.collections)}
        {hasSeveralOwners && entry("/owners", ownerWords[language].menu)}
        {storyMenus.hasStories && entry("/stories", words.stories.all)}
        {entry("/names", words.index)}
        {hasAboutEntry && entry(`/records/${institute.id}`, words.about)}
        <PageLinks pages={storyMenus.navigation} />
        <ListLink />
      </nav>
      {!pageHasSearchForm && <SearchForm compact />}
    </header>
  );
}

function Footer({ state }: { state: QueryParameter[] | undefined }) {
  const { words, language, links, path, siteName, storyMenus, staticSite } = usePageContext();
  const offered = staticSite?.languages ?? languages;
  return (
    <footer className="footer">
      <p>
        {siteName}
        {!staticSite && (
          <>
            {" · "}
            <a href={`${links.base}/staff`} rel="nofollow">
              {words.forStaff}
            </a>
          </>
        )}
      </p>
      {storyMenus.footer.length > 0 && (
        <nav aria-label={words.stories.pages}>
          <PageLinks pages={storyMenus.footer} />
        </nav>
      )}
      {offered.length > 1 && (
        <nav aria-label={words.language}>
          {offered.map((each) => (
            <a
              key={each}
              href={links.inLanguage(each, state ? path : "/", state)}
              lang={each}
              hrefLang={each}
              aria-current={each === language ? "true" : undefined}
            >
              {messagesByLanguage[each].languageName}
            </a>
          ))}
        </nav>
      )}
    </footer>
  );
}

/** Without a server, a visitor's list works only by script. */
function StaticSiteHead() {
  const { links } = usePageContext();
  return (
    <>
      <script src={links.asset(assets.staticSiteScript)} />
      <noscript>
        <style>{".list-link, .list-button, .needs-script { display: none !important }"}</style>
      </noscript>
    </>
  );
}

export function Layout(props: LayoutProps) {
  const { title, state, hasSearchForm = false, noindex = false, script = assets.siteScript, head, children } = props;
  const { language, words, links, siteName, institute, staticSite } = usePageContext();
  const colour = institute?.document.site?.colour;
  return (
    <html lang={language} style={colour ? cssVariables(accentVariables(colour)) : undefined}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{title ? `${title} · ${siteName}` : siteName}</title>
        <link
          rel="preload"
          href={links.asset(assets.latinFont)}
          as="font"
          type="font/woff2"
          crossOrigin=""
          fetchPriority="low"
        />
        <link rel="stylesheet" href={links.asset(assets.stylesheet)} />
        <link rel="icon" href={links.asset(assets.icon)} type="image/svg+xml" />
        <script type="module" src={links.asset(script)} />
        {staticSite && <StaticSiteHead />}
        {noindex && <meta name="robots" content={props.nofollow ? "noindex, nofollow" : "noindex"} />}
        {head}
      </head>
      <body>
        <a className="skip" href="#content">
          {words.skip}
        </a>
        <SiteHeader pageHasSearchForm={hasSearchForm} />
        <main id="content">
          <GettingReadyNotice />
          {children}
          {state && <ListForm state={state} />}
        </main>
        <Footer state={state} />
      </body>
    </html>
  );
}
