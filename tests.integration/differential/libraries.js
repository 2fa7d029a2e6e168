/** The two libraries, each with the names of its main and internal entries. */
const load = (name) => ({ ...require(`${name}/internal`), ...require(name) });

module.exports = { reference: load("moq-reference"), ours: load("moq.ts") };
