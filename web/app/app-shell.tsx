import { PublishDialog } from "./publish-dialog.tsx";
import "./app-shell.css";
import { useEffect, useRef } from "react";
import { basePath } from "../api/client.ts";
import { MenuButton } from "../design/menu.tsx";
import { Page } from "../design/page.tsx";
import { Toasts } from "../design/toasts.tsx";
import { t } from "../language/words.ts";
import { DemoBar } from "./demo-bar.tsx";
import { HelpLink } from "./help-link.tsx";
import { Link, navigate, urlWithParameters, useLocation } from "./location.tsx";
import { Navigation } from "./navigation.tsx";
import { RepublishDialog } from "./republish-dialog.tsx";
import { movedPathOf, screens } from "./screens.ts";
import { useSession } from "./session.ts";
import { signOut } from "./sign-out.ts";

const matchPath = (pattern: string, path: string) => path.match(`^${pattern.replace(/:\w+/, "([^/]+)")}/?$`);

export function AppShell() {
  const { user, institute, can } = useSession();
  const { path: askedPath, parameters } = useLocation();
  const path = movedPathOf(askedPath, parameters) ?? askedPath;
  useEffect(() => {
    if (path !== askedPath) navigate(urlWithParameters(path, parameters), { replace: true });
  });
  const allowedScreens = screens.filter(({ role }) => !role || can(role));
  const screen = allowedScreens.find((each) => matchPath(each.path, path));
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus();
  }, [path]);

  return (
    <div className="app-shell">
      <header className="app-header">
        <a className="skip" href="#main">
          {t("Skip to the content")}
        </a>
        <Link to="/" className="brand">
          <img src={`${basePath}/assets/icon.svg`} alt="" width={22} height={22} />
          <span>{institute.label}</span>
        </Link>
        <Navigation screens={allowedScreens} />
        <HelpLink path={path} />
        <MenuButton
          label={user.name}
          tone="quiet"
          items={[
            { label: t("Your account"), run: () => navigate("/account") },
            ...(can("cataloguer") ? [{ label: t("Your institute"), run: () => navigate("/institute") }] : []),
            { label: t("Public site"), run: () => location.assign(`${basePath}/`) },
            { label: t("Sign out"), run: signOut },
          ]}
        />
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        {screen ? (
          <screen.component pathParameter={matchPath(screen.path, path)?.[1] ?? ""} />
        ) : (
          <Page title={t("Nothing here")} intro={t("There is no such screen, or your role does not include it.")}>
            <Link to="/catalogue">{t("Go to the catalogue")}</Link>
          </Page>
        )}
      </main>
      <DemoBar />
      <RepublishDialog />
      <PublishDialog />
      <Toasts />
    </div>
  );
}
