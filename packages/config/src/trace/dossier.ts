/** What a trace knows, and where it keeps it. */
import type { DataFile } from "@tagwise/formats";
import type { Key } from "@tagwise/json-jsx/internal";
import type { Caller, Path, Place } from "@tagwise/problems";

/** The components that were running, innermost first. */
export interface Chain extends Caller {
  props?: object;
  outer?: Chain;
}

/** A place in the source, and the components that were running there. */
export interface Site {
  place: Place;
  chain: Chain | undefined;
}

/** One setting of a key or an item. */
export interface Origin extends Site {
  value: unknown;
  /** Whether `update()` computed the value. */
  isUpdate?: boolean;
  /** The settings that a Merge made this one of. */
  parts?: Origin[];
}

/** Every setting of a key, oldest first. Keys share histories, so none is ever changed. */
export type History = readonly Origin[];

/** A key or an item that `remove()` dropped. */
export interface Removal extends Site {
  key: Key;
  history: History;
}

/** All that is known of one object, array, Map or boxed value. */
export interface Dossier {
  histories?: Map<string, History>;
  /** Where it was written, as a literal or an element. */
  made?: Origin;
  /** Where it last stood as a child. That stands in for the place of a key with no history. */
  opened?: Site;
  /** The tags of the components that returned it. */
  returnedBy?: Place[];
  /** The children whose keys it took. */
  absorbed?: object[];
  removals?: Set<Removal>;
  /** What it is a copy of. */
  original?: object;
  /** For a part of an imported data file. */
  data?: { file: DataFile; path: Path };
}

/** A base constructor that returns its argument lets a subclass add a private field to any object. */
const Adopt = function (value: object): object {
  return value;
} as unknown as new (value: object) => object;

/**
 * A private field is invisible to the config, and dies with its object. A WeakMap of a million
 * short-lived keys would spend most of a trace in the garbage collector.
 */
class Filed extends Adopt {
  #trace?: symbol;
  #dossier?: Dossier;

  static read(value: object, trace: symbol): Dossier | undefined {
    return #trace in value && value.#trace === trace ? value.#dossier : undefined;
  }

  static write(value: object, trace: symbol, dossier: Dossier): void {
    const filed = #trace in value ? value : new Filed(value);
    filed.#trace = trace;
    filed.#dossier = dossier;
  }
}

/** The dossiers of one trace. An object of a package outlives it, and starts afresh in the next. */
export class Dossiers {
  readonly #trace = Symbol();
  /** JavaScript is free to refuse a private field on an object that takes no new keys. */
  readonly #ofSealed = new WeakMap<object, Dossier>();

  find(value: unknown): Dossier | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    return Filed.read(value, this.#trace) ?? this.#ofSealed.get(value);
  }

  open(value: object): Dossier {
    const known = this.find(value);
    if (known) return known;
    const dossier: Dossier = { histories: undefined, made: undefined, opened: undefined };
    if (Object.isExtensible(value)) Filed.write(value, this.#trace, dossier);
    else this.#ofSealed.set(value, dossier);
    return dossier;
  }
}
