import { Fragment, List, Merge, createObject, decimal } from "@tagwise/json-jsx";
import { jsxs } from "@tagwise/json-jsx/jsx-runtime";
import {
  type ElementNode,
  type ExpressionNode,
  LiteralJsxError,
  type LiteralNode,
  type ValueNode,
  parseAST,
} from "@tagwise/literal-jsx";
import { fitsDouble, integerNode } from "@tagwise/formats";
import { MAX_DEPTH, MAX_FILE_BYTES, TagwiseError } from "@tagwise/problems";
import type { Position } from "./compiled-module.ts";
import { type At, type Hooks, pack } from "../trace/hooks.ts";

type Located = Pick<ValueNode, "loc">;
type Entry = [key: string, value: unknown, at: Located];

const BUILT_INS = new Map<string, unknown>(Object.entries({ Fragment, List, Merge }));

function positionOf({ loc }: Located): Position {
  return [loc.start.line, loc.start.column];
}

function atOf(node: Located): At {
  return pack(...positionOf(node));
}

/**
 * No digit is lost: a number that a double cannot hold becomes a BigInt or a
 * `decimal`. So does `1.0`, unless a config will compute with it.
 */
function scalarOf({ value, raw }: LiteralNode, keepsSpelling: boolean): unknown {
  if (typeof value !== "number") return value;
  if (/^-?\d+$/.test(raw)) return value === 0 ? value : integerNode(raw).value;
  return (keepsSpelling ? String(value) === raw : fitsDouble(raw)) ? value : decimal(raw);
}

/** Leaves out line breaks and indentation at the edges of text, and spaces between items. `{" "}` is data. */
function withoutLayout({ name, children }: ElementNode): ElementNode["children"] {
  const holdsItems = BUILT_INS.has(name.name) || children.some((child) => child.type === "Element");
  return children.flatMap((child): ElementNode["children"] => {
    if (child.type !== "Literal") return [child];
    const { raw } = child;
    const start = raw.length - raw.trimStart().length;
    const end = raw.trimEnd().length;
    if (end === 0) return holdsItems || raw.includes("\n") ? [] : [child];
    const from = raw.lastIndexOf("\n", start) === -1 ? 0 : start;
    return [{ ...child, value: raw.slice(from, raw.includes("\n", end) ? end : raw.length) }];
  });
}

/** Builds a .ljsx file through the JSON runtime. Names are looked up in `BUILT_INS` only, so no code runs. */
export function readLiteral(
  source: string,
  file: string,
  { isEntry, trace }: { isEntry: boolean; trace?: Hooks },
): unknown {
  function refuse(message: string, [line, column]: Position, cause?: unknown): never {
    throw new TagwiseError({ message, place: { file, line, column }, source }, { cause });
  }

  function objectOf(node: Located, entries: Entry[]): object {
    if (!trace) return Object.fromEntries(entries as unknown as [string, unknown][]);
    return trace.object(
      atOf(node),
      entries.map(([key, value, at]) => trace.keys(atOf(at), { [key]: value }, false)),
    );
  }

  function arrayOf(nodes: (ValueNode | ExpressionNode)[]): unknown[] {
    if (!trace) return nodes.map(valueOf);
    return trace.plainArray(nodes.map(atOf), nodes.map(valueOf));
  }

  function elementOf(node: ElementNode): unknown {
    const { name } = node.name;
    const attributes = node.attributes.map((attribute): Entry => {
      const key = attribute.name.name;
      if (/^(children|__source|__self)$/.test(key)) {
        refuse(
          `An attribute called "${key}" is left out. Write it as a child: {{"${key}": …}}.`,
          positionOf(attribute),
        );
      }
      return [key, attribute.value ? valueOf(attribute.value) : true, attribute];
    });
    const [type, props, children] = [
      BUILT_INS.get(name) ?? name,
      objectOf(node, attributes),
      arrayOf(withoutLayout(node)),
    ];
    try {
      if (trace) return trace.element(atOf(node), name, createObject, type, props, children);
      return jsxs(type as string, { ...props, children });
    } catch (error) {
      return refuse((error as Error).message, positionOf(node), error);
    }
  }

  function valueOf(node: ValueNode | ExpressionNode): unknown {
    switch (node.type) {
      case "Literal":
        return scalarOf(node, isEntry);
      case "Expression":
        return valueOf(node.expression);
      case "Array":
        return arrayOf(node.children);
      case "Object":
        return objectOf(
          node,
          node.children.map((property) => [property.key.value, valueOf(property.value), property]),
        );
      case "Element":
        return elementOf(node);
    }
  }

  try {
    return valueOf(parseAST(source, { maxDepth: MAX_DEPTH, maxLength: MAX_FILE_BYTES }));
  } catch (error) {
    if (!(error instanceof LiteralJsxError)) throw error;
    // The command has no such options.
    return refuse(
      error.reason.replace(/,? or (raise|set|pass|use) [^.]*(maxDepth|relaxed)[^.]*/, ""),
      [error.line, error.column],
      error,
    );
  }
}
