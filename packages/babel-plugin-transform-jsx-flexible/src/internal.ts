/** For Tagwise's own packages. Nothing here is promised to stay. */
export { extendPlugin } from "./extend-plugin.ts";
export type { Extensions, MarkerModule } from "./extensions.ts";
export type { Report, Warning } from "./report-type.ts";
