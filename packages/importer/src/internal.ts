export { isAttributeName, isTagName } from "./spelling.ts";
