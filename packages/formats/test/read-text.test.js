import { normaliseText } from "@tagwise/formats";

test("any line end becomes one line feed, wherever it falls in a long text", () => {
  for (const start of ["", "a", "ab", "abc", "abcd"])
    expect(normaliseText(start + "x\r\n\r\r".repeat(9000))).toBe(start + "x\n\n\n".repeat(9000));
});
