/**
 * The real readers, from Debian's golang-go, golang-k8s-sigs-yaml-dev, python3-yaml and ruby. Each
 * takes YAML texts, and gives for each its typed value, or undefined if it refuses the text.
 */
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { root } = require("../shell.js");
const { normalised, typedJson } = require("./typed.js");

// Another python3 on the PATH would not see Debian's packages.
const PYTHON = "/usr/bin/python3";

const scratch = join(root, ".scratch/readers");
const goReader = join(scratch, "read");

function buildGoReader() {
  // Debian keeps Go libraries in a GOPATH, so nothing is fetched.
  const go = { GO111MODULE: "off", GOPATH: "/usr/share/gocode", GOCACHE: join(scratch, "cache") };
  execFileSync("go", ["build", "-o", goReader, join(__dirname, "read.go")], {
    env: { ...process.env, ...go, GOFLAGS: "", CGO_ENABLED: "0" },
  });
}

function run(texts, command, ...args) {
  const options = { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(command, args, options));
}

const script = (command, file) => (texts) =>
  run(texts, command, join(__dirname, file)).map((each) =>
    each ? normalised(each.value) : undefined,
  );

const realReaders = {
  kubernetes: (texts) => run(texts, goReader).map((json) => (json ? typedJson(json) : undefined)),
  pyyaml: script(PYTHON, "read.py"),
  ruby: script("ruby", "read.rb"),
};

/** For each text, the keys of its mapping after Python has turned it into JSON. */
function jsonKeysOfPyyaml(texts) {
  const program = `import json, sys, yaml
json.dump([yaml.safe_load(text) for text in json.load(sys.stdin)], sys.stdout)`;
  return run(texts, PYTHON, "-c", program).map(Object.keys);
}

module.exports = { buildGoReader, jsonKeysOfPyyaml, realReaders };
