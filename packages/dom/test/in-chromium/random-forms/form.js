/**
 * Draws a scenario's form with either library. React's is the reference, so it is drawn in the way
 * that React keeps fields best: uncontrolled, with keys, and always under the same parents.
 */
export const DEFAULT_TEXT = "tea";
export const DEFAULT_CHOICE = "m";

export function formDrawer({ createElement: h, Component }, scenario, isReference) {
  const FunctionBox = (props, children) => h("p", null, props.children ?? children);
  class ClassBox extends Component {
    render() {
      return h("section", null, this.props.children ?? this.children);
    }
  }
  const WRAPPERS = {
    none: (field) => field,
    div: (field) => h("div", null, field),
    deep: (field) => h("div", null, h("b", null, "!"), h("span", null, field)),
    function: (field) => h(FunctionBox, null, field),
    class: (field) => h(ClassBox, null, field),
  };
  const ROWS = { element: "li", function: FunctionBox, class: ClassBox };
  const keyOf = (key) => (isReference || scenario.layout !== "unkeyed" ? key : undefined);

  /** `entered` is what our form's state holds for the field, if it holds anything. */
  function drawField(index, { choices, isGrouped }, entered) {
    const { kind, label, hasDefault } = scenario.fields[index];
    const name = `field${index}`;
    const props = { [label]: name, "data-field": name, autoFocus: scenario.autofocus === index };
    const stating = (prop, defaultProp, initial) =>
      entered === undefined ? hasDefault && { [defaultProp]: initial } : { [prop]: entered };
    // The default is always on offer: React does not select one that arrives later.
    const values = choices.toSpliced(1, 0, DEFAULT_CHOICE).map((choice) => choice + index);
    const chosen = DEFAULT_CHOICE + index;

    if (kind === "radio") {
      const radio = (value) =>
        h("input", {
          key: keyOf(value),
          type: "radio",
          name,
          value,
          "data-field": name,
          ...(entered === undefined
            ? { defaultChecked: hasDefault && value === chosen }
            : { checked: entered === value }),
        });
      // Without keys, a button that comes would take the place of one that goes.
      return scenario.layout === "unkeyed" ? ["a", chosen, "b"].map(radio) : values.map(radio);
    }
    if (kind === "select" || kind === "multiple") {
      const multiple = kind === "multiple";
      const options = values.map((value) => h("option", { key: keyOf(value) }, value));
      const extra = isGrouped && h("optgroup", null, h("option", null, `extra${index}`));
      const value = stating("value", "defaultValue", multiple ? [chosen] : chosen);
      return h("select", { ...props, multiple, ...value }, extra, options);
    }
    if (kind === "checkbox") {
      return h("input", { ...props, type: kind, ...stating("checked", "defaultChecked", true) });
    }
    const value = stating("value", "defaultValue", DEFAULT_TEXT);
    if (kind !== "textarea") return h("input", { ...props, type: kind, ...value });
    const asChildren = entered !== undefined && label === "id";
    return asChildren ? h("textarea", props, entered) : h("textarea", { ...props, ...value });
  }

  return ({ order, rows }, entered = {}) => {
    function drawRow(index) {
      const field = drawField(index, rows[index], entered[index]);
      return h(
        ROWS[scenario.fields[index].row],
        { key: scenario.layout === "fixed" ? undefined : keyOf(index) },
        rows[index].hasMessage && h("i", null, "Check this"),
        h("label", null, `Field ${index}`),
        WRAPPERS[isReference ? "none" : rows[index].wrapper](field),
      );
    }
    if (scenario.layout !== "fixed") return h("form", null, order.map(drawRow));
    return h("form", null, ...rows.map((_, index) => order.includes(index) && drawRow(index)));
  };
}
