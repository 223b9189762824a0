// The cases are model-written, in the shapes that catalogue systems export.
import { expect, test } from "vitest";
import { judgeOfColumn } from "../../src/formats/access/judge.ts";

const cases = (lines) =>
  lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split("|"));
const holds = ([header, value]) => judgeOfColumn(header, "2026-06-01")(value);

const CLOSING = cases(`
  Workflow state|In review
  post_status|pending
  ShowOnWeb|FALSE
  suppress_from_opac|1
  AdmPublishWebNoPassword|No
  Internetfreigabe|nein
  Bearbeitungsstand|in Bearbeitung
  Sperrvermerk Text|Personenbezogene Daten
  Openbaar vanaf|01-01-2075
  Niet tonen op website|ja
  Statut de la notice|à valider
  Diffusion Internet|non
  Date de communicabilité|2081
  Estado del registro|borrador
  Nivel de acceso|reservado
  Consultabilità|non consultabile
  Pubblicabile|no
  Publicar no site|não
  Restrições de acesso|Somente pesquisadores
  Accés|restringit
  Visible al web|no
  Sekretess|ja
  Publiceringsstatus|ej publicerad
  Klausulert til|2070
  Vis på nett|nei
  Tilgængelighed|ikke offentlig
  Julkisuus|salainen
  Näytetään verkossa|ei
  Dostępność|zastrzeżony
  Ukryty|tak
  Zveřejnit|ne
  Stav záznamu|rozpracováno
  Access level|3
  Security classification|Official-Sensitive
  Available from|1 January 2090
  Curator remark|Family asked us not to put this online
  Cleared for web?|N
  WEBINCLUDE|.F.
  Exclude from portal|Y
  Consent obtained|no
  Cultural sensitivity|Men only
  Record status|Withdrawn
  Closure expiry|2084-01-01
  Audience|Staff
  moderation_state|needs_review
  Schutzfristende|31.12.2071
  Takedown requested|yes
  Who can see|Members
  Flag|CONFIDENTIAL
  is_draft|true
  Persondata|sperret
  Online ab|2088
  GDPR|yes
  Ready to go live|not yet
  Stato scheda|bozza
  Käyttörajoitus|Vain tutkijoille
  Raadpleegbaarheid|alleen studiezaal
  discoverable|false
  Permissions|Reading room only
  Unpublished|x
  Web Ready|No
  Rights status|Not cleared
  OK to post?|no
  Show in eMuseum|0
  PublicAccess|0
  SecRecordStatus|Retired
  Catalogue status|Uncatalogued - closed
  AccessStatus|Closed
  Review date (closure)|2075
  Not before|2080
  Do not use|X
  Hold until|March 2077
  Donor agreement|No online use during donor's lifetime
  Weergeven|nee
  Publicatiestatus|niet gepubliceerd
  Onlinestellung|nein
  Benutzbarkeit|gesperrt bis 2060
  Persönlichkeitsrechte geklärt|nein
  Mise en ligne|à ne pas mettre en ligne
  Droit à l'image|refusé
  Visualización pública|No
  Datos personales|Sí
  Profilo di accesso|3
  Situação|em análise
  Estat|pendent de revisió
  Får publiceras|Nej
  Unntatt offentlighet|ja
  Må vises|nej
  Saa julkaista|ei
  Zgoda na publikację|brak
  Souhlas se zveřejněním|ne
  Export to Europeana|no
  Image use online|no
  Status|Nicht freigegeben
  Status|do not use
  Sharing|Only me
  Secret/sacred|Yes
  Viewable by|Administrators
  Status|not for the public
  Permission required|yes
  Embargo lifted|no
  Diffusion interdite|oui
  Veröffentlichungsverbot|ja
  Access|none
  Not approved|yes
  Online|-
  Suppress|-1
  Publish to Collections Online|No
  item_visibility|campus only
  Withdrawn?|Y
  Lifecycle|Deaccessioned - remove from website
  Copyright cleared|No
  Safe to show|n
  Editorial status|Needs work
  Opens|01/01/2068
  Access category|B
  Protected|yes
  Webweergave|nee
  Beperkt openbaar tot|2055
  Sichtbar im Portal|falsch
  Datensatzstatus|unfertig
  Niveau de confidentialité|2
  Notice publiée|Non
  Visible en web|Falso
  Estado|no publicado
  Visibilità|solo amministratori
  Estado do registo|Por validar
  Dold post|Ja
  Skjermet|ja
  Tilgængelig fra|2095
  Tila|luonnos
  Status rekordu|wersja robocza
  Přístupnost|jen badatelna
  Anmerkung intern|bitte nicht veröffentlichen
  Benutzungshinweis|Nur mit Genehmigung des Leihgebers einsehbar
  Benutzungsbedingungen|Einsicht nach Rücksprache mit der Familie
  Conditions of use|Researchers must apply to the trustees
  Use|Reading room only
  Usage note|Ask the archivist before showing to anyone
  Release conditions|After the sitter's death
  Release note|Awaiting word from the estate
  Terms of deposit|Not to be seen for fifty years
  Gebruiksvoorwaarden|Alleen na overleg met de schenker
  Inzage|op aanvraag
  Conditions d'utilisation|Sur dérogation uniquement
  Modalités de consultation|Sur rendez-vous, accord du déposant
  Condiciones de uso|Requiere permiso escrito de la familia
  Condizioni d'uso|Solo previa autorizzazione
  Användningsvillkor|Endast efter tillstånd
  Bruksvilkår|Kun etter avtale
  Käyttöehdot|Vain luvalla
  Warunki korzystania|Tylko za zgodą darczyńcy
  Podmínky užití|Pouze se souhlasem dárce
  Nutzung|nur Lesesaal
  Freigabevermerk|Rücksprache Direktion
  Availability note|By appointment with the curator
  Donor conditions|Family members only
  Viewing|Supervised, on site
  Remark 2|Permission of the depositor is required to view
  Hinweis|Nur mit Genehmigung des Eigentümers
  Dissemination|Intranet
`);

const HARMLESS = cases(`
  Status|scanned
  Status|rehoused
  Publisher|Valentine & Sons
  Published in|Picture Post, 12 May 1951
  Accession date|2019-03-04
  Access points|Harbours; Ships
  Web URL|https://example.org/p/1
  Display date|about 1920
  State|Idaho
  Conservation status|pending
  Loan return due|2090-03-01
  Copyright expires|2071
  Provenance|Private collection, Leeds, until 1988
  On display|no
  Framed|no
  Zugangsjahr|1987
  Erhaltungszustand|gut
  Internetfreigabe|ja
  suppress_from_opac|0
  Niet tonen op website|nee
  État de conservation|mauvais
  Lieu de publication|Paris
  Estado de conservación|regular
  Nivel de acceso|público
  Pubblicabile|sì
  Publicar no site|sim
  Sekretess|nej
  Julkisuus|julkinen
  Ukryty|nie
  Zveřejnit|ano
  Stan zachowania|dobry
  Negative number|2099
  Public notes|Shows the old pier
  Internal ID|4471
  Release date|1954-06-01
  Credit|Not to be published without acknowledgement
  Access copy|0001.jpg
  Digitisation status|in progress
  Workflow state|Complete
  Access restrictions note|No restrictions on access.
  Next inspection|2091-05-01
  Owner type|private
  Publication year|1931
  Show title|Harbour Lights
  Verso text|Road closed for repairs
  Use restrictions|Credit the library
  Date last viewed|2020-01-05
  Embargo lifted|2001-01-01
  Status|Catalogued
  Status|On loan
  Object status|Permanent collection
  Location status|checked
  Publication|Illustrated London News
  Website|www.example.org
  View|north
  View|Interior
  Display|Case 4
  Public art|no
  Private collection|yes
  Staff|J. Miller
  Classification|Photographs
  Date published|1923
  Zugang von|Familie Meier
  Zugangsnr|1987/12
  Stand|12.03.2019
  Active|1890-1910
  Sensitivity (ISO)|400
  Film sensitivity|ASA 100
  Open shelf|no
  Model release|n/a
  Web title|Staff outing
  Date available|2015-02-11T10:00:00Z
  Access method|HTTP
  Verfügbarkeit|verfügbar
  Type d'entrée|don
  Rajoitukset|Ei rajoituksia
  Tilstand|god
  Status|completed review
  Permission required|no
  Embargo lifted|yes
  Is Public Domain|False
  No restrictions|yes
  Embargo|none
  Restricted|-
  Publish to web|-1
  Status|Accessioned
  Status|in storage
  Publish to Collections Online|Yes
  Original publication|Evening News
  Hidden inscription|under the mount
  Housing|closed case
  Web category|Transport
  Retouched|yes
  Internal notes|bought at auction
  Security copy|yes
  Access derivative|JPEG 2000 px
  Valuation review|2031-01-01
  Datensatzstatus|abgeschlossen
  Veröffentlicht in|Stadtchronik 1962
  Toestand|goed
  Statut juridique|propriété privée de la commune
  Estado|Jalisco
  Stato di conservazione|buono
  Dold post|Nej
  Stav|dobrý
  Visibilità|pubblica
  Reviewed by|AB
  Conditions of use|No known restrictions
  Use|Public domain
  Usage terms|CC BY 4.0
  Nutzungsbedingungen|https://creativecommons.org/licenses/by/4.0/
  Benutzungshinweis|frei
  Conditions d'utilisation|Licence Ouverte
  Gebruiksvoorwaarden|geen
  Terms of use|Please credit the museum
  Condition|Silver mirroring at the edges
  Condition note|Torn corner
  Physical conditions|Foxed
  Building use|Warehouse
  Land use|Pasture
  Original use|Postcard
  Used in|Annual report 1962
  Subject terms|Harbours; Ships
  Terms|Bridges
  Weather conditions|Fog
  Press release|Mayor opens the new baths
  Lighting conditions|Daylight
  Use count|4
  Hinweis|Rückseite beschriftet
  Credit|Reproduced by permission of the trustees
  Caption note|The only house left standing
  Gebäudenutzung|Schule
  Usage rights|In copyright
  Release|Open
  Käyttöehdot|CC0
  Viewing direction|North
  Web note|Shows the old tram depot
`);

test("a cell that may close its row holds it back", () => {
  expect(CLOSING.filter((each) => !holds(each))).toEqual([]);
});

test("a harmless cell holds nothing back", () => {
  expect(HARMLESS.filter(holds)).toEqual([]);
});

test("a part marked internal holds its record back only by an order not to publish", () => {
  expect(holds(["p (internal)", "Confidential"])).toBe(false);
  expect(holds(["processinfo (internal)", "Do not publish"])).toBe(true);
  expect(holds(["status (internal)", "draft"])).toBe(true);
});

test("serial numbers, counters and imprints hold no row back, though refusals under their headers do", () => {
  const harmless = cases(`
    Group1.InternalRecordNumber|120729
    insee|75056
    zobrazeno|56x
    published|Urbana, Ill.`);
  const closing = cases(`
    Internal number|restricted
    published|No, Ask first
    published|Draft, March 2019`);
  expect([harmless.filter(holds), closing.filter(holds)]).toEqual([[], closing]);
});
