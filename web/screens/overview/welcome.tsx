import "./welcome.css";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DEMO_PATH, demoApi } from "../../../src/api/demo.ts";
import { basePath, callApi } from "../../api/client.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { DemoPicture, ScansPicture, SpreadsheetPicture } from "./welcome-pictures.tsx";

const Way = (props: { picture: ReactNode; title: string; text: string; children: ReactNode }) => (
  <li>
    {props.picture}
    <h2>{props.title}</h2>
    <p>{props.text}</p>
    {props.children}
  </li>
);

/** The first screen of a catalogue that has no collection yet. */
export function Welcome({ children }: { children: ReactNode }) {
  const { institute, can } = useSession();
  useTitle(institute.label);
  const demo = useMutation({
    mutationFn: () => callApi(demoApi.enter, {}),
    onSuccess: () => location.assign(`${basePath}${DEMO_PATH}/staff`),
  });
  return (
    <div className="page welcome">
      <header>
        <p className="label">{t("Welcome to Fototeca")}</p>
        <h1>{institute.label}</h1>
        <p className="intro">
          {t("Your catalogue is ready for its first photographs. Nothing is public until you say so.")}
        </p>
      </header>
      {children}
      <ul className="welcome-ways">
        <Way
          picture={<SpreadsheetPicture />}
          title={t("I have a list")}
          text={t("Each row becomes a photograph and finds its scan. You see the result before anything is saved.")}
        >
          <Link className="button primary" to="/import">
            {t("Bring a spreadsheet and scans")}
          </Link>
        </Way>
        <Way
          picture={<ScansPicture />}
          title={t("I have only scans")}
          text={t("Drop a folder of pictures. Then describe them one by one, with the picture beside you.")}
        >
          <Link className="button primary" to="/import?only=scans">
            {t("Bring scans alone")}
          </Link>
        </Way>
        <Way
          picture={<DemoPicture />}
          title={t("I want to look first")}
          text={t("Try it out on invented photographs. They stay apart from your own catalogue.")}
        >
          <Button isPending={demo.isPending} onPress={() => demo.mutate()}>
            {demo.isPending ? t("Drawing the pictures…") : t("Look at the demo")}
          </Button>
        </Way>
      </ul>
      <ErrorNotice error={demo.error} />
      <p className="row welcome-others">
        <Link to="/new/collection">{t("New collection")}</Link>
        {can("administrator") && <Link to="/restore">{t("Restore from a backup")}</Link>}
      </p>
    </div>
  );
}
