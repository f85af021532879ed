/** Starts the project's own `tagwise lsp`, once for each workspace folder that has one installed. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type ExtensionContext,
  type TextDocument,
  type WorkspaceFolder,
  commands,
  workspace,
} from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

// By name, since other extensions give workflows and Compose files languages of their own.
const EXTENSIONS = [
  "jsx",
  "tsx",
  "js",
  "ts",
  "mjs",
  "mts",
  "ljsx",
  "json",
  "jsonc",
  "yaml",
  "yml",
  "toml",
];

const clients = new Map<string, LanguageClient>();

/** The command of the nearest installed `tagwise`, as Node would find the package. */
function findCommand(file: string): string | undefined {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, "node_modules/tagwise/package.json");
    if (existsSync(manifest))
      return join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.tagwise);
    if (folder === dirname(folder)) return undefined;
  }
}

function startFor({ uri }: TextDocument): void {
  const folder = workspace.getWorkspaceFolder(uri);
  if (!workspace.isTrusted || uri.scheme !== "file" || !folder) return;
  if (clients.has(folder.uri.toString()) || !EXTENSIONS.some((it) => uri.path.endsWith(`.${it}`)))
    return;
  const command = findCommand(uri.fsPath);
  if (command === undefined) return;
  const client = createClient(folder, command);
  clients.set(folder.uri.toString(), client);
  // The client shows its own failures.
  client.start().catch(() => {});
}

function createClient(folder: WorkspaceFolder, command: string): LanguageClient {
  const runtime = workspace.getConfiguration("tagwise", folder).get<string>("node") || undefined;
  const pattern = { baseUri: folder.uri.toString(), pattern: `**/*.{${EXTENSIONS.join(",")}}` };
  return new LanguageClient(
    "tagwise",
    "Tagwise",
    // The transport adds `--stdio`.
    { module: command, args: ["lsp"], transport: TransportKind.stdio, runtime },
    { workspaceFolder: folder, documentSelector: [{ scheme: "file", pattern }] },
  );
}

async function restart(): Promise<void> {
  await deactivate();
  workspace.textDocuments.forEach(startFor);
}

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    commands.registerCommand("tagwise.restart", restart),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration("tagwise.node") && restart(),
    ),
  );
  workspace.textDocuments.forEach(startFor);
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.dispose()));
}
