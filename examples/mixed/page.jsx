// React, JSON and DOM nodes in one file.
// With Tagwise installed: npx babel page.jsx | npx esbuild --bundle > page.js
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { Dom, Json } from "tagwise/markers";

const product = (
  <Json>
    <product name="Kettle">
      <offers price={29} priceCurrency="EUR" />
    </product>
  </Json>
);

function Basket({ price }) {
  const [count, setCount] = useState(1);
  return (
    <button onClick={() => setCount(count + 1)}>
      {count} for {count * price} EUR
    </button>
  );
}

const section = (
  <Dom>
    <section>
      <h1>{product.name}</h1>
      <div class="basket" />
      <script type="application/json">{JSON.stringify(product)}</script>
    </section>
  </Dom>
);

document.body.append(section);
createRoot(section.querySelector(".basket")).render(<Basket price={product.offers.price} />);
