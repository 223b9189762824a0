// The checks of the base URL and of the reverse proxy, made from outside as a visitor would.
import type { RequestReport } from "../../api/request-report.ts";
import { isLoopbackHost } from "../../model/addresses/loopback.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { acceptsUpload, askForReport } from "./probes.ts";
import { causeOf, failed, ok, type Result, skipped, warning } from "./result.ts";

/** In megabytes: an ordinary scan, and a very large one or a ZIP of many. */
const UPLOADS = { ordinary: 50, large: 2000 };

function connectionProblem(base: string, error: unknown): Problem {
  const cause = causeOf(error);
  const isTls = /CERT|TLS|SSL|SIGNATURE|EPROTO/.test(String(Object(error).code));
  return problem(isTls ? "doctor-certificate" : "doctor-unreachable", { base, cause });
}

function wrongAnswerProblem(base: string, status: number, location: string | undefined): Problem {
  if (location) return problem("doctor-redirected", { base, location });
  return problem(status >= 502 && status <= 504 ? "doctor-bad-gateway" : "doctor-not-fototeca", { base, status });
}

function judgeBaseUrl(base: string, { baseUrl }: RequestReport): Result {
  if (baseUrl === null) return warning(problem("doctor-server-without-base-url", { base }));
  if (baseUrl !== base) return failed(problem("doctor-base-url-differs", { base, other: baseUrl }));
  const { protocol, hostname } = new URL(base);
  if (protocol === "http:" && !isLoopbackHost(hostname)) return warning(problem("doctor-no-tls", { base }));
  return ok(problem("doctor-base-url-ok", { base }));
}

/** The report is there if the address leads to a Fototeca. */
export async function checkBaseUrl(base: string): Promise<{ result: Result; report?: RequestReport }> {
  try {
    const { status, location, report } = await askForReport(base);
    return { result: report ? judgeBaseUrl(base, report) : failed(wrongAnswerProblem(base, status, location)), report };
  } catch (error) {
    return { result: failed(connectionProblem(base, error)) };
  }
}

function judgeHeaders(base: string, report: RequestReport): Result[] {
  // With a base URL, the server does not go by Host and X-Forwarded-Proto.
  const addressFault = report.baseUrl === null ? failed : warning;
  const isProtoWrong = base.startsWith("https:") !== (report.forwardedProto?.split(",")[0] === "https");
  const faults = [
    !report.isPeerTrusted && failed(problem("doctor-proxy-untrusted")),
    report.forwardedFor === "missing" && failed(problem("doctor-forwarded-for-missing")),
    report.forwardedFor === "as sent" && failed(problem("doctor-forwarded-for-unchanged")),
    !report.isHostKept && addressFault(problem("doctor-host-changed")),
    isProtoWrong && addressFault(problem("doctor-forwarded-proto-wrong")),
  ].filter((fault) => fault !== false);
  return faults.length > 0 ? faults : [ok(problem("doctor-headers-ok"))];
}

async function checkUploadSize(base: string): Promise<Result> {
  const accepts = (megabytes: number) => acceptsUpload(base, megabytes * 1e6);
  const { ordinary, large } = UPLOADS;
  try {
    if (await accepts(large)) return ok(problem("doctor-upload-ok", { megabytes: large }));
    if (await accepts(ordinary)) return warning(problem("doctor-upload-refused", { megabytes: large }));
    return failed(problem("doctor-upload-refused", { megabytes: ordinary }));
  } catch (error) {
    return skipped(problem("doctor-upload-unknown", { cause: causeOf(error) }));
  }
}

export async function checkProxy(base: string, report: RequestReport): Promise<Result[]> {
  if (!report.isDirect) return [...judgeHeaders(base, report), await checkUploadSize(base)];
  const believesVisitors = report.isPeerTrusted && !isLoopbackHost(new URL(base).hostname);
  return [believesVisitors ? warning(problem("doctor-visitors-trusted")) : skipped(problem("doctor-no-proxy"))];
}
