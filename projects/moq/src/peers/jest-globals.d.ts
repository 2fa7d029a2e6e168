// The root has the real package, whose types need Node's. So tsconfig.json maps its name to this file.
import type { Jest } from "../runners/jest-setup";

export const jest: Jest["jest"];
export const expect: Jest["expect"];
export const beforeEach: Jest["beforeEach"];
export const afterEach: Jest["afterEach"];
export const afterAll: Jest["afterAll"];
