// Writes the source of the files that a runner runs. The clock runs in three spans: the setup files, among which is our
// entry; the import of the library; and the tests with all their hooks. Between them the runner only does its own work.
const TESTS = 20;

function use(users) {
  if (users.find(1) !== "one" || users.save({ id: 3 }) !== true) throw new Error("The mock gave a wrong answer.");
}

/** The first setup file. Its hooks are the outermost, so all of the entry's hooks run between them. */
export const clockStarter = ({ load, api }, results) => `
  const { appendFileSync } = ${load("node:fs")};
  const { afterAll, beforeAll } = ${api};
  let started;
  const clock = (globalThis.clock = {
    spans: {},
    start: () => void (started = performance.now()),
    stop: (span) => void (clock.spans[span] = performance.now() - started),
  });
  beforeAll(() => clock.start());
  afterAll(() => {
    clock.stop("tests");
    appendFileSync(${JSON.stringify(results)}, JSON.stringify({ name: clock.contender, spans: clock.spans }) + "\\n");
  });
  clock.start();`;

export const CLOCK_STOPPER = `clock.stop("setup");`;

/** Each test is a function of its own, as in a real file, so none profits from the compilation of another. */
export function testFile({ name: runner, load, api }, { name, specifier, test }) {
  const library = specifier(runner);
  const tests = Array.from({ length: TESTS }, (_, index) => `test("${index}", () => (${test})(library, use, expect));`);
  return `
    const { expect, test } = ${api};
    clock.contender = "${name}";
    clock.start();
    const library = ${library === undefined ? "undefined" : load(library)};
    clock.stop("import");
    ${use}
    ${tests.join("\n")}`;
}

/** A setup file that saves a CPU profile of its test file into `directory`. */
export const profiler = ({ load, api }, directory) => `
  const { writeFileSync } = ${load("node:fs")};
  const { Session } = ${load("node:inspector")};
  const { afterAll } = ${api};
  const session = new Session();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.setSamplingInterval", { interval: 200 });
  session.post("Profiler.start");
  afterAll(() => {
    const file = ${JSON.stringify(directory)} + "/" + Date.now() + ".cpuprofile";
    session.post("Profiler.stop", (_error, { profile }) => writeFileSync(file, JSON.stringify(profile)));
    session.disconnect();
  });`;
