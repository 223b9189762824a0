import { useState, useSyncExternalStore } from "react";
import type { WithdrawnImage } from "../../src/api/publishing.ts";
import { capitalise } from "../../src/model/format-value.ts";
import { republishQuestions } from "../api/publishing.ts";
import { Button } from "../design/button.tsx";
import { Dialog } from "../design/dialog.tsx";
import { formatDay, nounFor } from "../design/format.ts";
import { Checkbox } from "../design/inputs.tsx";

function Choices({ images }: { images: WithdrawnImage[] }) {
  const [chosen, setChosen] = useState<string[]>([]);
  const cancel = () => republishQuestions.answer(undefined);
  return (
    <Dialog title="Withdrawn earlier" onClose={cancel}>
      <p>What someone withdrew stays hidden, unless you tick it to publish it again.</p>
      <ul className="publish-list">
        {images.map(({ id, kind, label, item, author, at }) => (
          <li key={id}>
            <Checkbox
              label={`${capitalise(nounFor(kind))} ${label === item || label === "Untitled" ? "" : `“${label}” `}of “${item}”`}
              checked={chosen.includes(id)}
              onChange={(isChosen) => setChosen(isChosen ? [...chosen, id] : chosen.filter((each) => each !== id))}
            />
            <p className="muted">
              Withdrawn by {author} on {formatDay(at.slice(0, 10))}.
            </p>
          </li>
        ))}
      </ul>
      <div className="row">
        <Button tone="primary" onPress={() => republishQuestions.answer(chosen)}>
          {chosen.length > 0 ? "Go on, with the ticked ones" : `Go on without ${images.length > 1 ? "them" : "it"}`}
        </Button>
        <Button tone="quiet" onPress={cancel}>
          Cancel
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
