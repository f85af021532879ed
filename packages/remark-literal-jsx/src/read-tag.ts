import {
  type LiteralElement,
  LiteralJsxError,
  type LiteralValue,
  hydrate,
  stringify,
} from "@tagwise/literal-jsx";
import type { Properties } from "hast";
import type { VFile } from "vfile";
import { SOURCE, fail } from "./fail.ts";
import { type Tag, pointIn, sourceOf } from "./from-markdown.ts";
import type { LiteralJsxElement } from "./nodes.ts";
import type { Settings } from "./options.ts";
import { PLACEHOLDER_PROPERTY, emptyElement, imitatesPlaceholder, namesIn } from "./placeholder.ts";
import { isHtmlName, isOpeningTag, lacksSlash } from "./tag-kind.ts";

/** The tag as a whole element. An opening tag gets a child, which some HTML tags refuse. */
function completed(source: string): string {
  const tag = source.trimStart();
  if (lacksSlash(tag)) return `${source.slice(0, -1)}/>`;
  if (!isOpeningTag(tag) || !tag.endsWith(">")) return source;
  return `${source}…</${/[^<\s/>]+/.exec(tag)?.[0]}>`;
}

function createElement(
  type: string | { name: string },
  attributes: Record<string, LiteralValue>,
  ...children: LiteralValue[]
): LiteralElement {
  const name = typeof type === "string" ? type : type.name;
  return { _JSXElement: true, name, attributes, children };
}

/** Parses a tag, and passes it through `hydrate` for the sake of its safe list. */
export class TagReader {
  private readonly file: VFile;
  private readonly settings: Settings;

  constructor(file: VFile, settings: Settings) {
    this.file = file;
    this.settings = settings;
  }

  read(tag: Tag, inline: boolean): LiteralJsxElement {
    const { name, attributes } = this.parse(tag);
    const isComponent = this.isComponent(name);
    for (const attribute of Object.keys(attributes).filter(imitatesPlaceholder)) {
      delete attributes[attribute];
      this.warn(tag, name, attribute);
    }
    // The renderer gives keys of its own.
    delete attributes.key;
    const data = isComponent
      ? {
          hName: inline ? "span" : "div",
          hProperties: { [PLACEHOLDER_PROPERTY]: stringify(emptyElement({ name, attributes })) },
        }
      : { hName: name, hProperties: attributes as Properties };
    const position = { ...tag.position };
    return { type: "literalJsxElement", name, attributes, inline, children: [], data, position };
  }

  private isComponent(name: string): boolean {
    const { names } = this.settings;
    if (!names) return !isHtmlName(name);
    // react-markdown's `components` also restyles HTML tags, and those keep HTML's safe list.
    return names.has(name) && !(isHtmlName(name) && this.isSafeTag(name));
  }

  private isSafeTag(name: string): boolean {
    try {
      return Boolean(hydrate(`<${name}/>`, { createElement, allow: this.settings.allow }));
    } catch {
      return false;
    }
  }

  private parse(tag: Tag, inPlace = false): LiteralElement {
    const source = completed(sourceOf(tag, inPlace));
    try {
      const names = [...new Set(namesIn(source))].filter((name) => this.isComponent(name));
      return hydrate(source, {
        createElement,
        components: Object.fromEntries(names.map((name) => [name, { name }])),
        allow: this.settings.allow,
        relaxed: true,
        onDrop: inPlace ? undefined : (name, attribute) => this.warn(tag, name, attribute),
      });
    } catch (error) {
      if (!(error instanceof LiteralJsxError)) throw error;
      // Padding every tag would take quadratic time, so only one that fails is read again.
      if (!inPlace) return this.parse(tag, true);
      fail(this.file, error.reason, pointIn(tag, error.line, error.column));
    }
  }

  private warn({ position }: Tag, name: string, attribute: string): void {
    const reason = `Dropped what is not on the safe list from "${attribute}" of <${name}>.`;
    this.file.message(reason, { place: position, ruleId: "dropped", source: SOURCE });
  }
}
