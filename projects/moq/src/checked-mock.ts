import type { IMock } from "../../moq-internal/src/index";
import { badInput, mockBehind } from "../../moq-internal/src/private-export";

export function checkedMock<T>(subject: string, mock: IMock<T>): IMock<unknown> {
  if (mockBehind(mock) !== undefined)
    throw badInput(subject, "a mock", mock, "That is a mocked object: Mock.get gives its mock.");
  if (typeof mock?.resolve !== "function") throw badInput(subject, "a mock", mock);
  return mock as IMock<unknown>;
}
