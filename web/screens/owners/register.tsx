import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type RegistrationForm, registrationApi } from "../../../src/api/owners.ts";
import { languageCode } from "../../../src/model/lists/codes.ts";
import { basePath, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Checkbox, Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { AuthLayout } from "../auth/auth-layout.tsx";
import { useLinkSecret } from "../auth/link-secret.ts";

function browserLanguageName(): string | undefined {
  const names = new Intl.DisplayNames(document.documentElement.lang, { type: "language" });
  return names.of(new Intl.Locale(navigator.language).language);
}

function Register({ byMail }: { byMail: boolean }) {
  const register = useMutation({ mutationFn: (form: RegistrationForm) => callApi(registrationApi.register, form) });
  const [isPrivate, setPrivate] = useState(true);

  const [isLanguageUnknown, setLanguageUnknown] = useState(false);
  if (register.isSuccess) {
    const { email } = register.variables;
    return (
      <Notice tone="good">
        {byMail
          ? t("Thank you. A link is on its way to {email}. Open it to confirm your account.", { email })
          : t("Thank you. An administrator will look at your registration, and write to {email}.", { email })}
      </Notice>
    );
  }
  return (
    <Form
      onSubmit={(text) => {
        const code = languageCode.match(text("language"));
        setLanguageUnknown(!code);
        if (!code) return;
        register.mutate({
          name: text("name"),
          email: text("email"),
          publicName: text("publicName"),
          isPrivate,
          language: code,
        });
      }}
    >
      <TextInput label={t("Your name")} help={t("Only the editors see it.")} name="name" autoComplete="name" required />
      <TextInput label={t("E-mail address")} name="email" type="email" autoComplete="email" required />
      <TextInput
        label={t("Name on the site")}
        help={t("Shown with your pictures. It need not be your own: “Private collection, Utrecht” will do.")}
        name="publicName"
        required
      />
      <TextInput
        label={t("Language that you will write in")}
        name="language"
        defaultValue={browserLanguageName()}
        required
      />
      {isLanguageUnknown && <Notice tone="bad">{t("That language is not known here. Try its English name.")}</Notice>}
      <Checkbox label={t("I am a private collector")} checked={isPrivate} onChange={setPrivate} />
      <ErrorNotice error={register.error} />
      <Button type="submit" tone="primary" isPending={register.isPending}>
        {t("Register")}
      </Button>
    </Form>
  );
}

/** It takes a press, since mail programs open links to check them. */
function Confirm({ secret }: { secret: string }) {
  const confirm = useMutation({
    mutationFn: () => callApi(registrationApi.confirm, { secret }),
    onSuccess: ({ link }) => location.replace(basePath + link),
  });
  return (
    <>
      <ErrorNotice error={confirm.error} />
      <Button tone="primary" isPending={confirm.isPending} onPress={() => confirm.mutate()}>
        {t("Confirm and choose a password")}
      </Button>
    </>
  );
}

export function RegisterScreen() {
  const secret = useLinkSecret();
  const status = useApiQuery(registrationApi.status, {});
  const isOpen = status.data?.isOpen === true;
  const intro = t("Register, photograph it and describe it. An editor looks at it before anything is published.");
  return (
    <AuthLayout
      title={secret ? t("Confirm your account") : t("Add your daguerreotype")}
      intro={isOpen && !secret ? intro : undefined}
    >
      {!status.data && <QueryStatus for={status} />}
      {status.data && !isOpen && <Notice>{t("This site takes no registrations.")}</Notice>}
      {isOpen &&
        (secret ? <Confirm key={secret} secret={secret} /> : <Register byMail={status.data?.byMail === true} />)}
      <p>
        <Link to="/">{t("Sign in")}</Link>
      </p>
    </AuthLayout>
  );
}
