// The build has these exports' types refer to ../island-tags.d.ts, which lets any tag be written.
import { uncompiledMarker } from "./uncompiled-marker.ts";

/** A marker as a tag. It gives its only child, or a fragment of several. */
type MarkerTag = (props: { children?: unknown }) => never;

/** A marker as a call. It gives its argument, as the type that you name or that its place asks for. */
type MarkerCall<Usual> = <Result = Usual>(jsx: unknown) => Result;

/** `HTMLElement`, in a project that has the DOM's types. */
type DomElement = typeof globalThis extends { HTMLElement: { prototype: infer Element } }
  ? Element
  : unknown;

/**
 * The JSX inside this tag becomes JSON.
 *
 * @example const spec = <Json><chart type="bar" /></Json>; // { type: "bar" }
 */
export const Json: MarkerTag = uncompiledMarker("<Json>");

/**
 * The JSX inside this call becomes JSON. Nothing checks it against the type.
 *
 * @example const spec = json<Spec>(<chart type="bar" />);
 */
export const json: MarkerCall<unknown> = uncompiledMarker("json()");

/** The JSX inside this tag becomes DOM nodes. */
export const Dom: MarkerTag = uncompiledMarker("<Dom>");

/**
 * The JSX inside this call becomes DOM nodes.
 *
 * @example const field = dom<HTMLInputElement>(<input type="search" />);
 */
export const dom: MarkerCall<DomElement> = uncompiledMarker("dom()");

/** The JSX inside this tag becomes React elements. */
export const React: MarkerTag = uncompiledMarker("<React>");

/** The JSX inside this call becomes React elements. */
export const react: MarkerCall<unknown> = uncompiledMarker("react()");

/** The JSX inside this tag becomes Preact elements. */
export const Preact: MarkerTag = uncompiledMarker("<Preact>");

/** The JSX inside this call becomes Preact elements. */
export const preact: MarkerCall<unknown> = uncompiledMarker("preact()");
