import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import Markdown from "react-markdown";

const Note = ({ children }) => h("aside", null, children);

/** The page as HTML, without the line breaks that remark puts between blocks. */
export function render(page, { options, components, ...props } = {}) {
  const element = h(
    Markdown,
    {
      remarkPlugins: [[remarkLiteralJsx, options]],
      components: { Note, ...components },
      ...props,
    },
    page,
  );
  return renderToStaticMarkup(element).replaceAll(">\n<", "><");
}

/** The props that the page's one `<Spy>` is given, less react-markdown's own `node`. */
export function propsOf(page, settings = {}) {
  let seen;
  const Spy = ({ node: _node, ...props }) => void (seen = props);
  render(page, { ...settings, components: { Spy, ...settings.components } });
  return seen;
}

export function errorOf(page, settings) {
  try {
    render(page, settings);
  } catch (error) {
    return error;
  }
  throw new Error("The page rendered.");
}
