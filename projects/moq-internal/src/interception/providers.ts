import { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { Injector } from "../injector/injector";
import type { StaticProvider } from "../injector/providers";
import { alias, computed, emptyList, listed, unit } from "../injector/units";
import { Lifecycle, RESETTABLE } from "../mock/lifecycle";
import { MOCK } from "../mock/tokens";
import { MOCK_OPTIONS } from "../options/mock-options";
import { PresetPlayer } from "../setups/preset-player";
import { Presets } from "../setups/presets";
import { Probes } from "../setups/probes";
import { EXPRESSION_KEEPER } from "../tracking/expression-keeper";
import { INTERACTION_LOG } from "../tracking/interaction-log";
import { behaviorOf, DefaultAnswers, ProbeAnswers } from "./behaviors";
import { CALL_THROUGH, CallThrough } from "./call-through";
import { BEHAVIOR, INTERACTION_HANDLERS, INTERCEPTOR } from "./handler";
import { Interceptor } from "./interceptor";
import { Invokers } from "./invokers";
import { FixedMembers, KnownMethods, PropertySetups } from "./member-handlers";
import { ObjectMethods, SpyMembers } from "./object-methods";
import { OwnProperties } from "./own-properties";
import { Spies } from "./spies";
import { SPY_ADAPTER, spyDefaults } from "./spy-adapter";
import { SpyOverrides } from "./spy-overrides";
import { ToolReads } from "./tool-reads";
import { MOCKED_OBJECT, mockedObjectOf } from "./traps";
import { TypeDiscovery } from "./type-discovery";
import { WrittenValues } from "./written-values";

export const INTERCEPTION_PROVIDERS: StaticProvider[] = [
  computed(MOCKED_OBJECT, mockedObjectOf, [MOCK, Interceptor, Spies]),
  unit(Interceptor, Interceptor, [
    Injector,
    Lifecycle,
    INTERACTION_LOG,
    EXPRESSION_KEEPER,
    INTERACTION_HANDLERS,
    PresetPlayer,
    Presets,
    MOCK_OPTIONS,
  ]),
  alias(INTERCEPTOR, Interceptor),
  unit(TypeDiscovery, TypeDiscovery, [MOCK_OPTIONS, Presets]),
  listed(RESETTABLE, TypeDiscovery),
  unit(OwnProperties, OwnProperties, [MOCK, TypeDiscovery, WrittenValues, Lifecycle]),
  computed(SPY_ADAPTER, () => spyDefaults.adapter, []),
  unit(SpyOverrides, SpyOverrides, [Interceptor, Lifecycle]),
  listed(RESETTABLE, SpyOverrides),
  unit(Spies, Spies, [MOCK, Interceptor, SPY_ADAPTER]),

  emptyList(INTERACTION_HANDLERS),
  unit(FixedMembers, FixedMembers, [MOCK, TypeDiscovery]),
  unit(WrittenValues, WrittenValues, [Presets, PresetPlayer, Spies]),
  listed(RESETTABLE, WrittenValues),
  unit(KnownMethods, KnownMethods, [TypeDiscovery, Presets, Spies]),
  unit(Invokers, Invokers, [MOCK, TypeDiscovery, Presets, ArgumentsMatcher]),
  unit(PropertySetups, PropertySetups, [PresetPlayer, TypeDiscovery, Spies]),
  unit(ObjectMethods, ObjectMethods, [MOCK]),
  unit(SpyMembers, SpyMembers, [Spies, TypeDiscovery]),
  unit(CALL_THROUGH, CallThrough, [MOCK]),
  unit(ToolReads, ToolReads, [MOCK_OPTIONS]),
  unit(ProbeAnswers, ProbeAnswers, [Probes, DefaultAnswers]),
  computed(BEHAVIOR, behaviorOf, [MOCK]),
  unit(DefaultAnswers, DefaultAnswers, [TypeDiscovery]),
];
