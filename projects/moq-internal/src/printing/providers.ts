import type { StaticProvider } from "../injector/providers";
import { emptyList, unit } from "../injector/units";
import { OBJECT_FORMATTERS, ObjectFormatter } from "./object-formatter";

export const PRINTING_PROVIDERS: StaticProvider[] = [
  emptyList(OBJECT_FORMATTERS),
  unit(ObjectFormatter, ObjectFormatter, [OBJECT_FORMATTERS], { stateless: true }),
];
