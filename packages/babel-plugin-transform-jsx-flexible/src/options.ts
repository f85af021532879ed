import type { RuntimeOptions, TagOptions } from "@tagwise/babel-helpers";

/** The options of @babel/plugin-transform-react-jsx, and `module`, `development` and `tags`. */
export interface Options extends RuntimeOptions {
  /** Defaults to `"classic"`. */
  runtime?: "classic" | "automatic";
  /** By tag name, the pragma or runtime of that tag and of all JSX inside it. */
  tags?: Record<string, string | TagOptions>;
}
