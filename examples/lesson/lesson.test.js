const { spawnSync } = require("node:child_process");
const { join } = require("node:path");

test("the lesson renders, with no warning from React", () => {
  const script = join(__dirname, "render.mjs");
  const { stdout, stderr } = spawnSync(process.execPath, [script], { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(stdout.replaceAll("\n", "")).toBe(
    [
      "<h1>Sorting arrays</h1>",
      "<p><code>sort</code> changes an array in place. A set such as {1, 2, 3} has no order to change.</p>",
      '<aside class="warning"><strong><span>Numbers sort as <em>text</em></span></strong>',
      "<p>Without a comparison, each item is turned to a string first.</p>",
      '<pre><code class="language-js">[10, 9, 1].sort((a, b) =&gt; (a &lt; b ? -1 : 1));</code></pre></aside>',
      '<section class="quiz"><p>What does <code>[10, 9, 1].sort()</code> give?</p>',
      "<ol><li><code>[1, 9, 10]</code></li><li><code>[1, 10, 9]</code></li><li>An error</li></ol>",
      "<details><summary>Answer (2 points)</summary><code>[1, 10, 9]</code></details></section>",
      "<p>Press <kbd>F12</kbd> to try it in your browser.</p>",
    ].join(""),
  );
});
