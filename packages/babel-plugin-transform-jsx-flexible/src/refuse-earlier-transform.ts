import type { BabelFile } from "@babel/core";

const BABELS_TRANSFORM = /^transform-react-jsx(?:\/development)?$/;

/** Whichever JSX transform comes first compiles every element, and would ignore tags in silence. */
export function refuseEarlierTransform(file: BabelFile, ownKey: string): void {
  const keys = (file.opts.plugins as { key: string }[]).map(({ key }) => key);
  if (!keys.slice(0, keys.indexOf(ownKey) + 1).some((key) => BABELS_TRANSFORM.test(key))) return;
  throw new Error(
    "Babel's own JSX transform would compile this file before Tagwise does. Remove it (it is part " +
      'of @babel/preset-react), or put Tagwise ahead of it: last in "presets", or first in "plugins".',
  );
}
