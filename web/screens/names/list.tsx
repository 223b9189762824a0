import { useState } from "react";
import { namesApi } from "../../../src/model/api/names.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { useApi } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Icon } from "../../design/icon.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager, useAddressedPaging } from "../../design/pager.tsx";
import { counted, nounFor } from "../../design/words.ts";
import { MergeButton } from "./merge.tsx";
import { OtherNames, Publicity, Uses } from "./named.tsx";
import { NamesPage } from "./names-page.tsx";
import { SearchBox, useListing } from "./search-box.tsx";

const PAGE = 30;

const beginnings = {
  actor: "People and bodies are added as you name them in records, and by imports.",
  work: "A work is what pictures show, such as a building or a painting. Add one, and link its pictures to it.",
};

function NameList({ kind }: { kind: "actor" | "work" }) {
  const { text } = useListing();
  const paging = useAddressedPaging(PAGE);
  const { can } = useSession();
  const list = useApi(namesApi.list, { kind, text, ...paging.page }, { keep: true });
  const [chosen, setChosen] = useState<string[]>([]);
  const toggle = (id: string) =>
    setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id]);
  const noun = nounFor(kind);
  return (
    <NamesPage>
      <div className="row">
        <SearchBox label={`Find a ${noun}`} />
        <span className="aside" role="status">
          {list.data && counted(list.data.total, noun)}
        </span>
        <span className="push row">
          <MergeButton kind={kind} ids={chosen} onMerged={() => setChosen([])}>
            {chosen.length > 0 ? `Merge ${chosen.length} chosen…` : "Merge…"}
          </MergeButton>
          <Link className="button primary" to={`/new/${kind}`}>
            <Icon name="add" />
            Add a {noun}
          </Link>
        </span>
      </div>
      {!list.data && <Waiting for={list} />}
      {list.data?.total === 0 && (
        <Empty title={text ? "Nothing found" : `No ${noun}s yet`}>
          {text ? "Try fewer letters, or another spelling." : beginnings[kind]}
        </Empty>
      )}
      {list.data && list.data.total > 0 && (
        <table className="listing names-list">
          <thead>
            <tr className="label">
              <th>{capitalised(noun)}</th>
              <th>Seen by</th>
              <th>Used by</th>
            </tr>
          </thead>
          <tbody>
            {list.data.names.map((named) => (
              <tr key={named.id}>
                <th scope="row">
                  <div className="names-choice">
                    {can("editor") && (
                      <input
                        type="checkbox"
                        aria-label={`Choose ${named.label}`}
                        checked={chosen.includes(named.id)}
                        onChange={() => toggle(named.id)}
                      />
                    )}
                    <div>
                      <Link to={`/records/${named.id}`}>{named.label}</Link>{" "}
                      <span className="aside">{named.detail}</span>
                      <OtherNames named={named} />
                    </div>
                  </div>
                </th>
                <td>
                  <Publicity named={named} />
                </td>
                <td>
                  <Uses named={named} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Pager total={list.data?.total} paging={paging} />
    </NamesPage>
  );
}

export const ActorsScreen = () => <NameList kind="actor" />;
export const WorksScreen = () => <NameList kind="work" />;
