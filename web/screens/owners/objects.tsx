import { ownApi } from "../../../src/api/owners.ts";
import { imageUrl } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { EmptyState, ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { rich, t } from "../../language/words.ts";
import { StateBadge } from "./review-state.tsx";

const megabytes = (bytes: number) => Math.round(bytes / 1_000_000);

export function OwnObjectsScreen() {
  const home = useApiQuery(ownApi.home, {});
  const add = useApiMutation(ownApi.add);
  if (!home.data) return <QueryStatus for={home} />;
  const { objects, bytes, page } = home.data;
  return (
    <Page title={t("Your daguerreotypes")}>
      <div className="stack">
        {page.state === "returned" && (
          <Notice tone="caution">
            {rich("An editor has left a note on <link>your page</link>.", { link: <Link to="/own/page" /> })}
          </Notice>
        )}
        {objects.length === 0 && (
          <EmptyState title={t("Nothing here yet")}>
            {t("You need the daguerreotype, a ruler and your phone’s camera. You can stop and come back at any time.")}
          </EmptyState>
        )}
        <Button
          tone="primary"
          icon="add"
          isPending={add.isPending}
          onPress={() => add.mutate({}, { onSuccess: ({ id }) => navigate(`/own/${id}`) })}
        >
          {t("Describe a daguerreotype")}
        </Button>
        <ErrorNotice error={add.error} />
        <ul className="owner-objects">
          {objects.map((object) => (
            <li key={object.id}>
              <Link to={`/own/${object.id}`}>
                <span className="thumbnail">
                  {object.photographs[0] ? (
                    <img src={imageUrl(object.photographs[0].id, "thumbnail")} alt="" />
                  ) : (
                    <Icon name="picture" />
                  )}
                </span>
                <span>
                  <span className="owner-object-title">{object.label}</span>
                  <StateBadge {...object} />
                </span>
              </Link>
            </li>
          ))}
        </ul>
        <p className="muted">
          {t("Your photographs take {used, number} of {quota, number} MB.", {
            used: megabytes(bytes.used),
            quota: megabytes(bytes.quota),
          })}
        </p>
      </div>
    </Page>
  );
}
