// With Tagwise installed: npx babel app.jsx -o app.mjs && node app.mjs
// babel.config.json names the pragma and imports it, for this file and any other.
import { renderToStaticMarkup } from "react-dom/server";
import { dark, Theme } from "../theme.mjs";

const Card = ({ title }) => (
  <>
    <h2 style={(theme) => ({ margin: theme.gap * 2 })}>{title}</h2>
    <hr style={{ border: "1px solid $colors.primary" }} />
  </>
);

console.log(
  renderToStaticMarkup(
    <Theme.Provider value={dark}>
      <Card title="News" />
    </Theme.Provider>,
  ),
);
