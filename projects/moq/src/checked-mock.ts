import type { IMock } from "../../moq-internal/src/mock/mock";
import { mockBehind } from "../../moq-internal/src/mock/tokens";
import { badInput } from "../../moq-internal/src/options/checks";

export function checkedMock<T>(subject: string, mock: IMock<T>): IMock<unknown> {
  if (mockBehind(mock) !== undefined)
    throw badInput(subject, "a mock", mock, "That is a mocked object: Mock.get gives its mock.");
  if (typeof mock?.resolve !== "function") throw badInput(subject, "a mock", mock);
  return mock as IMock<unknown>;
}
