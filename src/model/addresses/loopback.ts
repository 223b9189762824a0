/** Whether a host is this computer, so that what is sent to it crosses no network. */
export const isLoopbackHost = (host: string) => /^(localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
