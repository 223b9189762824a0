import { useState, useSyncExternalStore } from "react";
import type { WithdrawnImage } from "../../src/api/publishing.ts";
import { capitalise } from "../../src/model/format-value.ts";
import { republishQuestions } from "../api/publishing.ts";
import { Button } from "../design/button.tsx";
import { Dialog } from "../design/dialog.tsx";
import { formatDay } from "../design/format.ts";
import { Checkbox } from "../design/inputs.tsx";
import { nounFor } from "../design/kind-words.ts";
import { t } from "../language/words.ts";

function Choices({ images }: { images: WithdrawnImage[] }) {
  const [chosen, setChosen] = useState<string[]>([]);
  const cancel = () => republishQuestions.answer(undefined);
  return (
    <Dialog title={t("Withdrawn earlier")} onClose={cancel}>
      <p>{t("What someone withdrew stays hidden, unless you tick it to publish it again.")}</p>
      <ul className="publish-list">
        {images.map(({ id, kind, label, item, author, at }) => (
          <li key={id}>
            <Checkbox
              label={
                label === item || label === "Untitled"
                  ? t("{noun} of “{item}”", { noun: capitalise(nounFor(kind)), item })
                  : t("{noun} “{label}” of “{item}”", { noun: capitalise(nounFor(kind)), label, item })
              }
              checked={chosen.includes(id)}
              onChange={(isChosen) => setChosen(isChosen ? [...chosen, id] : chosen.filter((each) => each !== id))}
            />
            <p className="muted">{t("Withdrawn by {author} on {day}.", { author, day: formatDay(at.slice(0, 10)) })}</p>
          </li>
        ))}
      </ul>
      <div className="row">
        <Button tone="primary" onPress={() => republishQuestions.answer(chosen)}>
          {chosen.length > 0
            ? t("Go on, with the ticked ones")
            : t("Go on without {count, plural, one {it} other {them}}", { count: images.length })}
        </Button>
        <Button tone="quiet" onPress={cancel}>
          {t("Cancel")}
        </Button>
      </div>
    </Dialog>
  );
}

/** Before Publish: the originals and scans that someone withdrew, each to be left out or published again. */
export function RepublishDialog() {
  const images = useSyncExternalStore(republishQuestions.subscribe, republishQuestions.pending);
  return images && <Choices images={images} />;
}
