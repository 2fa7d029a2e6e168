/**
 * Goes in Vitest's `setupFiles`. It verifies mocks and restores patches after each test, adds hints to a failure,
 * counts a verification as an assertion, and lets Vitest's spy matchers see the calls of every mock.
 *
 * @packageDocumentation
 */
import * as vitest from "vitest";
import { setUpVitest } from "./runners/vitest-setup";

setUpVitest(vitest);
