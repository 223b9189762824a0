/** RFC 6266: a name in plain ASCII, and the real one percent-encoded. */
export function contentDisposition(name: string): string {
  const safe = name.replace(/[\p{C}/\\:*?"<>|]/gu, "_").replace(/^[.\s]+/, "_");
  const short = [...safe].slice(-120).join("");
  const encoded = encodeURIComponent(short).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${short.replace(/[^\w .,()-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}
