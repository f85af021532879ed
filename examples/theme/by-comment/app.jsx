// With Tagwise installed: npx babel app.jsx -o app.mjs && node app.mjs
/** @jsx jsx */
/** @jsxFrag Fragment */
import { renderToStaticMarkup } from "react-dom/server";
import { dark, Fragment, jsx, Theme } from "../theme.mjs";

const Button = ({ children }) => (
  <button style={{ color: "$colors.primary", background: "$colors.paper" }}>{children}</button>
);

const page = (
  <>
    <Button>Light</Button>
    <Theme.Provider value={dark}>
      <Button>Dark</Button>
    </Theme.Provider>
  </>
);

console.log(renderToStaticMarkup(page));
