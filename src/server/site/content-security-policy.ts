const selfDirectives = ["script-src", "style-src", "font-src", "connect-src", "form-action"].map(
  (kind) => `${kind} 'self'`,
);
const noneDirectives = ["default-src", "base-uri", "frame-ancestors"].map((kind) => `${kind} 'none'`);

/** The content security policy of a page: everything must come from this server, except what the options allow. */
export const contentSecurityPolicy = ({ styleAttributes = false, imageHost = "" } = {}) =>
  [
    ...noneDirectives,
    ...selfDirectives,
    ...(styleAttributes ? ["style-src-attr 'unsafe-inline'"] : []),
    `img-src 'self' ${imageHost}`.trim(),
  ].join("; ");
