import { useState } from "react";
import type { AdjustmentProposal } from "../../../src/api/adjustments.ts";
import { cropOf } from "../../../src/model/adjustments/changes.ts";
import type { Adjustments } from "../../../src/model/adjustments/geometry.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { t } from "../../language/words.ts";
import { AdjustedCanvas, scanUrl, useScanImage } from "./adjusted-canvas.tsx";
import { PictureEditor } from "./editor.tsx";
import { describeProposal, doubtWords } from "./proposal-words.ts";
import { percent } from "./stage.tsx";

interface Props {
  proposal: AdjustmentProposal;
  isTicked: boolean;
  onTick(isTicked: boolean): void;
  onEdit(adjustments: Adjustments): void;
}

/** A scan before and after its proposal. */
export function ProposalCard({ proposal, isTicked, onTick, onEdit }: Props) {
  const { scan, proposed, doubts } = proposal;
  const { image } = useScanImage(scan.id, "thumbnail");
  const [isEditing, setEditing] = useState(false);
  const { left, top, width, height } = cropOf(proposed);
  const kept = { left: percent(left), top: percent(top), width: percent(width), height: percent(height) };
  const ratio = scan.width / scan.height;
  const adjusted = { ...scan, adjustments: proposed };
  return (
    <li className="proposal">
      <label>
        <span className="proposal-pictures" aria-hidden="true">
          <span>
            <span className="proposal-before" style={{ aspectRatio: ratio, width: `min(100cqw, ${ratio * 100}cqh)` }}>
              <img src={scanUrl(scan.id, "thumbnail")} alt="" />
              {proposed.crop && <span style={kept} />}
            </span>
          </span>
          <Icon name="right" />
          <span>
            <AdjustedCanvas image={image} scan={adjusted} longSide={400} label={t("As proposed")} />
          </span>
        </span>
        <span className="check">
          <input type="checkbox" checked={isTicked} onChange={({ target }) => onTick(target.checked)} />
          <strong className="truncate" title={scan.label}>
            {scan.label}
          </strong>
        </span>
      </label>
      <div className="proposal-reason">
        <p className="muted">
          {describeProposal(proposal) || t("As you adjusted it")}.
          {doubts.map((doubt) => (
            <em key={doubt}>{doubtWords[doubt]}</em>
          ))}
        </p>
        <Button tone="link" aria-label={t("Adjust {label}", { label: scan.label })} onPress={() => setEditing(true)}>
          {t("Adjust")}
        </Button>
      </div>
      {isEditing && (
        <PictureEditor
          scan={adjusted}
          title={scan.label}
          note={t("It is saved when you accept the proposals.")}
          saveLabel={t("Use this")}
          onSave={async (adjustments) => onEdit(adjustments)}
          onClose={() => setEditing(false)}
        />
      )}
    </li>
  );
}
