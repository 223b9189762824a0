export { logFault } from "../catalogue/log.ts";
