export { supervise } from "@tagwise/config";
