import { element } from "./element.ts";
import type { ReportFile, ReportSetting, ReportValue, SourcePlace } from "./report-data.ts";
import type { Effects } from "./source-index.ts";

/** The lines that explain one value, with a button for each place. */
export function describeValue(
  value: ReportValue,
  sources: ReportFile[],
  goTo: (place: SourcePlace) => void,
): HTMLElement[] {
  function link(place: SourcePlace): HTMLElement {
    const button = element(
      "button",
      "link",
      `${sources[place.source].name}:${place.line}:${place.column}`,
    );
    button.addEventListener("click", () => goTo(place));
    return button;
  }
  const chainOf = ({ components = [] }: ReportSetting): HTMLElement[] =>
    components.map(({ name, place }) => element("p", "inner", `in <${name}> at `, link(place)));

  const verb = value.isUpdate ? "updated" : "set";
  const setter = value.partOf
    ? `computed by code, as part of ${value.partOf}, ${verb} at `
    : `${verb} at `;
  return [
    element("p", "", element("b", "", value.path), ` = ${value.shown}`),
    ...(value.faults ?? []).map((message) => element("p", "fault", message)),
    element("p", "", setter, link(value.place)),
    ...chainOf(value),
    ...(value.overrode ?? []).flatMap((earlier) => [
      earlier.removedKey
        ? element(
            "p",
            "",
            `removed ${earlier.removedKey} = `,
            element("s", "", earlier.shown),
            " at ",
            link(earlier.place),
          )
        : element(
            "p",
            "",
            "overrode ",
            element("s", "", earlier.shown),
            " from ",
            link(earlier.place),
          ),
      ...chainOf(earlier),
    ]),
  ];
}

export function describeEffects({ set, lost }: Effects, outputName: string): HTMLElement[] {
  const lines = ({ size }: Set<number>): string => (size === 1 ? "1 line" : `${size} lines`);
  const sentences = [
    (set.size > 0 || lost.size === 0) && `This line sets ${lines(set)} of ${outputName}.`,
    lost.size > 0 && `What it set is overridden on ${lines(lost)} of ${outputName}.`,
  ];
  return sentences.flatMap((sentence) => (sentence ? element("p", "", sentence) : []));
}
