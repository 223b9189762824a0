// Tells the workbooks that are written as markup from other XML.

const PROLOG = /^(\s|<\?.*?\?>|<!--.*?-->)*/s;
const HTML_START = /^<(!doctype html|html|head|meta|body|style|title|div|h\d|center|font|p|br)[\s>/]/i;
/** EMu's XML also begins with <table>, but goes on with <tuple>. */
const HTML_TABLE_START = /^<table\b[^>]*>\s*<(tr|td|th|thead|tbody|caption|col|colgroup)[\s>]/i;

export function markupWorkbookType(head: string): "html" | "excelXml" | "flatOds" | undefined {
  const start = head.replace(PROLOG, "");
  if (HTML_START.test(start) || HTML_TABLE_START.test(start)) return "html";
  if (/^<(\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet/.test(start)) return "excelXml";
  return start.startsWith("<office:document") ? "flatOds" : undefined;
}
