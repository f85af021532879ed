import peer from "@literal-jsx/parser";
import { parseAST, parseValue } from "@tagwise/literal-jsx";

const card = (index) => `
  <Card id="card-${index}" rank={${index}} featured tags={["news", "topic ${index % 7}"]}>
    <Heading level={2}>Card number ${index}</Heading>
    <Text>Some <b>bold</b> words and a <Link href="/cards/${index}">link</Link>.</Text>
    <Image src="/images/${index}.png" size={{"width": 640, "height": 480}} />
  </Card>`;

/** Decoded from bytes, as a file would be, so that no side pays for flattening a joined string. */
const flat = (text) => Buffer.from(text).toString();

function documentOf(bytes) {
  const cards = [];
  for (let length = 0; length < bytes; length += cards.at(-1).length) {
    cards.push(card(cards.length));
  }
  return flat(`<Page>${cards.join("")}\n</Page>`);
}

const parsing = (parse) => (bytes) => {
  const source = documentOf(bytes);
  return () => parse(source);
};

function parsingAsJson(bytes) {
  const json = flat(JSON.stringify(parseValue(documentOf(bytes))));
  return () => JSON.parse(json);
}

export default [
  {
    name: "parseValue, 38 kB of elements",
    size: 38_000,
    sides: { tagwise: parsing(parseValue), "@literal-jsx/parser": parsing(peer.parseValue) },
    target: 0.01,
    grows: false,
  },
  {
    name: "parseAST, 38 kB of elements",
    size: 38_000,
    sides: { tagwise: parsing(parseAST), "@literal-jsx/parser": parsing(peer.parseAST) },
    target: 0.01,
    grows: false,
  },
  {
    name: "parseValue, 1 MB of elements, beside the same value as JSON",
    size: 1_000_000,
    sides: { tagwise: parsing(parseValue), "JSON.parse": parsingAsJson },
    target: 2,
  },
  {
    name: "parseValue, 10 MB of elements, beside the same value as JSON",
    size: 10_000_000,
    sides: { tagwise: parsing(parseValue), "JSON.parse": parsingAsJson },
    target: 2,
    grows: false,
  },
];
