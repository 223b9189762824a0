const creativeCommons = (path: string) => `https://creativecommons.org/${path}/`;
const rightsStatement = (code: string) => `http://rightsstatements.org/vocab/${code}/1.0/`;

export interface Licence {
  url: string;
  name: string;
  /** What it allows, in a few words. */
  gist: string;
}

const byLicence = (terms: string, gist: string): Licence => ({
  url: creativeCommons(`licenses/${terms}/4.0`),
  name: `CC ${terms.toUpperCase()} 4.0`,
  gist,
});

/** The licences that are offered by name. Europeana accepts each of them. */
export const licencesByFamily: Record<string, Licence[]> = {
  "Creative Commons": [
    { url: creativeCommons("publicdomain/mark/1.0"), name: "Public domain", gist: "out of copyright" },
    { url: creativeCommons("publicdomain/zero/1.0"), name: "CC0", gist: "you give up your rights" },
    byLicence("by", "any use, with credit"),
    byLicence("by-sa", "credit, and share alike"),
    byLicence("by-nd", "credit, no changes"),
    byLicence("by-nc", "credit, not commercial"),
    byLicence("by-nc-sa", "not commercial, share alike"),
    byLicence("by-nc-nd", "not commercial, no changes"),
  ],
  "RightsStatements.org": [
    { url: rightsStatement("InC"), name: "In copyright", gist: "" },
    { url: rightsStatement("InC-EDU"), name: "In copyright, educational use permitted", gist: "" },
    { url: rightsStatement("CNE"), name: "Copyright not evaluated", gist: "" },
  ],
};

export const licences = Object.values(licencesByFamily).flat();

const bareAddress = (url: string) => url.replace(/^https?:|\/$/g, "");

export const licenceAt = (url: string) => licences.find((each) => bareAddress(each.url) === bareAddress(url));

export const licenceNamed = (name: string) => licences.find((each) => each.name.toLowerCase() === name.toLowerCase());
