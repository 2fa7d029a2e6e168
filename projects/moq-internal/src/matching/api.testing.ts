export { It } from "./it";
export { prettyPrint } from "../printing/pretty-print";
export { MockUsageError } from "../errors/errors";
export type { IObjectMatcher } from "./object-matchers";
export type { StandardSchema } from "./matcher-types";
