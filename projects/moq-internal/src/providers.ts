import { AUTO_MOCKING_PROVIDERS } from "./auto-mocking/providers";
import { MATCHING_PROVIDERS } from "./equality/providers";
import { EXPRESSION_PROVIDERS } from "./expressions/providers";
import { EXPRESSION_REFLECTOR } from "./expressions/reflector";
import { Injector } from "./injector/injector";
import type { StaticProvider } from "./injector/providers";
import { alias, unit } from "./injector/units";
import { INTERCEPTION_PROVIDERS } from "./interception/providers";
import { MOCK_CORE, MockCore } from "./mock-core";
import { TRACKING_PROVIDERS } from "./mock/providers";
import { MOCK_OPTIONS, TUNING } from "./options/mock-options";
import { PRINTING_PROVIDERS } from "./printing/providers";
import { SETUP_PROVIDERS } from "./setups/providers";
import { VERIFICATION_PROVIDERS } from "./verification/providers";

/** Every built-in unit of a mock. */
export const ENGINE_PROVIDERS: readonly StaticProvider[] = [
  alias(TUNING, MOCK_OPTIONS),
  ...PRINTING_PROVIDERS,
  ...MATCHING_PROVIDERS,
  ...EXPRESSION_PROVIDERS,
  ...TRACKING_PROVIDERS,
  ...SETUP_PROVIDERS,
  ...AUTO_MOCKING_PROVIDERS,
  ...VERIFICATION_PROVIDERS,
  ...INTERCEPTION_PROVIDERS,
  unit(MOCK_CORE, MockCore, [Injector, MOCK_OPTIONS, EXPRESSION_REFLECTOR]),
];
