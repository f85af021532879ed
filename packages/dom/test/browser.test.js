// One file for all of them, since each file would start a browser of its own.
const { describeInChromium } = require("./chromium");

describeInChromium(
  "tagwise/dom in Chromium",
  (tab) => {
    beforeAll(() => tab.page.setContent("<!doctype html><body>"));
    for (const topic of ["typing", "focus", "elements", "random-forms"]) {
      describe(`${topic}:`, () => require(`./in-chromium/${topic}.js`)(tab));
    }
  },
  { sharesPage: true },
);
