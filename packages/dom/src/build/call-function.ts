import { rendering } from "../schedule.ts";
import { SLOT, type Props, type Slotted } from "../slot.ts";
import { buildFragment } from "./children.ts";
import { isFromThisRender, unitOf } from "./drafts.ts";

export type FunctionComponent = (props: Props, children: unknown[]) => unknown;

const toNode = (result: unknown): Slotted => {
  const node = result as Slotted | undefined;
  return (node?.[SLOT] || node?.nodeType ? node : buildFragment([result])) as Slotted;
};

/**
 * A function component has no slot of its own, so what it returns takes on its name and its key.
 * It goes by name, since a function that is declared inside render() is new each time.
 */
export const callFunction = (
  type: FunctionComponent,
  props: Props,
  children: unknown[],
  key: unknown,
): Node => {
  const render = rendering;
  if (!render) return toNode(type(props, children));

  const outerMaker = render.maker;
  const { name } = type;
  let node;
  try {
    render.maker += name;
    node = toNode(type(props, children));
  } finally {
    render.maker = outerMaker;
  }
  const roots = node[SLOT] ? [unitOf(node)] : new Set([...node.childNodes].map(unitOf));
  for (const slot of roots) {
    if (!isFromThisRender(slot)) continue;
    slot.name += name;
    if (key != null) slot.key = [key, slot.key];
  }
  return node;
};
