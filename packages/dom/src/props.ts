import { setAttribute } from "./attributes.ts";
import { listen } from "./listen.ts";
import type { Props } from "./slot.ts";
import { setStyle } from "./style.ts";

const NOT_ATTRIBUTE = /^(children|key|ref|__source|__self|defaultValue|dangerouslySetInnerHTML)$/;
/** State that the user can change, after which the attribute no longer controls it. */
const STATE = /^(checked|selected|muted|indeterminate)$/;

/** Sets a prop that is a property of the element, and tells whether that is all it needs. */
export function setProperty(element: Element, name: string, value: unknown): boolean {
  if (element.localName.includes("-")) {
    return (
      !(name in HTMLElement.prototype) &&
      (name in element || Object(value) === value) &&
      Reflect.set(element, name, value)
    );
  }
  if (STATE.test(name) && name in element) Reflect.set(element, name, value === "" || !!value);
  return name === "indeterminate";
}

export function isHandler(name: string, value: unknown): value is EventListener {
  return typeof value === "function" && name.startsWith("on");
}

export function isAttribute(name: string): boolean {
  return !NOT_ATTRIBUTE.test(name);
}

export function setProps(element: Element, props: Props, mayChange: unknown): void {
  for (const name in props) {
    const value = props[name];
    if (value == null) continue;
    if (name === "class" || name === "className") {
      if (value) element.setAttribute("class", value as string);
    } else if (isHandler(name, value)) listen(element, name, mayChange ? undefined : value);
    else if (name === "style") setStyle(element as HTMLElement, value);
    else if (/^on/i.test(name) && name.toLowerCase() in element) {
      // As an attribute, the string would run as code.
      if (value) throw TypeError(`${name} of <${element.localName}> must be a function.`);
    } else if (isAttribute(name) && !setProperty(element, name, value)) {
      if (name !== "value" || !/^(select|textarea)$/.test(element.localName)) {
        setAttribute(element, name, value);
      }
    }
  }
}

export function rawHtml(props: Props): string | undefined {
  return (props.dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html;
}
