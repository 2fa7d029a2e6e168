import { DifferenceFinder } from "../equality/difference-finder";
import { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { FailureFormatter } from "../failures/failure-formatter";
import { NearMisses } from "../failures/near-misses";
import { Violations } from "../failures/violations";
import { HISTORY, History } from "../history/history";
import type { StaticProvider } from "../injector/providers";
import { listed, STATELESS, unit } from "../injector/units";
import { Lifecycle, RESETTABLE } from "../mock/lifecycle";
import { MOCK } from "../mock/tokens";
import { MOCK_OPTIONS } from "../options/mock-options";
import { ObjectFormatter } from "../printing/object-formatter";
import { Presets } from "../setups/presets";
import { INTERACTION_LOG } from "../tracking/interaction-log";
import { SetupAuditor } from "./setup-auditor";
import { Verifier } from "./verifier";
import { SETUP_AUDITOR } from "./verify-all";

export const VERIFICATION_PROVIDERS: StaticProvider[] = [
  unit(HISTORY, History, [MOCK, INTERACTION_LOG, ArgumentsMatcher, Presets, Lifecycle]),
  listed(RESETTABLE, HISTORY),
  unit(Verifier, Verifier, [HISTORY]),
  unit(NearMisses, NearMisses, [DifferenceFinder, ArgumentsMatcher]),
  unit(FailureFormatter, FailureFormatter, [], STATELESS),
  unit(Violations, Violations, [MOCK_OPTIONS, Presets, Lifecycle, NearMisses, ObjectFormatter, FailureFormatter]),
  listed(RESETTABLE, Violations),
  unit(SETUP_AUDITOR, SetupAuditor, [Presets, HISTORY, Violations, Lifecycle]),
];
