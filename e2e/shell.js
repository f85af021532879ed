const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { version } = require("../package.json");

const root = join(__dirname, "..");
const tarballs = join(root, ".scratch/tarballs");

/** The packed form of `tagwise`, or of a standalone workspace. */
const tarballOf = (workspace) =>
  join(tarballs, `tagwise-${workspace ? `${workspace}-` : ""}${version}.tgz`);

/** Runs a command as a user would, outside any npm script, and gives its output. It must succeed. */
function shell(command, cwd) {
  const outside = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|NODE_ENV$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(outside),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    cwd,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${command}\n${stdout}${stderr}`);
  return stdout;
}

const standalones = readdirSync(join(root, "packages")).filter(
  (name) => !require(`../packages/${name}/package.json`).private,
);

module.exports = { root, shell, standalones, tarballOf, tarballs };
