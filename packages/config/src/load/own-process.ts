import { refuseExit } from "./supervise.ts";

export interface Owner {
  /** Called before a config is handed one of Node's modules or a package. */
  beforeNodeLoads?: () => void;
}

let owner: Owner | undefined;

/**
 * Says that this process is there to run configs, as the command's is. The loader then takes
 * liberties that it must not take in a user's program, such as replacing `process.exit`.
 */
export function ownProcess(given: Owner = {}): void {
  owner = given;
  // Enough to reach the user's own frames beneath those of a package.
  Error.stackTraceLimit = 50;
  process.exit = refuseExit;
  // The one way to a module that does not lead through the loader.
  const { getBuiltinModule } = process;
  process.getBuiltinModule = (id: string) => {
    given.beforeNodeLoads?.();
    return getBuiltinModule(id) as never;
  };
}

export function processOwner(): Owner | undefined {
  return owner;
}
