import { toTagwiseError } from "@tagwise/config";
import type { Problem } from "@tagwise/problems";

// The reporter is loaded only when there is something to say, since code frames are slow to load.

export async function reportWarnings(warnings: Problem[]): Promise<void> {
  if (warnings.length > 0) (await import("./report.ts")).report("warning", warnings);
}

export async function reportFailure(error: unknown): Promise<void> {
  (await import("./report.ts")).report("error", toTagwiseError(error).problems);
}
