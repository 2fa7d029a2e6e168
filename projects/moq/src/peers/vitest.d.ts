declare module "vitest" {
  type Vitest = import("../runners/vitest-setup").Vitest;
  export const vi: Vitest["vi"];
  export const expect: Vitest["expect"];
  export const beforeEach: Vitest["beforeEach"];
  export const afterAll: Vitest["afterAll"];
}
