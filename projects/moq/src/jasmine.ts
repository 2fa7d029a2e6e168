/**
 * Goes in one of Jasmine's helpers. It verifies mocks and restores patches after each test, adds hints to a failure,
 * counts a verification as an assertion, and lets Jasmine's spy matchers see the calls of every mock.
 *
 * @packageDocumentation
 */
import { setUpJasmine } from "./runners/jasmine-setup";

setUpJasmine(globalThis);
