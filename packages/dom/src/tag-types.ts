import type { CompoundEventName, HtmlAttributeName, SvgAttributeName } from "./name-types.ts";
import type { Child, Ref } from "./types.ts";

type Absent = false | null | undefined;
type Text = string | number | Absent;

type Events = HTMLElementEventMap & { attach: Event };
type EventName = CompoundEventName | keyof Events | Capitalize<keyof Events>;
type EventOf<Name extends string> =
  Lowercase<Name> extends keyof Events ? Events[Lowercase<Name>] : Event;
type Handler<Tag, Type> = ((this: Tag, event: Type & { currentTarget: Tag }) => unknown) | Absent;
type Handlers<Tag> = {
  [Name in EventName as `on${Name}${"" | "Capture"}`]?: Handler<Tag, EventOf<Name>>;
} & { onDoubleClick?: Handler<Tag, MouseEvent> };

type Style = { [Name in Extract<keyof CSSStyleDeclaration, string>]?: Text } & {
  [name: `${string}-${string}`]: Text;
};

type Styles = string | Style | Absent | readonly Styles[];

export type ClassNames = Text | Readonly<Record<string, unknown>> | readonly ClassNames[];

type Common<Tag> = Handlers<Tag> & {
  children?: Child;
  key?: string | number | bigint | null;
  ref?: Ref<Tag>;
  class?: ClassNames;
  className?: ClassNames;
  style?: Styles;
  dataset?: Record<string, string | number | boolean | null | undefined>;
  textContent?: Text;
  dangerouslySetInnerHTML?: { __html: string };
};

/** An element's properties, by their names in lower case. A form's fields are not among them. */
type Lowered<Tag> = {
  [Key in keyof Tag as string extends Key ? never : Lowercase<Key & string>]: Tag[Key];
};

/** A tag has an attribute if its element has a property of that name, whatever the case. */
type PropertyOf<Tag, Name extends string> =
  Lowered<Tag> extends Record<Lowercase<Name>, infer Value> ? Value : never;

type ValueOf<Tag, Name extends string> = Name extends
  | "contentEditable"
  | "download"
  | "draggable"
  | "hidden"
  | "popover"
  | "spellCheck"
  | "translate"
  | "autoCorrect"
  ? string | boolean | null
  : PropertyOf<Tag, Name> extends boolean
    ? boolean | "" | Lowercase<Name> | null
    : PropertyOf<Tag, Name> extends number
      ? number | `${number}${"" | "%"}` | Absent
      : Text;

type Spellings<Name extends string> = Name extends "htmlFor"
  ? Name | "for"
  : Name | Lowercase<Name>;

type HtmlAttributes<Tag> = {
  [
    Name in HtmlAttributeName as [PropertyOf<Tag, Name>] extends [never] ? never : Spellings<Name>
  ]?: ValueOf<Tag, Name>;
} & {
  [Name in "itemId" | "itemProp" | "itemRef" | "itemType" as Spellings<Name>]?: Text;
} & { itemScope?: boolean; itemscope?: boolean };

type SvgAttributes = { [Name in SvgAttributeName]?: Text };
type Choice = { [Name in "value" | "defaultValue"]?: Text | readonly (string | number)[] };

type Media = Partial<Pick<HTMLMediaElement, "playbackRate" | "srcObject" | "volume">>;

/** Attributes that no property of the element tells of. */
interface Extras {
  a: SvgAttributes;
  audio: Media;
  video: Media;
  button: { [Name in Spellings<"popoverTarget" | "commandFor">]?: Text };
  input: { [Name in Spellings<"popoverTarget"> | "capture"]?: Text };
  meta: { [Name in Spellings<"charSet"> | "property"]?: Text };
}

export type HtmlTags = {
  [Name in keyof HTMLElementTagNameMap]: Common<HTMLElementTagNameMap[Name]> &
    (Name extends "select"
      ? Omit<HtmlAttributes<HTMLSelectElement>, "value"> & Choice
      : HtmlAttributes<HTMLElementTagNameMap[Name]>) &
    (Name extends keyof Extras ? Extras[Name] : unknown) &
    (Name extends `${string}-${string}` ? Record<string, unknown> : unknown);
};

export type SvgTags = {
  [Name in Exclude<keyof SVGElementTagNameMap, keyof HtmlTags>]: Common<
    SVGElementTagNameMap[Name]
  > &
    SvgAttributes;
};

/** A custom element takes any attribute. Declare it in `HTMLElementTagNameMap` to type its `ref`. */
export type CustomTag = Common<HTMLElement> & Record<string, unknown>;
