import * as React from "react";
import { renderToString } from "react-dom/server";
import { createThemePragma } from "../../packages/context-pragma/dist/index.mjs";

/** Half of the elements have a style, which the pragma must search for tokens. */
function renderRows(h, size) {
  const Row = ({ id }) =>
    h(
      "tr",
      { className: "row", style: { height: 24, color: "black" } },
      h("td", null, id),
      h(
        "td",
        { style: { textAlign: "right", padding: "2px 4px" } },
        h("a", { href: `/${id}` }, "open"),
      ),
    );
  const rows = () => Array.from({ length: size }, (_, id) => h(Row, { key: id, id }));
  return () => renderToString(h("table", null, h("tbody", null, rows())));
}

const Theme = React.createContext({});

export default [
  {
    name: "Rendering 1,000 rows that use no theme, with React on the server",
    size: 1000,
    target: 1.15,
    toComparable: String,
    sides: {
      tagwise: (size) => renderRows(createThemePragma(React, Theme).jsx, size),
      createElement: (size) => renderRows(React.createElement, size),
    },
  },
];
