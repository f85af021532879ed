const { mkdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { diagrams, diagramsFolder } = require("./diagrams");

mkdirSync(diagramsFolder, { recursive: true });
for (const [name, svg] of Object.entries(diagrams()))
  writeFileSync(join(diagramsFolder, name), svg);
