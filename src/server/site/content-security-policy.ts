const selfDirectives = ["script-src", "style-src", "font-src", "connect-src", "form-action"].map(
  (kind) => `${kind} 'self'`,
);
const noneDirectives = ["default-src", "base-uri"].map((kind) => `${kind} 'none'`);

/** The content security policy of a page: everything must come from this server, except what the options allow. */
export const contentSecurityPolicy = ({ styleAttributes = false, imageHost = "", framedByAnyone = false } = {}) =>
  [
    ...noneDirectives,
    ...(framedByAnyone ? [] : ["frame-ancestors 'none'"]),
    ...selfDirectives,
    ...(styleAttributes ? ["style-src-attr 'unsafe-inline'"] : []),
    `img-src 'self' ${imageHost}`.trim(),
  ].join("; ");
