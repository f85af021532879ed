const { loadSchema } = require("@tagwise/schema");

/** Loads a schema that refers to no file. */
module.exports = (schema) => loadSchema(schema, { configFile: "/project/config.jsx" });
