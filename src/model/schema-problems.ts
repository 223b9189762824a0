import type { z } from "zod";
import { type Problem, problem } from "../problems/problem.ts";

/** What a schema found wrong with a JSON file, each under its dotted path. */
export const problemsOfSchemaError = (error: z.ZodError): Problem[] =>
  error.issues.map(({ path, message: detail }) =>
    path.length > 0
      ? problem("invalid-value", { field: path.join("."), detail })
      : problem("invalid-shape", { detail }),
  );
