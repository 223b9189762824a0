import { storyPlacements } from "../../../src/model/elements/story.ts";
import type { Story, StoryPlacement } from "../../../src/model/stories/blocks.ts";
import { Button } from "../../design/button.tsx";
import { DialogButton } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { Select, TextArea, TextInput } from "../../design/inputs.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t } from "../../language/words.ts";
import { PictureChooser } from "./picture-chooser.tsx";
import type { Scans } from "./scans.ts";
import { proseInput, Translations } from "./translations.tsx";

export const placementLabels: Record<StoryPlacement, string> = {
  stories: t("Among the stories"),
  navigation: t("A page in the navigation"),
  footer: t("A page in the footer"),
};

interface Props {
  story: Story;
  scans: Scans;
  onChange(name: keyof Story, value: unknown): void;
}

function Cover({ story, scans, onChange }: Props) {
  const scan = scans.get(story.cover);
  return (
    <div className="entry-head">
      <Thumbnail picture={scan?.file.picture ?? null} />
      <div>
        <p className="truncate">{scan ? t("Cover: {label}", { label: labelFor(scan.item) }) : t("No cover")}</p>
        <div className="row">
          <DialogButton label={t("Choose a cover…")}>
            {(close) => (
              <PictureChooser
                title={t("Choose a cover")}
                limit={1}
                onChoose={([id]) => onChange("cover", id)}
                onClose={close}
              />
            )}
          </DialogButton>
          {story.cover && (
            <Button tone="quiet" onPress={() => onChange("cover", undefined)}>
              {t("No cover")}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}

/** All of a story but its blocks. */
export function StoryDetails(props: Props) {
  const { story, onChange } = props;
  const bind = (name: Exclude<keyof Story, "blocks" | "translations" | "date" | "unmapped">) => ({
    value: story[name] ?? "",
    onChange: ({ target }: { target: { value: string } }) => onChange(name, target.value),
  });
  const translated = { of: story, onChange: (translations: unknown) => onChange("translations", translations) };
  const { placement = "stories" } = story;
  return (
    <>
      <TextInput label={t("Title")} dir="auto" {...bind("title")} />
      <Translations {...translated} name="title" label={t("Title")} />
      <TextInput label={t("Subtitle")} dir="auto" {...bind("subtitle")} />
      <Translations {...translated} name="subtitle" label={t("Subtitle")} />
      <TextArea label={t("Introduction")} {...bind("description")} />
      <Translations {...translated} name="description" label={t("Introduction")} input={proseInput} />
      <Cover {...props} />
      <details>
        <summary>{t("Author, date, language and where it is listed")}</summary>
        <div className="field-pair">
          <TextInput label={t("Written by")} {...bind("byline")} />
          <TextInput
            label={t("Date")}
            help={t("The newest story is listed first.")}
            value={story.date?.text ?? ""}
            onChange={({ target }) => onChange("date", target.value.trim() ? { text: target.value } : undefined)}
          />
          <Select label={t("Listed")} {...bind("placement")} value={placement}>
            {storyPlacements.values.map((value) => (
              <option key={value} value={value}>
                {placementLabels[value]}
              </option>
            ))}
          </Select>
          <TextInput label={t("Language")} help={t("Such as English, or eng.")} {...bind("language")} />
          {placement !== "stories" && (
            <TextInput label={t("Place in the menu")} type="number" min={0} {...bind("order")} />
          )}
        </div>
        <TextArea label={t("Notes for colleagues")} {...bind("comments")} />
      </details>
    </>
  );
}
