import { type BackupSchedule, backupScheduleSchema, backupsApi, MAX_BACKUPS_KEPT } from "../../../src/api/backups.ts";
import { useApiMutation } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { locale } from "../../language/language.ts";
import { t } from "../../language/words.ts";

const hourFormat = new Intl.DateTimeFormat(locale, { timeStyle: "short", timeZone: "UTC" });
const hours = Array.from({ length: 24 }, (_, hour) => ({ hour, label: hourFormat.format(hour * 3_600_000) }));

export function ScheduleSection({ schedule, timeZone }: { schedule: BackupSchedule; timeZone: string | undefined }) {
  const save = useApiMutation(backupsApi.saveSchedule);
  function submit(text: (name: string) => string) {
    const numbers = { hour: Number(text("hour")), keep: Number(text("keep")) };
    save.mutate(backupScheduleSchema.parse({ backup: text("backup"), fixity: text("fixity"), ...numbers }));
  }
  return (
    <Section title={t("When")} intro={t("If the computer is off at that time, Fototeca catches up when it next runs.")}>
      <Form onSubmit={submit}>
        <div className="backup-schedule" onChange={() => save.reset()}>
          <Select label={t("Back up")} name="backup" defaultValue={schedule.backup}>
            <option value="daily">{t("Every day")}</option>
            <option value="weekly">{t("Every week")}</option>
            <option value="never">{t("Only by hand, with no reminder")}</option>
          </Select>
          <Select label={t("Check fixity")} name="fixity" defaultValue={schedule.fixity}>
            <option value="weekly">{t("Every week")}</option>
            <option value="monthly">{t("Every month")}</option>
            <option value="never">{t("Only by hand, with no reminder")}</option>
          </Select>
          <Select label={t("Time of day")} help={timeZone} name="hour" defaultValue={schedule.hour}>
            {hours.map(({ hour, label }) => (
              <option key={hour} value={hour}>
                {label}
              </option>
            ))}
          </Select>
          <TextInput
            label={t("Backups to keep")}
            help={t("The oldest is deleted once a new one is whole.")}
            name="keep"
            type="number"
            min={1}
            max={MAX_BACKUPS_KEPT}
            defaultValue={schedule.keep}
            required
          />
        </div>
        <ErrorNotice error={save.error} />
        {save.isSuccess && <Notice tone="good">{t("The schedule is saved.")}</Notice>}
        <div>
          <Button type="submit" isPending={save.isPending}>
            {t("Save the schedule")}
          </Button>
        </div>
      </Form>
    </Section>
  );
}
