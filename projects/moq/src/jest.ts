/**
 * Goes in Jest's `setupFilesAfterEnv`. It verifies mocks and restores patches after each test, counts a verification as an assertion, and
 * lets Jest's spy matchers see the calls of every mock.
 *
 * @packageDocumentation
 */
import { afterAll, afterEach, beforeEach, expect, jest } from "@jest/globals";
import { setUpJest } from "./runners/jest-setup";

setUpJest({ jest, expect, beforeEach, afterEach, afterAll });
