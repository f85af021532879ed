import { isFiller, isSeveral } from "./children.ts";
import { doubtOverlay } from "./doubts.ts";
import { JsxError, quote, unusableChild } from "./jsx-error.ts";
import { LIST, mark, markOf } from "./marks.ts";
import { refuseAttributes } from "./refuse-attributes.ts";
import { type Data, isData, setKey, unbox } from "./values.ts";
import { named } from "./copy.ts";

/**
 * Its children's values merged deeply, later over earlier. Arrays are replaced.
 * The result has the first child's tag name.
 *
 * @example <Merge><Deployment />{{ spec: { replicas: 3 } }}</Merge>
 */
export function Merge({ children = [], ...rest }: { children?: unknown[] }): object {
  refuseAttributes("Merge", rest);
  const layers = addLayers([], children);
  if (layers.length === 0) return {};

  for (const overlay of layers.slice(1)) doubtOverlay(layers[0], overlay);
  const name = markOf(layers[0]);
  const last = layers[layers.length - 1];
  if (isData(last))
    return mergeData(layers.slice(layers.findLastIndex((layer) => !isData(layer)) + 1), name);
  if (typeof name === "string") return named(last, name);
  return Array.isArray(last) ? mark(last.slice(), LIST) : (unbox(last) as object);
}

function addLayers(layers: object[], children: unknown[]): object[] {
  for (const child of children) {
    if (isFiller(child)) continue;
    if (isSeveral(child)) addLayers(layers, child);
    else if (isData(child) || (typeof child === "object" && markOf(child!) !== undefined))
      layers.push(child!);
    else if (!/^(string|number|bigint)$/.test(typeof child)) throw unusableChild("Merge", child);
    else
      throw new JsxError(
        `<Merge> has the text ${quote(child)}, which has no key. Put it in a tag or a <List>.`,
      );
  }
  return layers;
}

function mergeData(layers: object[], name: unknown): Data {
  const merged: Data = {};
  for (const layer of layers as Data[]) {
    for (const key of Object.keys(layer)) {
      const later = layer[key];
      // As with an attribute, undefined means "not set".
      if (later === undefined) continue;
      const earlier = Object.hasOwn(merged, key) ? merged[key] : undefined;
      const both = isData(earlier) && isData(later);
      setKey(merged, key, both ? mergeData([earlier, later], markOf(earlier)) : unbox(later));
    }
  }
  return typeof name === "string" ? mark(merged, name) : merged;
}
