/** @jest-environment jsdom */
const { execSync } = require("node:child_process");
const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { projectWithTagwise } = require("../../test/project-with-tagwise");

function bundlePage() {
  const root = join(__dirname, "../..");
  const cwd = projectWithTagwise();
  cpSync(__dirname, cwd, { recursive: true });
  const bin = join(root, "node_modules/.bin");
  const command = `"${bin}/babel" page.jsx | "${bin}/esbuild" --bundle`;
  return execSync(command, { cwd, encoding: "utf8", maxBuffer: Infinity });
}

function nextChange() {
  const everything = { subtree: true, childList: true, characterData: true };
  return new Promise((resolve) => new MutationObserver(resolve).observe(document.body, everything));
}

test("one file gives plain data, DOM nodes and a working React component", async () => {
  new Function(bundlePage())();
  expect(document.querySelector("section > h1").textContent).toBe("Kettle");
  expect(JSON.parse(document.querySelector("script").textContent)).toEqual({
    name: "Kettle",
    offers: { price: 29, priceCurrency: "EUR" },
  });

  await nextChange();
  const button = document.querySelector(".basket > button");
  expect(button.textContent).toBe("1 for 29 EUR");
  const changed = nextChange();
  button.click();
  await changed;
  expect(button.textContent).toBe("2 for 58 EUR");
});
