const own = ["script-src", "style-src", "font-src", "connect-src", "form-action"].map((kind) => `${kind} 'self'`);
const none = ["default-src", "base-uri", "frame-ancestors"].map((kind) => `${kind} 'none'`);

/** The content security policy of a page: all comes from this server, but for what is named here. */
export const policyFor = ({ styleAttributes = false, imageHost = "" } = {}) =>
  [
    ...none,
    ...own,
    ...(styleAttributes ? ["style-src-attr 'unsafe-inline'"] : []),
    `img-src 'self' ${imageHost}`.trim(),
  ].join("; ");
