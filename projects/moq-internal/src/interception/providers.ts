import { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { shared } from "../identity/shared-state";
import { Injector } from "../injector/injector";
import type { StaticProvider } from "../injector/providers";
import { alias, computed, emptyList, listed, unit } from "../injector/units";
import { OwnProperties } from "../members/own-properties";
import { TypeDiscovery } from "../members/type-discovery";
import { WrittenValues } from "../members/written-values";
import { Lifecycle, RESETTABLE } from "../mock/lifecycle";
import { MOCK } from "../mock/tokens";
import { MOCK_OPTIONS } from "../options/mock-options";
import { behaviorOf, DefaultAnswers, ProbeAnswers } from "../route/behaviors";
import { CALL_THROUGH, CallThrough } from "../route/call-through";
import { Invokers } from "../route/invokers";
import { FixedMembers, KnownMethods, PropertySetups } from "../route/member-handlers";
import { ObjectMethods, SpyMembers } from "../route/object-methods";
import { ToolReads } from "../route/tool-reads";
import { PresetPlayer } from "../setups/preset-player";
import { Presets } from "../setups/presets";
import { Probes } from "../setups/probes";
import { Spies } from "../spies/spies";
import { type ISpyAdapter, SPY_ADAPTER } from "../spies/spy-adapter";
import { SpyOverrides } from "../spies/spy-overrides";
import { EXPRESSION_KEEPER } from "../tracking/expression-keeper";
import { BEHAVIOR, INTERACTION_HANDLERS, INTERCEPTOR } from "../tracking/handler";
import { INTERACTION_LOG } from "../tracking/interaction-log";
import { Interceptor } from "./interceptor";
import { MOCKED_OBJECT, mockedObjectOf } from "./traps";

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
  computed(SPY_ADAPTER, () => shared.spyAdapter as ISpyAdapter | undefined, []),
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
