import type { Reports } from "../project/reports.ts";
import type { Workspace } from "../project/workspace.ts";
import type { Runner } from "../runner/runner.ts";
import type { Markup } from "./markup.ts";

/** What every feature works with. */
export interface Context {
  workspace: Workspace;
  reports: Reports;
  runner: Runner;
  /** What the editor can show. */
  client: { snippets: boolean; hover: Markup; documentation: Markup };
}
