import { expect, test } from "vitest";
import { proposeColumns, proposeMapping } from "../../src/formats/table/proposal/propose.ts";
import { linkedLabelIn } from "../../src/model/gate/view.ts";
import { counts, importingCatalogue } from "../support/importing.ts";
import released from "./released-headers.json" with { type: "json" };

const sampled = (table) => Object.entries(table).map(([header, values]) => ({ header, samples: [values].flat() }));
/** A likely target has a question mark, and an unknown column is only that. */
const outcomes = (table, options) =>
  proposeColumns(sampled(table), options).columns.map(
    ({ outcome, suggested }) => `${suggested?.to ?? ""}${outcome === "sure" ? "" : "?"}`,
  );
const namesIn = (view, entries = []) =>
  entries.map((entry) => `${linkedLabelIn(view)(entry.actor)}: ${entry.function}`);

test("every header that the first release knew keeps its target", () => {
  const changed = Object.entries(released).flatMap(([to, list]) =>
    list.split(", ").filter((header) => proposeMapping([{ header, samples: [] }]).columns[header] !== to),
  );
  expect(changed).toEqual([]);
});

test.each([
  ["Numero di inventario", "Titolo proprio", "Data della ripresa", "Autore", "Luogo", "Misure"],
  ["Cota", "Título", "Data de produção", "Autoria", "Concelho", "Dimensões"],
  ["Codi de referència", "Títol", "Any", "Fotògraf", "Lloc", "Mides"],
  ["Inventarienummer", "Rubrik", "Fotograferingsår", "Upphovsman", "Avbildad plats", "Bildmått"],
  ["Museumsnr", "Tittel", "Opptaksdato", "Fotograf", "Stedsnavn", "Mål"],
  ["Billednummer", "Overskrift", "Årstal", "Ophavsmand", "Stednavn", "Størrelse"],
  ["Inventaarionumero", "Otsikko", "Kuvausaika", "Kuvaaja", "Kuvauspaikka", "Mitat"],
  ["Sygnatura", "Tytuł", "Data wykonania", "Twórca", "Miejscowość", "Wymiary"],
  ["Inventární číslo", "Název", "Datace", "Autor snímku", "Místo pořízení", "Rozměry"],
  ["XqInventarNrS", "XqTitelS", "XqDatierungS", "XqUrheberS", "XqOrt01M", "XqMasseS"],
  ["identifier_ssi", "titleInfo/title", "originInfo/dateCreated", "creator_tesim", "subject/geographic", "imagesize"],
])("headers are read by their words: %s, %s, %s…", (...headers) => {
  const values = ["P-1", "Quay", "1931", "Holt, Ida", "Ghent", "9 x 12 cm"];
  const table = Object.fromEntries(headers.map((header, at) => [header, values[at]]));
  expect(outcomes(table)).toEqual(["reference code", "title", "date", "creator", "place", "dimensions"]);
});

test.each([
  ["Interne Beschreibung", "Torn"],
  ["Versicherungswert", "1200"],
  ["Photographer birth date", "1870"],
  ["Baujahr", "1891"],
  ["Date scanned", "2011-03-04"],
  ["Condition description", "Faded"],
  ["Lender city", "Ghent"],
  ["Catalogued by", "Holt, Ida"],
  ["Classification", "Confidential"],
  ["Source collection", "C:\\scans\\holt"],
  ["Keywords", "paid $200"],
  ["Old number", "Box 3, folder 2"],
])("%s with %s is kept from the public", (header, value) => expect(outcomes({ [header]: value })).toEqual(["keep"]));

test.each([
  ["Fotografiert von", "Holt, Ida", "creator"],
  ["Fotografert av", "Holt, Ida", "creator"],
  ["Datierung von", "1931", "date from"],
  ["Identified by", "Holt, Ida", "keep"],
  ["Data do documento", "1931", "date"],
  ["Data da imagem", "1931", "date"],
  ["DisplayDate", "American, 1880-1950", "date?"],
  ["DisplayDate", "Paris, 1900-1910", "date"],
  ["Title#1", "Quay", "title"],
  ["Photo #", "P-1", "reference code"],
  ["entry_year", "1931", "keep"],
  ["Data do", "1931", "date to"],
  ["Photographer's niece", "Holt, Ida", "creator?"],
  ["Niece of photographer", "Holt, Ida", "creator?"],
  ["relatedItem/@displayLabel", "Collection", "?"],
  ["date-is-approximate?", "No", "date is approximate"],
  ["Created by", "Holt, Ida", "keep"],
  ["Nazwa miejscowości", "Ghent", "place"],
  ["INSCR", "Greetings", "inscriptions"],
  ["Photgrapher", "Foto Lux", "creator"],
  ["Vervaardiger (xq_vervaardiger)", "Foto Lux", "creator"],
  ["Omschrijving (xq_intern)", "Torn", "keep"],
  ["dcterms:medium:pt", "http://example.org/Q1 Albumen print", "material"],
  ["Current location", "Ostwick County Library", "item.managedBy"],
  ["Current location", "Library Annex", "permanent location"],
  ["Printer", "Lux & Co.", "item.publisher"],
  ["Longtitude", "4.3512", "longitude"],
  ["Attribution", "Holt, Ida", "creator"],
  ["Attribution", "Courtesy of the Ostwick Library", "credit line"],
  ["Departamento", "Antioquia", "place"],
  ["Departamento", "Fotografía", "item.managedBy"],
  ["Motiv", "Markt", "subject"],
  ["Motiv", "Zwei Frauen stehen bei Ebbe am Kai", "description"],
  ["Use restrictions", "Copyright is held by the library", "rights"],
  ["Permission", "The donor keeps the copyright", "keep"],
  ["Fotografiert von", "Holt, Ida (1870-1941)", "creator"],
  ["Style/Period", "Victorian", "subject"],
  ["Creator/Donor", "Holt, Ida", "keep"],
  ["Previous location", "Upper gallery", "permanent location"],
  ["Collection", "Holt papers, see http://example.org/holt", "item.partOf"],
])("%s with %s is taken for %s", (header, value, to) => expect(outcomes({ [header]: value })).toEqual([to]));

const rows = (text) => Array.from({ length: 10 }, (_, at) => `${text}${at}`);

test("an unknown word counts for nothing where it stands beside a catalogue's own words", () => {
  const others = { Title: [], Date: [], Place: [], Format: [], Size: [], Language: [], Notes: [], Series: [] };
  const table = { xq_author: "Lux", xq_rights: "Free", xq_subject: "Tugs" };
  expect(outcomes({ ...table, ...others }).slice(0, 3)).toEqual(["creator", "rights", "subject"]);
  const ofPerson = { xq_author: "Lux", xq_address: "Quay", xq_description: "Tall" };
  expect(outcomes({ ...ofPerson, ...others }).slice(0, 3)).toEqual(["creator?", "place?", "description?"]);
  expect(outcomes({ xq_name: "Ida Holt", xq_address: "Quay", xq_date: "1931" })).toEqual(["name?", "place?", "date?"]);
});

test("terms of use are a rights statement only if no row is closed by them", () => {
  const open = Array(300).fill("Copyright is held by the library");
  expect(outcomes({ "Use restrictions": open.toSpliced(1, 0, "Copyright unclear, do not publish") })).not.toEqual([
    "rights",
  ]);
});

test("records' addresses and a table's only dates are known by their values", () => {
  expect(outcomes({ Xa: rows("https://example.org/items/"), Xb: rows("192") })).toEqual(["item.links", "date"]);
  expect(outcomes({ Xa: rows("https://example.org/admin/items/") })).toEqual(["item.links?"]);
  expect(outcomes({ Xa: rows("188"), Xb: rows("192") })).toEqual(["date?", "?"]);
});

test("a museum's export gives each fact once, in its own place", async () => {
  const { load, byCode } = await importingCatalogue();
  await load([
    "Object Number,Title,Alt Title,Display Name,Alpha Sort,Attribution,Department,Owner",
    'P-1,Tug,Tug,Ida Holt,"Holt, Ida","Ida Holt, Norway",Photographs,Ostwick Art Museum',
  ]);
  const view = await byCode("P-1");
  expect(namesIn(view, view.creators)).toEqual(["Ida Holt: photographer"]);
  expect([view.ancestors[0].label, view.document.managedBy]).toEqual(["Ostwick Art Museum", "Photographs"]);
  expect(view.document.otherTitles).toBeUndefined();
});

test("MARC's tags are a header, and its acquisition note stays with the staff", async () => {
  const { load, byCode, visitor } = await importingCatalogue();
  await load(["099$a,245$a,260$c,541$a", "P-1,Tug 1,1921,Ann Secret", "P-2,Tug 2,1922,"], { approve: true });
  const view = await byCode("P-1");
  expect([view.title, view.date.edtf]).toEqual(["Tug 1", "1921"]);
  expect(JSON.stringify(await visitor.view(view.id))).not.toContain("Secret");
});

test("the rest of a table settles a doubtful column", () => {
  const table = { "Xq number": rows("B-"), "Xq title": rows("Tug at quay ") };
  expect(outcomes(table)).toEqual(["reference code", "title"]);
  expect(outcomes({ ...table, Title: rows("Tug ") })[1]).not.toBe("title");
  expect(outcomes({ "Xq description": rows("Tug at quay ") })).toEqual(["description?"]);
  expect(outcomes({ Year1: "1901", Year2: "1905" })).toEqual(["date from", "date to"]);
  expect(outcomes({ "File name": rows("holt_0") })).toEqual(["reference code"]);
  const dublinCore = { Title: [], Creator: [], Date: [], Subject: [], Rights: [], Format: [] };
  expect(outcomes({ ...dublinCore, Source: "Ostwick gazette, 1921" }).at(-1)).toBe("item.origin");
  expect(outcomes({ ...dublinCore, Source: "Holt, Ida" }).at(-1)).toBe("item.origin?");
});

test("a second date column dates only the rows that the first leaves empty", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code,Date,Year", "P-1,1921-05-03,1920", "P-2,,1930"]);
  expect([(await byCode("P-1")).date.edtf, (await byCode("P-2")).date.edtf]).toEqual(["1921-05-03", "1930"]);
});

test("values alone are sure only in a fixed form", () => {
  const table = {
    Xa: "https://creativecommons.org/licenses/by/4.0/",
    Xb: "9 x 12 cm",
    Xc: "Holt, Ida",
    Xd: "Two women stand on the quay at low tide",
    Xe: "1931",
    Xf: "zz",
  };
  expect(outcomes(table)).toEqual(["rights", "dimensions", "name?", "description?", "date?", "?"]);
});

test("the table is settled as a whole", () => {
  expect(outcomes({ Artist: "Olmo Trevisan", Photographer: "Ida Holt" })).toEqual([
    "maker of the work shown",
    "creator",
  ]);
  expect(outcomes({ Date: "2006-03-02", "Date (2)": "1895" })).toEqual(["keep", "date"]);
  expect(outcomes({ ID: ["1", "2"], Bildcode: ["B-1", "B-2"] })).toEqual(["key", "reference code"]);
  expect(outcomes({ Xq: ["q1", "q2"] }, { scanFiles: ["box/Q1.jpg", "box/q2.tif"] })).toEqual(["reference code"]);
  expect(outcomes({ Code: "Shelf 3", ID: "B-1" })).toEqual(["permanent location", "reference code"]);
  expect(outcomes({ Bestand: "Nachlass Holt" })).toEqual(["collection"]);
  expect(outcomes({ Bestand: "holt-1.jpg" })).toEqual(["file"]);
});

test.each([
  ["CONTENTdm", "Title,CONTENTdm number"],
  ["PastPerfect", "OBJECTID,ACCESSNO,OBJNAME,DESCRIP"],
  ["Omeka Classic", "Item Id,Dublin Core:Title"],
  ["Omeka S", "o:id,o:is_public,dcterms:title"],
  ["ArchivesSpace", "ref_id,unit_id,title"],
  ["Bulkrax", "source_identifier,model,title"],
  ["CollectionBuilder", "objectid,display_template,object_location"],
  ["Wax", "pid,label"],
  ["IPTC", "SourceFile,IPTC:By-line,IPTC:Caption-Abstract"],
  ["CALM", "RefNo,AltRefNo,CreatorName"],
  ["Mimsy XG", "MKEY,ID_NUMBER,ITEM_NAME,WHOLE_PART"],
  ["CollectiveAccess", "ca_objects.idno"],
  [null, "id,title,model"],
])("the system is %s for %s", (system, headers) => {
  expect(proposeColumns(headers.split(",").map((header) => ({ header, samples: [] }))).system).toBe(system);
});

test("only a creation event gives AtoM's creator and date", async () => {
  const { load, byCode, visitor } = await importingCatalogue();
  const lines = [
    "legacyId,identifier,title,extentAndMedium,eventDates,eventTypes,eventActors",
    '2,F-1,Tug,1 photograph : b&w ; 6 x 9 cm,1970-1980|1921,Custody|Creation,"Secret, Ann|Holt, Ida"',
  ];
  const report = await load(lines, { approve: true });
  const view = await byCode("F-1");
  expect(report.mappings[0].proposal.system).toBe("AtoM");
  expect([view.date.edtf, namesIn(view, view.creators)]).toEqual(["1921", ["Holt, Ida: photographer"]]);
  expect(view.physicalImages[0].document).toMatchObject({
    colour: "monochromatic",
    dimensions: [{ height: 6, width: 9, unit: "cm" }],
  });
  expect(JSON.stringify(view)).toContain("Secret");
  expect(JSON.stringify(await visitor.view(view.id))).not.toContain("Secret");
  expect(await load(lines, { approve: true })).toMatchObject({ batch: null, unchanged: 1 });
});

test("Islandora's typed values go to their elements", async () => {
  const { load, byCode } = await importingCatalogue();
  await load([
    "id,parent_id,field_model,title,field_identifier,field_subject,field_linked_agent",
    "1,,Collection,Docks,,,",
    "2,1,Image,Tug,D-2,subject:Tugs|geo_location:Ghent,relators:pht:person:Ida Holt|relators:arc:person:Jon Aas|relators:dnr:person:Ann Secret",
  ]);
  const view = await byCode("D-2");
  const { subjects, places, names } = view.document;
  expect(view.ancestors.at(-1).label).toBe("Docks");
  expect([...subjects, places[0].place].map(linkedLabelIn(view))).toEqual(["Tugs", "Ghent"]);
  expect(namesIn(view, [...view.creators, ...names])).toEqual([
    "Ida Holt: photographer",
    "Jon Aas: creator of depicted image",
  ]);
});

test("a column of sides, and ArchivesSpace's flag on a note, are used", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code,Dimension type,Dimension value,Dimension unit", "M-1,width|height,12|9,cm|cm"]);
  expect((await byCode("M-1")).physicalImages[0].document.dimensions).toEqual([{ height: 9, width: 12, unit: "cm" }]);
  await load(
    ["unit_id,title,n_scopecontent,p_scopecontent", "A-1,Tug,At dawn,1", "A-2,Quay,Not for all,0"],
    {},
    "a.csv",
  );
  expect([(await byCode("A-1")).document.description, (await byCode("A-2")).document.description]).toEqual([
    "At dawn",
    undefined,
  ]);
});

test("a plain name is read by the role beside it, and a donor's stays with staff", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code,title,Name,Role", 'P-1,Tug,"Holt, Ida",Photographer', 'P-2,Quay,"Marrow, Edith",Donor']);
  const [tug, quay] = [await byCode("P-1"), await byCode("P-2")];
  expect(namesIn(tug, tug.creators)).toEqual(["Holt, Ida: photographer"]);
  expect(namesIn(quay, [...quay.creators, ...(quay.document.names ?? [])])).toEqual([]);
});

test("a likely column is public only once it is accepted", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["code,title,Provenance", "P-1,Tug,From the shipyard"];
  await load(lines);
  expect((await byCode("P-1")).physicalImages[0].document.history).toBeUndefined();
  await load(lines, { acceptLikely: true });
  expect((await byCode("P-1")).physicalImages[0].document.history).toBe("From the shipyard");
});

test("rows that came in under an earlier proposal find their records, and show no more than they did", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["id,Bildcode,title,Samling,Motivbeskrivning", "x1,B-1,Tug,Docks,At dawn"];
  const columns = { id: "reference code", Bildcode: "keep", title: "title", Samling: "keep", Motivbeskrivning: "keep" };
  await load(lines, { mapping: { columns } });
  const again = await load(lines);
  expect([counts(again), again.problems.map(({ code }) => code)]).toEqual([[0, 0, 1, 0], ["columns-as-before"]]);
  expect(counts(await load(lines, { acceptLikely: true }))).toEqual([0, 1, 0, 0]);
  expect((await byCode("x1")).document.description).toBe("At dawn");
});
