import { ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import type { StaticProvider } from "../injector/providers";
import { alias, computed, unit } from "../injector/units";
import { Lifecycle } from "../mock/lifecycle";
import { LINEAGE, MOCK, MOCK_CONSTRUCTOR } from "../mock/tokens";
import { MOCK_OPTIONS } from "../options/mock-options";
import { ObjectFormatter } from "../printing/object-formatter";
import { Presets } from "../setups/presets";
import { Promises } from "../setups/promises";
import { AutoMockFactory, AutoMockInjectorConfig, AutoMockOptionsBuilder } from "./auto-mock-factory";
import { AutoMockProvider, CHILDREN } from "./auto-mock-provider";
import { ComplexExpressionGuard } from "./complex-expression-guard";
import { SetupRecorder } from "./setup-recorder";

export const AUTO_MOCKING_PROVIDERS: StaticProvider[] = [
  computed(
    AutoMockInjectorConfig,
    (options, mock, lineage) => new AutoMockInjectorConfig(options, mock, lineage?.root ?? mock),
    [MOCK_OPTIONS, MOCK, LINEAGE],
  ),
  unit(AutoMockOptionsBuilder, AutoMockOptionsBuilder, [MOCK_OPTIONS, ObjectFormatter, AutoMockInjectorConfig]),
  unit(AutoMockFactory, AutoMockFactory, [MOCK_CONSTRUCTOR, AutoMockOptionsBuilder]),
  unit(AutoMockProvider, AutoMockProvider, [AutoMockFactory, ConstantEqualityComparer]),
  alias(CHILDREN, AutoMockProvider),
  unit(ComplexExpressionGuard, ComplexExpressionGuard, [MOCK_OPTIONS, ObjectFormatter]),
  unit(SetupRecorder, SetupRecorder, [
    MOCK,
    MOCK_OPTIONS,
    LINEAGE,
    Presets,
    Lifecycle,
    Promises,
    ComplexExpressionGuard,
  ]),
];
