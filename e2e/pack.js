const { mkdirSync } = require("node:fs");
const { root, shell, standalones, tarballs } = require("./shell");

module.exports = () => {
  mkdirSync(tarballs, { recursive: true });
  const workspaces = standalones.map((name) => `--workspace packages/${name}`).join(" ");
  shell(`npm pack --pack-destination "${tarballs}"`, root);
  shell(`npm pack --pack-destination "${tarballs}" ${workspaces}`, root);
};
