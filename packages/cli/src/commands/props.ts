import { resolve } from "node:path";
import { type Inputs, readData, withoutSilenced } from "@tagwise/config";
import { type Data, isTable } from "@tagwise/formats";
import { type Problem, TagwiseError } from "@tagwise/problems";
import { fileOrStdin } from "./file-or-stdin.ts";
import { type PropLayer, lostPropWarnings } from "./lost-props.ts";
import { UsageError } from "./parse-flags.ts";
import type { YamlChoice } from "./yaml-flags.ts";

type PropFlag = { readonly type: "string"; readonly multiple: true };

export const PROP_FLAGS: Record<"prop" | "prop-json" | "props", PropFlag> = {
  prop: { type: "string", multiple: true },
  "prop-json": { type: "string", multiple: true },
  props: { type: "string", multiple: true },
};

export const PROP_HELP = `      --prop name=text       give a default-exported component a string
      --prop-json name=json  give it any JSON value
      --props <file>         give it the keys of a JSON, YAML or TOML file (- is stdin)`;

type Layer = (inputs: Inputs) => PropLayer;

export type ReadProps = (inputs: Inputs) => { props: Record<string, unknown>; warnings: Problem[] };

/**
 * Checks the prop flags, and gives the function that reads them anew for each
 * build, since a config may change its props. A single prop wins over a file.
 */
export function planProps(
  flags: { name: string; value: string }[],
  yaml: YamlChoice = {},
): ReadProps {
  const layers = [
    ...flags.filter(({ name }) => name === "props").map(({ value }) => fileLayer(value, yaml)),
    ...flags
      .filter(({ name }) => name === "prop" || name === "prop-json")
      .map(({ name, value }) => singleLayer(name, value)),
  ];
  return (inputs) => {
    const read = layers.map((layer) => layer(inputs));
    return {
      props: Object.fromEntries(read.flatMap(({ value }) => Object.entries(value as object))),
      warnings: withoutSilenced([
        ...read.flatMap(({ warnings }) => warnings),
        ...lostPropWarnings(read),
      ]),
    };
  };
}

function fileLayer(argument: string, yaml: YamlChoice): Layer {
  const { file, text } = fileOrStdin(argument);
  return (inputs) => {
    inputs.add(resolve(file));
    const data = readData(file, { text, ...yaml });
    if (isTable(data.value as Data)) return data;
    throw new TagwiseError({ file, message: 'Props must be an object, such as {"env": "prod"}.' });
  };
}

function singleLayer(flag: string, argument: string): Layer {
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(argument) ?? [];
  if (name === undefined) throw new UsageError(`--${flag} takes name=value, not "${argument}".`);
  if (flag === "prop") return () => ({ value: { [name]: text }, warnings: [] });

  const layer = (): ReturnType<Layer> => {
    const { value, warnings } = readData(`--prop-json ${name}`, { text, format: "json" });
    return { value: { [name]: value }, warnings };
  };
  try {
    layer();
  } catch (error) {
    throw new UsageError(
      `--prop-json ${argument}: ${(error as Error).message} For a string, use --prop.`,
    );
  }
  return layer;
}
