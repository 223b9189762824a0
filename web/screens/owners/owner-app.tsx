import "./owners.css";
import { basePath } from "../../api/client.ts";
import { HelpLink } from "../../app/help-link.tsx";
import { Link, navigate, useLocation } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { signOut } from "../../app/sign-out.ts";
import { MenuButton } from "../../design/menu.tsx";
import { Toasts } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";
import { OwnObjectScreen } from "./object.tsx";
import { OwnObjectsScreen } from "./objects.tsx";
import { OwnPageScreen } from "./own-page.tsx";

function Screen() {
  const id = useLocation().path.match(/^\/own\/(\w+)/)?.[1];
  if (id === "page") return <OwnPageScreen />;
  return id ? <OwnObjectScreen key={id} id={id} /> : <OwnObjectsScreen />;
}

/** What a registered owner has in place of the workbench. */
export function OwnerApp() {
  const { institute } = useSession();
  return (
    <div className="owner-app">
      <header>
        <Link to="/" className="owner-name truncate">
          {institute.label}
        </Link>
        <HelpLink path="/own" />
        <MenuButton
          label={t("Menu")}
          tone="quiet"
          items={[
            { label: t("Your daguerreotypes"), run: () => navigate("/") },
            { label: t("Your page"), run: () => navigate("/own/page") },
            { label: t("Public site"), run: () => location.assign(`${basePath}/`) },
            { label: t("Sign out"), run: signOut },
          ]}
        />
      </header>
      <main>
        <Screen />
      </main>
      <Toasts />
    </div>
  );
}
