import type { Path } from "@tagwise/problems";
import type { InputFormat } from "../format.ts";
import type { ParseOptions, Parser } from "./builders/builder.ts";
import { PlaceBuilder } from "./builders/place-builder.ts";
import { ValueBuilder, type ValueMakers } from "./builders/value-builder.ts";
import type { DataFile } from "./data-file.ts";
import type { Member } from "./data-tree.ts";
import { readPlainJson } from "./json/plain-json.ts";
import { parserOf } from "./parsers.ts";
import { MAX_WARNINGS, SourceText } from "./source-text.ts";

/** At worst, a character of text becomes 100 bytes of values. */
const LARGE_CHARACTERS = 1_000_000;

type Options = ParseOptions & ValueMakers;

/** Reads a file's values, and keeps its text to find places in. */
export function readDataFile(
  text: string,
  file: string,
  format: InputFormat,
  options: Options,
): DataFile {
  const source = new SourceText(text, file);
  const parse = parserOf(format);
  const plain = format === "json" ? readPlainJson(source, options.checkCount) : undefined;
  const { value, hasWholeFloats } = plain ?? readValue(source, parse, options);

  // Few builds need a place, so the text is parsed for them only when one does.
  let places: { builder: PlaceBuilder; root: Member<number> } | undefined;
  function readPlaces(): NonNullable<typeof places> {
    const builder = new PlaceBuilder();
    return {
      builder,
      root: parse(new SourceText(text, file), builder, { ...options, isValid: true }).root,
    };
  }

  return {
    value,
    isLarge: text.length > LARGE_CHARACTERS,
    warnings: source.warnings(),
    get wholeFloats() {
      const paths: Path[] = [];
      if (!hasWholeFloats) return paths;
      const { builder, root } = (places ??= readPlaces());
      for (const path of builder.wholeFloats(root.value))
        if (paths.push(path) === MAX_WARNINGS) break;
      return paths;
    },
    placeOf(path) {
      const { builder, root } = (places ??= readPlaces());
      const start = builder.startOf(root, path);
      return start === undefined ? undefined : source.placeAt(start);
    },
  };
}

function readValue(
  source: SourceText,
  parse: Parser,
  options: Options,
): { value: unknown; hasWholeFloats: boolean } {
  const builder = new ValueBuilder(source, options);
  const { root } = parse(source, builder, options);
  return { value: root.value, hasWholeFloats: builder.hasWholeFloats };
}
