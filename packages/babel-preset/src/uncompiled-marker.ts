/** What a marker is if its import was not compiled away: something that fails however it is used. */
export function uncompiledMarker(name: string): () => never {
  const message =
    `${name} from "tagwise/markers" was not compiled. Add Tagwise to your build: the plugin ` +
    '"tagwise/vite" (or /rollup, /webpack, /rspack, /esbuild), "tagwise/loader" in Next, ' +
    '"tagwise/preset" in Babel, or node --import tagwise/register. Keep JSX in .jsx or .tsx files.';

  function fail(): never {
    throw new Error(message);
  }

  // An element that is passed on as data is never rendered, so its type is never called.
  return Object.defineProperties(() => fail(), {
    toJSON: { value: fail },
    defaultProps: { get: fail },
    // All that React 19 reads as it makes an element, in development. It swallows what is thrown.
    displayName: {
      get() {
        console.error(message);
        return name;
      },
    },
  });
}
