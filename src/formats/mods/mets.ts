// What a METS document adds to the MODS records in it: their pictures and their rights.
import { isWebAddress } from "../../model/elements/declare.ts";
import { descendantsOf, elementsAt } from "../exchange/xml-fields.ts";
import { childElements, type XmlNode } from "../xml/read-node.ts";

/** The uses of file groups, from the largest pictures to the smallest. Any other use ranks at "default". */
const USES = [
  /master|archiv|original|preserv/i,
  /max|high/i,
  /default|reference|service|access/i,
  /min|thumb|preview/i,
];
const DEFAULT_RANK = 2;

const addressOf = (file: XmlNode) =>
  childElements(file, "FLocat")
    .map(({ attributes }) => attributes.href ?? "")
    .find(isWebAddress);

const isPicture = (file: XmlNode) => (file.attributes.MIMETYPE ?? "image/").startsWith("image/") && addressOf(file);

function rankOf({ attributes }: XmlNode): number {
  const rank = USES.findIndex((use) => use.test(attributes.USE ?? ""));
  return rank < 0 ? DEFAULT_RANK : rank;
}

function largestPictures(mets: XmlNode): XmlNode[] {
  const groups = childElements(mets, "fileSec")
    .flatMap(descendantsOf)
    .filter((group) => childElements(group, "file").some(isPicture));
  const [largest] = groups.sort((a, b) => rankOf(a) - rankOf(b));
  return childElements(largest, "file").filter(isPicture);
}

const sectionIdsOf = (division: XmlNode) => division.attributes.DMDID?.split(/\s+/) ?? [];

/** The files of a division, and of those in it or linked from it that have no description of their own. */
function fileIdsOf(division: XmlNode, linkedFrom: (division: XmlNode) => XmlNode[]): (string | undefined)[] {
  const inner = childElements(division, "div").filter((each) => sectionIdsOf(each).length === 0);
  const pointers = [division, ...linkedFrom(division)].flatMap((each) => childElements(each, "fptr"));
  return [
    ...pointers.flatMap((pointer) => [pointer, ...descendantsOf(pointer)]).map(({ attributes }) => attributes.FILEID),
    ...inner.flatMap((each) => fileIdsOf(each, linkedFrom)),
  ];
}

export function describedParts(mets: XmlNode): { mods: XmlNode; pictures: string[] }[] {
  const files = largestPictures(mets);
  const divisions = childElements(mets, "structMap").flatMap(descendantsOf);
  const divisionsById = new Map(divisions.map((division) => [division.attributes.ID, division]));
  const links = elementsAt(mets, "structLink/smLink").map(({ attributes }) => attributes);
  const linkedFrom = ({ attributes: { ID } }: XmlNode) =>
    links.filter(({ from }) => from === ID).flatMap(({ to }) => divisionsById.get(to) ?? []);
  const rights = elementsAt(mets, "amdSec/rightsMD").flatMap((section) => elementsAt(section, "mdWrap/xmlData"));
  const rightsElements = rights.flatMap((data) => childElements(data));
  // Rights that are given in MODS as well are conditions like the record's own.
  const shared = rightsElements.flatMap((each) => (each.name === "mods" ? childElements(each) : each));

  const parts = childElements(mets, "dmdSec").flatMap((section) => {
    const records = ["mdWrap/xmlData/mods", "mdWrap/xmlData/modsCollection/mods"].flatMap((path) =>
      elementsAt(section, path),
    );
    return records.map((mods) => ({ mods, sectionId: section.attributes.ID ?? "" }));
  });
  return parts.map(({ mods, sectionId }) => {
    const own = divisions.filter((division) => sectionIdsOf(division).includes(sectionId));
    const fileIds = new Set(own.flatMap((division) => fileIdsOf(division, linkedFrom)));
    const ownFiles = parts.length === 1 ? files : files.filter(({ attributes }) => fileIds.has(attributes.ID));
    return {
      mods: { ...mods, children: [...mods.children, ...shared] },
      pictures: ownFiles.flatMap((file) => addressOf(file) ?? []),
    };
  });
}
