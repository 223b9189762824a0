// Mail to owners, in the language in which they describe. Model-written.
// None of it holds anything that a stranger typed, so that the form cannot be used to send messages.
import type { User } from "../../model/accounts/user.ts";
import { primaryLanguage, writtenLanguageOf } from "../../model/parallel-texts.ts";
import { recordById } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { staffMail } from "../mail/staff-words.ts";
import { serviceOf } from "./service.ts";

const english = {
  registration: (service: string, days: number) => ({
    subject: `Confirm your account at ${service}`,
    body: `Someone has asked for an account at ${service} with this address. If that was not you, do nothing.\n\nConfirm it with this link. It works once, within ${days} days.`,
  }),
  published: (service: string) => ({
    subject: `Published at ${service}`,
    body: "Thank you. What you submitted has been published. You find it here:",
  }),
  returned: (service: string) => ({
    subject: `A note from the editors of ${service}`,
    body: "An editor has sent back what you submitted, with a note. Read it here:",
  }),
  invitation: staffMail.invitation,
  passwordLink: staffMail.passwordLink,
};

const translations: Record<string, typeof english> = {
  nl: {
    registration: (service, days) => ({
      subject: `Bevestig uw account bij ${service}`,
      body: `Iemand heeft met dit adres een account bij ${service} aangevraagd. Was u dat niet, dan hoeft u niets te doen.\n\nBevestig het met deze link. Die werkt één keer, binnen ${days} dagen.`,
    }),
    published: (service) => ({
      subject: `Gepubliceerd bij ${service}`,
      body: "Dank u. Wat u hebt ingediend, is gepubliceerd. U vindt het hier:",
    }),
    returned: (service) => ({
      subject: `Een bericht van de redactie van ${service}`,
      body: "Een redacteur heeft wat u hebt ingediend teruggestuurd, met een toelichting. Lees die hier:",
    }),
    invitation: (service, { login }, days) => ({
      subject: `Uw account bij ${service}`,
      body: `U hebt een account in de catalogus van ${service}, met de gebruikersnaam ${login}.\n\nKies uw wachtwoord met deze link. Die werkt één keer, binnen ${days} dagen.`,
    }),
    passwordLink: (service, { login }, minutes) => ({
      subject: `Een nieuw wachtwoord bij ${service}`,
      body: `Iemand heeft een nieuw wachtwoord aangevraagd voor uw account, ${login}. Was u dat niet, dan hoeft u niets te doen: uw wachtwoord blijft zoals het is.\n\nMet deze link kiest u een nieuw wachtwoord. Die werkt één keer, binnen ${minutes} minuten.`,
    }),
  },
  de: {
    registration: (service, days) => ({
      subject: `Bestätigen Sie Ihr Konto bei ${service}`,
      body: `Jemand hat mit dieser Adresse ein Konto bei ${service} beantragt. Falls Sie das nicht waren, müssen Sie nichts tun.\n\nBestätigen Sie es mit diesem Link. Er gilt einmal, innerhalb von ${days} Tagen.`,
    }),
    published: (service) => ({
      subject: `Veröffentlicht bei ${service}`,
      body: "Vielen Dank. Ihre Einreichung wurde veröffentlicht. Sie finden sie hier:",
    }),
    returned: (service) => ({
      subject: `Eine Nachricht der Redaktion von ${service}`,
      body: "Die Redaktion hat Ihre Einreichung mit einer Anmerkung zurückgeschickt. Lesen Sie sie hier:",
    }),
    invitation: (service, { login }, days) => ({
      subject: `Ihr Konto bei ${service}`,
      body: `Sie haben ein Konto im Katalog von ${service}, mit dem Benutzernamen ${login}.\n\nWählen Sie Ihr Passwort mit diesem Link. Er gilt einmal, innerhalb von ${days} Tagen.`,
    }),
    passwordLink: (service, { login }, minutes) => ({
      subject: `Ein neues Passwort bei ${service}`,
      body: `Jemand hat ein neues Passwort für Ihr Konto ${login} angefordert. Falls Sie das nicht waren, müssen Sie nichts tun: Ihr Passwort bleibt unverändert.\n\nMit diesem Link wählen Sie ein neues. Er gilt einmal, innerhalb von ${minutes} Minuten.`,
    }),
  },
  fr: {
    registration: (service, days) => ({
      subject: `Confirmez votre compte auprès de ${service}`,
      body: `Quelqu’un a demandé un compte auprès de ${service} avec cette adresse. Si ce n’était pas vous, ne faites rien.\n\nConfirmez-le avec ce lien. Il ne sert qu’une fois, dans un délai de ${days} jours.`,
    }),
    published: (service) => ({
      subject: `Publié par ${service}`,
      body: "Merci. Ce que vous avez soumis a été publié. Vous le trouverez ici :",
    }),
    returned: (service) => ({
      subject: `Un mot des réviseurs de ${service}`,
      body: "Un réviseur vous a renvoyé ce que vous avez soumis, avec une note. Lisez-la ici :",
    }),
    invitation: (service, { login }, days) => ({
      subject: `Votre compte auprès de ${service}`,
      body: `Vous avez un compte dans le catalogue de ${service}, avec le nom d’utilisateur ${login}.\n\nChoisissez votre mot de passe avec ce lien. Il ne sert qu’une fois, dans un délai de ${days} jours.`,
    }),
    passwordLink: (service, { login }, minutes) => ({
      subject: `Un nouveau mot de passe auprès de ${service}`,
      body: `Quelqu’un a demandé un nouveau mot de passe pour votre compte, ${login}. Si ce n’était pas vous, ne faites rien : votre mot de passe reste inchangé.\n\nCe lien vous permet d’en choisir un nouveau. Il ne sert qu’une fois, dans un délai de ${minutes} minutes.`,
    }),
  },
  es: {
    registration: (service, days) => ({
      subject: `Confirme su cuenta en ${service}`,
      body: `Alguien ha pedido una cuenta en ${service} con esta dirección. Si no ha sido usted, no haga nada.\n\nConfírmela con este enlace. Sirve una sola vez, en un plazo de ${days} días.`,
    }),
    published: (service) => ({
      subject: `Publicado en ${service}`,
      body: "Gracias. Lo que envió se ha publicado. Lo encontrará aquí:",
    }),
    returned: (service) => ({
      subject: `Una nota de los revisores de ${service}`,
      body: "Un revisor le ha devuelto lo que envió, con una nota. Léala aquí:",
    }),
    invitation: (service, { login }, days) => ({
      subject: `Su cuenta en ${service}`,
      body: `Tiene una cuenta en el catálogo de ${service}, con el nombre de usuario ${login}.\n\nElija su contraseña con este enlace. Sirve una sola vez, en un plazo de ${days} días.`,
    }),
    passwordLink: (service, { login }, minutes) => ({
      subject: `Una nueva contraseña en ${service}`,
      body: `Alguien ha pedido una nueva contraseña para su cuenta, ${login}. Si no ha sido usted, no haga nada: su contraseña no cambia.\n\nCon este enlace puede elegir otra. Sirve una sola vez, en un plazo de ${minutes} minutos.`,
    }),
  },
};

/** `language` is a code such as "nld" or "nl". One that has no translation gives English. */
export const ownerMailIn = (language: string | undefined) => translations[primaryLanguage(language) ?? ""] ?? english;

/** The mail for one account: an owner's in their language, and that of staff in English. */
export async function accountMailFor(db: Db, user: User) {
  const institute = await recordById(db, user.institute);
  return ownerMailIn(institute && serviceOf(institute) ? writtenLanguageOf(institute) : undefined);
}
