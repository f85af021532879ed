const tags = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const VOID_TAGS: ReadonlySet<string> = /* @__PURE__ */ tags(`
  area base br col embed hr img input link meta source track wbr
`);

export const INLINE_TAGS: ReadonlySet<string> = /* @__PURE__ */ tags(`
  a abbr b bdi bdo br cite code del dfn em i img ins kbd mark q ruby s samp small span strong sub
  sup time u var wbr
`);

export const HEADINGS: ReadonlySet<string> = /* @__PURE__ */ tags("h1 h2 h3 h4 h5 h6");

export const TABLE_PARTS: ReadonlySet<string> = /* @__PURE__ */ tags(
  "caption col colgroup tbody td tfoot th thead tr",
);

/** A browser ends an open `<p>` at each of these, or at the table that it needs. */
export const BLOCK_TAGS: ReadonlySet<string> = /* @__PURE__ */ tags(`
  address article aside blockquote caption center col colgroup dd details dialog dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p
  pre search section summary table tbody td tfoot th thead tr ul
`);
