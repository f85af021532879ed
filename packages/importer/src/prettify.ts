import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** Formats with Prettier's defaults, until it changes nothing: one pass can leave comments unsettled. */
export async function prettify(draft: string): Promise<string> {
  let code = draft;
  for (let pass = 0; pass < 4; pass++) {
    const next = await format(code, { parser: "babel", plugins: [babel, estree] });
    if (next === code) break;
    code = next;
  }
  return code;
}
