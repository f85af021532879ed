/* global host, Theme -- rendering.test.js compiles this file for each runtime, and supplies these */

class Counter extends host.Component {
  state = { count: 0 };
  render() {
    const onClick = () => this.setState({ count: this.state.count + 1 });
    return (
      <button title={this.props.title} onClick={onClick}>
        {this.state.count}
      </button>
    );
  }
}

const Spy = ({ see, ...props }) => (see(props), null);
const provide = (value, child) => host.createElement(Theme.Provider, { value }, child);

module.exports = {
  provide,
  page: () => (
    <main>
      <h1>a</h1>
      <>
        <i />
        {provide("inner", <b />)}
      </>
      {["x", "y"].map((key) => (
        <u key={key}>{key}</u>
      ))}
      <s {...{ id: "s" }} key="after a spread" />
    </main>
  ),
  counters: (keys, banner) => (
    <div>
      {banner && <p />}
      {keys.map((key) => (
        <Counter key={key} />
      ))}
    </div>
  ),
  tag: (Tag, ref) => (
    <Tag ref={ref}>
      <Counter />
    </Tag>
  ),
  counter: (ref) => <Counter ref={ref} />,
  spies: (see, child, props) => (
    <div>
      <Spy see={see} {...props} />
      <Spy see={see}>{child}</Spy>
      <Spy see={see}>{[child]}</Spy>
      <Spy see={see} key="k">
        {child}
        {0}
      </Spy>
    </div>
  ),
  keyless: () => <ul>{[<li />, <li />]}</ul>,
  fragment: () => <>a</>,
  styled: (style) => (
    <p style={style}>
      <Counter />
    </p>
  ),
};
