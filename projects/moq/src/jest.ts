/**
 * Goes in Jest's `setupFilesAfterEnv`. It verifies mocks and restores patches after each test, adds hints to a failure,
 * counts a verification as an assertion, and lets Jest's spy matchers see the calls of every mock.
 *
 * @packageDocumentation
 */
import { afterAll, afterEach, expect, jest } from "@jest/globals";
import { setUpJest } from "./runners/jest-setup";

setUpJest({ jest, expect, afterEach, afterAll }, globalThis);
