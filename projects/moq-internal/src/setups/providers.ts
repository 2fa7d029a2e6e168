import { ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { StaticProvider } from "../injector/providers";
import { computed, lazy, listed, STATELESS, unit } from "../injector/units";
import { Lifecycle, RESETTABLE } from "../mock/lifecycle";
import { MOCK_OPTIONS, TUNING } from "../options/mock-options";
import { PROBED_MEMBERS } from "../tracking/probed-members";
import { PRECEDENCE, precedenceFor } from "./precedence";
import { PresetPlayer } from "./preset-player";
import { Presets } from "./presets";
import { ProbedNames, Probes } from "./probes";
import { Promises, RejectedPromiseFactory, ResolvedPromiseFactory } from "./promises";

export const SETUP_PROVIDERS: StaticProvider[] = [
  computed(PRECEDENCE, precedenceFor, [TUNING], STATELESS),
  unit(Presets, Presets, [PRECEDENCE, ConstantEqualityComparer, ArgumentsMatcher, Lifecycle]),
  listed(RESETTABLE, Presets),
  unit(PresetPlayer, PresetPlayer, [Presets, ArgumentsMatcher, lazy(Probes), MOCK_OPTIONS]),
  unit(ProbedNames, ProbedNames, [PROBED_MEMBERS], STATELESS),
  unit(Probes, Probes, [ProbedNames, Presets, ArgumentsMatcher]),
  unit(ResolvedPromiseFactory, ResolvedPromiseFactory, [], STATELESS),
  unit(RejectedPromiseFactory, RejectedPromiseFactory, [], STATELESS),
  unit(Promises, Promises, [ResolvedPromiseFactory, RejectedPromiseFactory], STATELESS),
];
