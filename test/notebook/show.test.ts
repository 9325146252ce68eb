import { afterEach, expect, test, vi } from "vitest";
import { dataFrame, show } from "../../lib/notebook/index.js";
import { plotLines } from "../../lib/plots/index.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function inCell(...items) {
  const raw = vi.fn();
  vi.stubGlobal("__tslab__", { require: () => ({ display: { raw } }) });
  show(...items);
  return raw.mock.calls;
}

const rows = [
  { zone: "<007>", trips: 1 / 3 },
  { note: "new", trips: 1234567.8, zone: "b" },
];

test("each kind of item gets its own type of output", () => {
  const figure = plotLines({ y: [1, 2] });
  const [picture, text, table] = inCell(figure, "*so*", rows);
  expect([picture, text, table[0]]).toEqual([["image/svg+xml", figure.svg], ["text/markdown", "*so*"], "text/html"]);
  expect(table[1]).toContain("<tr><td>&lt;007&gt;</td><td>0.33333</td><td></td></tr>");
  expect(table[1]).toContain("<tr><td>b</td><td>1234568</td><td>new</td></tr>");
});

test("a data frame takes values by key, and shows as its rows do", () => {
  const frame = dataFrame(rows);
  expect(frame.column("zone").values).toEqual(["<007>", "b"]);
  expect(inCell(frame)).toEqual(inCell(rows));
  expect(inCell(frame.loc({ columns: ["trips"] }).describe())[0][1]).toContain("<tr><td>count</td><td>2</td></tr>");
});

test("a long table is cut, and says so", () => {
  const [[, html]] = inCell(Array.from({ length: 528 }, (_, i) => ({ i })));
  expect(html.match(/<td>/g)).toHaveLength(20);
  expect(html).toContain("The first 20 of 528 rows.");
});

test("outside a notebook it prints text", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  show([{ method: "gls", budget: 10 }], plotLines({ y: [1] }, { title: "Gap" }));
  expect(log.mock.calls.flat()).toEqual(["method  budget\n   gls      10", "[Figure: Gap]"]);
});

test("anything else is refused by name", () => {
  expect(() => show([1, 2])).toThrow("not [ 1, 2 ]");
  expect(() => show(undefined)).toThrow("not undefined");
  expect(() => dataFrame([])).toThrow("at least one row");
});
