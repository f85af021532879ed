// The script of the HTML report. It is built apart, for the browser, and put inside the page.
import { byId } from "./element.ts";
import type { ReportData } from "./report-data.ts";
import { setUpMarks, setUpSearch, setUpTheme } from "./toolbar.ts";
import { Viewer } from "./viewer.ts";

const data: ReportData = JSON.parse(byId("data").textContent!);
document.title = `${data.title} · Tagwise`;
byId("title").textContent = data.title;

const viewer = new Viewer(data);
setUpSearch(viewer, data);
setUpMarks(viewer, data, "overrode");
setUpMarks(viewer, data, "faults");
setUpTheme();
byId("output").focus();
