/**
 * The package's entries. The build, package.json's exports, the API reports and the tests all follow this list.
 * After a change, run `npm run entries` and `npm run api:update`.
 *
 * - `name`: what follows "moq.ts/"; "index" is the main entry.
 * - `source`: the entry's file, under projects/, without extension.
 * - `core`: all that it imports goes into the one shared file, which loads no peer. So does what two entries share.
 * - `sideEffects`: importing it does something, such as adding hooks to a runner, so a bundler must keep it.
 * - `peerTypes`: a peer that the entry's own declaration file may mention.
 */
module.exports = [
  { name: "index", source: "moq/src/index", core: true },
  { name: "internal", source: "moq-internal/src/index", core: true },
  { name: "jest", source: "moq/src/jest", sideEffects: true },
  { name: "vitest", source: "moq/src/vitest", sideEffects: true },
  { name: "jasmine", source: "moq/src/jasmine", sideEffects: true },
  { name: "angular", source: "moq/src/angular", peerTypes: "@angular/core" },
  { name: "ava", source: "moq/src/ava" },
];
