// Mail to visitors, in the site's languages. Model-written.
// Nobody has checked that the address is the visitor's own, so no message has a place for anything that they typed.
import type { MailText } from "./outbox.ts";

export type Outcome = "granted" | "partly granted" | "declined";

const english = {
  greeting: "Hello,",
  received: {
    subject: "We have received your request",
    text: "Thank you for your request for a copy or for permission. Our staff will look at it, and answer to this address.\n\nIf you did not send it, you can ignore this message.",
  },
  answered: {
    subject: "Our answer to your request",
    granted: "We have granted your request.",
    "partly granted": "We have granted a part of your request.",
    declined: "We are sorry that we cannot grant your request.",
    fee: "Fee:",
    link: (day: string) =>
      `Our answer, with any files, is at this link until ${day}. Please keep the link to yourself.`,
  },
  applied: {
    subject: "Thank you for your suggestion",
    text: "Our staff have added your suggestion to the catalogue. Thank you for your help. This is the record:",
  },
};

export const visitorWords: Record<string, typeof english> = {
  en: english,
  nl: {
    greeting: "Goedendag,",
    received: {
      subject: "We hebben uw aanvraag ontvangen",
      text: "Dank u voor uw aanvraag voor een kopie of toestemming. Onze medewerkers bekijken die en antwoorden op dit adres.\n\nHebt u niets aangevraagd, dan kunt u dit bericht negeren.",
    },
    answered: {
      subject: "Ons antwoord op uw aanvraag",
      granted: "We hebben uw aanvraag ingewilligd.",
      "partly granted": "We hebben uw aanvraag gedeeltelijk ingewilligd.",
      declined: "Helaas kunnen we uw aanvraag niet inwilligen.",
      fee: "Kosten:",
      link: (day) =>
        `Ons antwoord staat, met eventuele bestanden, tot ${day} achter deze link. Deel de link niet met anderen.`,
    },
    applied: {
      subject: "Dank u voor uw suggestie",
      text: "Onze medewerkers hebben uw suggestie in de catalogus opgenomen. Dank u voor uw hulp. Dit is de beschrijving:",
    },
  },
  de: {
    greeting: "Guten Tag,",
    received: {
      subject: "Ihre Anfrage ist bei uns eingegangen",
      text: "vielen Dank für Ihre Anfrage nach einer Kopie oder Genehmigung. Unser Team prüft sie und antwortet an diese Adresse.\n\nFalls die Anfrage nicht von Ihnen stammt, können Sie diese Nachricht ignorieren.",
    },
    answered: {
      subject: "Unsere Antwort auf Ihre Anfrage",
      granted: "wir haben Ihre Anfrage bewilligt.",
      "partly granted": "wir haben Ihre Anfrage teilweise bewilligt.",
      declined: "leider können wir Ihre Anfrage nicht bewilligen.",
      fee: "Gebühr:",
      link: (day) =>
        `Unsere Antwort und etwaige Dateien finden Sie bis zum ${day} unter diesem Link. Bitte geben Sie ihn nicht weiter.`,
    },
    applied: {
      subject: "Vielen Dank für Ihren Hinweis",
      text: "unser Team hat Ihren Hinweis in den Katalog aufgenommen. Vielen Dank für Ihre Hilfe. Hier ist der Eintrag:",
    },
  },
  fr: {
    greeting: "Bonjour,",
    received: {
      subject: "Nous avons bien reçu votre demande",
      text: "Merci pour votre demande de copie ou d’autorisation. Notre équipe va l’examiner et vous répondra à cette adresse.\n\nSi elle ne vient pas de vous, vous pouvez ignorer ce message.",
    },
    answered: {
      subject: "Notre réponse à votre demande",
      granted: "Nous avons accepté votre demande.",
      "partly granted": "Nous avons accepté une partie de votre demande.",
      declined: "Nous sommes au regret de ne pas pouvoir accepter votre demande.",
      fee: "Frais\u00a0:",
      link: (day) =>
        `Notre réponse et les éventuels fichiers sont disponibles à ce lien jusqu’au ${day}. Merci de ne pas le partager.`,
    },
    applied: {
      subject: "Merci pour votre suggestion",
      text: "Notre équipe a ajouté votre suggestion au catalogue. Merci de votre aide. Voici la notice\u00a0:",
    },
  },
  es: {
    greeting: "Hola:",
    received: {
      subject: "Hemos recibido su solicitud",
      text: "Gracias por su solicitud de copia o de permiso. Nuestro personal la revisará y le responderá a esta dirección.\n\nSi no la ha enviado usted, puede ignorar este mensaje.",
    },
    answered: {
      subject: "Nuestra respuesta a su solicitud",
      granted: "Hemos aceptado su solicitud.",
      "partly granted": "Hemos aceptado una parte de su solicitud.",
      declined: "Lamentamos no poder aceptar su solicitud.",
      fee: "Tarifa:",
      link: (day) =>
        `Nuestra respuesta y los archivos, si los hay, están en este enlace hasta el ${day}. Le rogamos que no lo comparta.`,
    },
    applied: {
      subject: "Gracias por su sugerencia",
      text: "Nuestro personal ha añadido su sugerencia al catálogo. Gracias por su ayuda. Este es el registro:",
    },
  },
};

interface Answer {
  outcome: Outcome;
  /** Staff's own words. */
  reply: string;
  fee: string;
  expires: Date;
}

export function visitorMail(language: string, institute: string) {
  const { greeting, received, answered, applied } = visitorWords[language] ?? english;
  const letter = (subject: string, ...paragraphs: string[]): MailText => ({
    subject: `${subject} – ${institute}`,
    body: [greeting, ...paragraphs].filter(Boolean).join("\n\n"),
  });
  const days = new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { dateStyle: "long", timeZone: "UTC" });
  return {
    received: () => letter(received.subject, received.text),
    answered: ({ outcome, reply, fee, expires }: Answer) =>
      letter(
        answered.subject,
        answered[outcome],
        reply,
        fee && `${answered.fee} ${fee}`,
        answered.link(days.format(expires)),
      ),
    applied: () => letter(applied.subject, applied.text),
  };
}
