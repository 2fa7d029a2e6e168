// Fails when something in the record of released exports and members is gone.
// With `--add [directory]` it adds to the record what this package offers, or the built one in that directory.
const path = require("node:path");
const { build } = require("./build");
const { surfaceOf } = require("./surface");
const { ROOT, ToolError, main, read, write } = require("./workspace");

const RECORD = "api/released.json";

const readRecord = () => JSON.parse(read(path.join(ROOT, RECORD)) ?? "{}");

function add(surface) {
  const record = readRecord();
  for (const [entry, lines] of Object.entries(surface)) {
    record[entry] = [...new Set([...(record[entry] ?? []), ...lines])].sort();
  }
  write(path.join(ROOT, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

function goneFrom(entry, released, offered) {
  if (offered === undefined) return [`${entry}: the whole entry`];
  // A protected member may become public.
  const isOffered = (line) => offered.includes(line) || offered.includes(line.replace(/^protected /, ""));
  return released.filter((line) => !isOffered(line)).map((line) => `${entry}: ${line}`);
}

function check(surface) {
  const record = Object.entries(readRecord());
  if (record.length === 0) throw new ToolError(`${RECORD} is missing or empty, so nothing can be checked.`);
  const gone = record.flatMap(([entry, released]) => goneFrom(entry, released, surface[entry]));
  if (gone.length > 0) throw new ToolError(`These were released, and are gone. Put them back:\n${gone.join("\n")}`);
}

main(async ([option, directory]) => {
  if (option !== undefined && option !== "--add") throw new ToolError(`Unknown option: ${option}`);
  if (directory === undefined) await build();
  (option === "--add" ? add : check)(surfaceOf(directory ?? ROOT));
});
