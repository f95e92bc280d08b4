// Choosing which columns of a table are the edges.

import { readFileSync } from "node:fs";
import { address, expect, expectAddress, pickFile, press, showMore, test } from "./support.js";

const misread = (name) => readFileSync(`readers/misread-tables/${name}`);
const picker = (page) => page.getByRole("dialog", { name: "Which columns make the edges?" });
const preview = (page) => page.locator("#column-preview");

test("a contact list with the time first is a question, whose answer names its columns", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await pickFile(page, "contacts.dat", misread("contacts-time-first.dat"));
  await page.getByRole("button", { name: /from columns 2 and 3 5 vertices, 6 edges/ }).click();
  await expectAddress(page, { names: "11,12,13,14,15" });
  await expect(page.locator("#answer")).toContainText("Columns 2 and 3 were read as the ends");
});

test("the picker previews each choice, and changes nothing until the graph is taken", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await pickFile(page, "survey.csv", misread("all-pairs-two-ties.csv"));
  await press(page, "Choose the columns");
  await expect(picker(page).locator("tbody tr").first()).toHaveText("egoalterlikeshelps");
  await expect(preview(page)).toContainText("5 vertices, 10 edges");
  await page.selectOption("#column-nonzero", "3: likes");
  await expect(preview(page)).toContainText("5 vertices, 6 edges");
  await page.getByLabel("separate sets").check();
  await expect(preview(page)).toContainText("10 vertices");
  await page.getByLabel("separate sets").uncheck();

  await page.selectOption("#column-to", "1: ego");
  await expect(preview(page)).toContainText("different columns");
  await expect(page.getByRole("button", { name: "Use this graph" })).toBeDisabled();
  await page.selectOption("#column-to", "2: alter");
  await page.selectOption("#column-header", "None");
  await expect(preview(page)).toContainText("Line 1: expected a number, found “likes”");
  await page.selectOption("#column-header", "The first row");
  await expect(preview(page)).toContainText("5 vertices, 6 edges");
  expect(address(page).n).toBe("9");

  await press(page, "Use this graph");
  await expect(page.locator("#answer")).toContainText("where column 3 is not 0: 5 vertices, 6 edges");
  await expect(page.locator("dialog")).toHaveCount(0);
  await press(page, "Choose the columns");
  await expect(page.locator("#column-nonzero")).toHaveValue(/likes/);
  await press(page, "Use this graph");
  await expect(page.locator("#answer")).toBeFocused();
});

test("a pasted table that is refused can be settled by its columns, and its cells stay text", async ({
  page,
  open,
}) => {
  await open("n=9&seed=1&t=0");
  await showMore(page);
  await press(page, "Open a file");
  await page.fill("#pasted", "0.5 <img> 7 b\n0.7 b 7 c");
  await press(page, "Choose the columns");
  await page.selectOption("#column-to", "4");
  await page.selectOption("#column-from", "2");
  await expect(preview(page)).toContainText("3 vertices, 2 edges");
  await expect(page.locator("img")).toHaveCount(0);
  await press(page, "Use this graph");
  await expectAddress(page, { names: "<img>,b,c" });
});

test("on a phone, a wide table scrolls to the chosen column and the notes stay readable", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open("n=9&seed=1&t=0");
  const row = (filler, ...ends) => [...Array(20).keys()].map(filler).concat(ends).join(",");
  const rows = [row((at) => `question_${at}`, "from", "to"), row(String, "a", "b"), row(String, "b", "c")];
  await pickFile(page, "wide.csv", rows.join("\n"));
  await press(page, "Choose the columns");
  await expect(picker(page).getByRole("columnheader", { name: "21 (from)" })).toBeInViewport();
  await page.selectOption("#column-to", "3: question_2");
  await expect(picker(page).getByRole("columnheader", { name: "3 (to)" })).toBeInViewport();
  await expect(preview(page)).toContainText("Columns 21");
  expect((await preview(page).locator("p").boundingBox()).width).toBeGreaterThan(250);
});

const TIES = "from,to,witness\nAnn,Bob,Cy\nBob,Di,Ann\nCy,Ann,Di";

test("a direction that the user has chosen outlasts a choice of columns", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await pickFile(page, "ties.csv", TIES);
  await press(page, "Make it directed");
  await press(page, "Reverse the arrows");
  await expect(page.locator("#answer")).toContainText("The arrows were reversed.");
  await press(page, "Choose the columns");
  await expect(page.locator("#column-from")).toHaveValue("2: to");
  await page.selectOption("#column-to", "3: witness");
  await expect(preview(page)).toContainText(/3 edges, directed.*3 \(“witness”\)/);
  await press(page, "Use this graph");
  await expect(page.locator("#answer")).toContainText("columns 2 and 3: 4 vertices, 3 edges, directed");
  await expectAddress(page, { directed: "true" });
});

test("the picker can be reached again after its notice is dismissed", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await pickFile(page, "ties.csv", TIES);
  await press(page, "Dismiss");
  await press(page, "Open a file");
  await press(page, "Go back to the last table");
  await expect(picker(page).locator("tbody tr").first()).toHaveText("fromtowitness");
});
