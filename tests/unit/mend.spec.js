import { expect, test } from "@playwright/test";
import { linkInQuery, repairsOf } from "../../www/src/state/mend.js";

const LINK = "v=1&n=12&start=1,2,5&seed=7";
const mended = (link) => repairsOf(link).at(-1);

for (const [damage, link] of Object.entries({
  "percent-encoded whole": encodeURIComponent(LINK),
  "with & and = encoded after the first key": "v=1%26n%3D12%26start%3d1,2,5%26seed%3D7",
  "escaped as HTML": LINK.replaceAll("&", "&amp;"),
  "escaped as HTML twice": LINK.replaceAll("&", "&amp;amp;"),
  "escaped with numeric entities": LINK.replaceAll("&", "&#038;"),
  "escaped as HTML and then percent-encoded": encodeURIComponent(LINK.replaceAll("&", "&amp;")),
  "with trackers after it": `${LINK}?utm_source=mail&utm_medium=x&fbclid=AbC`,
  "with a tracker before it": `gclid=1&${LINK}`,
  "at the end of a sentence": `${LINK}).`,
  "before an encoded quotation mark": `${LINK}%E2%80%9D`,
  "in angle brackets": `${LINK}>`,
  "damaged in several ways": `${LINK.replaceAll("&", "&amp;")}&amp;utm_campaign=a.`,
})) {
  test(`a link ${damage} is mended`, () => expect(mended(link)).toBe(LINK));
}

test("sound links are left alone", () => {
  for (const link of ["", LINK, "graph=random&p=0.5", "names=R%26D,x%3Dy&n=2", "sigma=1&size=2&refs=3"])
    expect(new Set(repairsOf(link))).toEqual(new Set([link]));
});

test("the link is tried first as it stands, since a name may end in a full stop", () => {
  const links = repairsOf("names=Ann,Bob%20Jr.");
  expect([links[0], links.at(-1)]).toEqual(["names=Ann,Bob%20Jr.", "names=Ann,Bob%20Jr"]);
});

test("an HTML tag keeps its end, and a broken escape does not throw", () => {
  for (const link of ["n=<b>", "n=%3Cb%3E", "%E0%A4%", "n=%"]) expect(mended(link)).toBe(link);
});

const inQuery = (search, hash = "") => linkInQuery({ search, hash }, (key) => ["lesson", "t"].includes(key));

test("a query with one of our keys is a link", () => {
  for (const link of ["n=12", "l=3", "order=degree", "lesson=rooks", "t=5&k=2", "n%3D12%26k%3D3"])
    expect(inQuery(`?${link}`)).toBe(link);
});

test("a host's own query is not a link", () => {
  for (const search of ["", "?", "?id=4", "?t=1700000000", "?v=2", "?utm_source=n", "?theme=dark"])
    expect(inQuery(search)).toBeNull();
});

test("a link after the # wins over the query, but a tracker there does not", () => {
  expect(inQuery("?n=12", "#k=3")).toBeNull();
  expect(inQuery("?n=12", "#utm_source=mail")).toBe("n=12");
});
