import type { MarkerModule } from "@tagwise/babel-plugin-transform-jsx-flexible/internal";
import type * as markers from "./markers.ts";
import { markerFor } from "./named-runtimes.ts";
import type { RuntimeName } from "./options.ts";

const RUNTIME_OF_EXPORT: Record<keyof typeof markers, RuntimeName> = {
  Json: "json",
  json: "json",
  Dom: "dom",
  dom: "dom",
  React: "react",
  react: "react",
  Preact: "preact",
  preact: "preact",
};

/** What each export of markers.ts is compiled as. */
export const MARKER_MODULE: MarkerModule = {
  name: "tagwise/markers",
  exports: new Map(
    Object.entries(RUNTIME_OF_EXPORT).map(([name, runtime]) => [name, markerFor(runtime)]),
  ),
};
