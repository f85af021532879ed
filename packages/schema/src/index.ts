export { compileSchema } from "./check-schema.ts";
