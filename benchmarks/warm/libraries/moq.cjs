module.exports = require("./moq-api.cjs")(require("moq.ts"));
