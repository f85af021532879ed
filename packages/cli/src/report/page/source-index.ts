import type { ReportOutput, ReportSetting, SourcePlace } from "./report-data.ts";

export type SourceLine = Pick<SourcePlace, "source" | "line">;

/** The lines of one output that a source line bears on. */
export interface Effects {
  /** It set their values, or is the tag of a component that did. */
  set: Set<number>;
  /** It set values there that were overridden. */
  lost: Set<number>;
}

const NONE: Effects = { set: new Set(), lost: new Set() };

/** The way back, from the sources to one output. */
export class SourceIndex {
  readonly #effects = new Map<string, Effects>();

  constructor({ values, valueOfLine }: ReportOutput) {
    valueOfLine.forEach((index, offset) => {
      if (index === -1) return;
      const value = values[index];
      for (const place of placesOf(value)) this.#at(place).set.add(offset + 1);
      for (const { place, removedKey } of value.overrode ?? [])
        this.#at(place)[removedKey ? "set" : "lost"].add(offset + 1);
    });
  }

  effectsOf(place: SourceLine): Effects {
    return this.#effects.get(keyOf(place)) ?? NONE;
  }

  #at(place: SourceLine): Effects {
    const key = keyOf(place);
    if (!this.#effects.has(key)) this.#effects.set(key, { set: new Set(), lost: new Set() });
    return this.#effects.get(key)!;
  }
}

function keyOf({ source, line }: SourceLine): string {
  return `${source}:${line}`;
}

function placesOf({ place, components = [] }: ReportSetting): SourcePlace[] {
  return [place, ...components.map((component) => component.place)];
}
