// Measurements of the page, from Chromium's own traces and counters.

import { execFileSync } from "node:child_process";

/** What the page's main thread did during `act`: its tasks and frame starts, in milliseconds. */
async function trace(page, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, {
    categories: [
      "devtools.timeline",
      "disabled-by-default-devtools.timeline",
      "disabled-by-default-devtools.timeline.frame",
    ],
  });
  await act();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === "FireAnimationFrame" || name === "EventDispatch");
  const eventsNamed = (wanted) =>
    traceEvents.filter((event) => event.name === wanted && event.pid === pid && event.tid === tid);
  return {
    tasks: eventsNamed("RunTask").map(({ ts, dur = 0, tdur = 0 }) => ({
      end: (ts + dur) / 1000,
      elapsed: dur / 1000,
      cpu: tdur / 1000,
    })),
    frames: eventsNamed("BeginMainThreadFrame")
      .map(({ ts }) => ts / 1000)
      .sort((a, b) => a - b),
  };
}

/** Elapsed time includes waiting while the workers or the compositor have the cores. CPU time does not. */
const byBothClocks = (measure) => ({ elapsed: measure("elapsed"), cpu: measure("cpu") });

/** The 95th percentile of all the work between the start of one frame and the next. */
export async function frameWork(page) {
  const { tasks, frames } = await trace(page, () => page.waitForTimeout(5000));
  const byFrame = frames.slice(1).map((to, frame) => tasks.filter(({ end }) => end >= frames[frame] && end < to));
  return byBothClocks((clock) => {
    const work = byFrame.map((frameTasks) => frameTasks.reduce((sum, task) => sum + task[clock], 0));
    return work.sort((a, b) => a - b)[Math.floor(0.95 * work.length)];
  });
}

/** Drags every slider of every view from end to end. Only the drags are traced, not the clicks between them. */
export async function longestDragTask(page) {
  const tasks = [];
  async function drag(...ids) {
    // On first use Playwright loads a script of its own into the page, which takes as long as any task of ours.
    await page.locator(`#${ids[0]}`).scrollIntoViewIfNeeded();
    await page.locator(`#${ids[0]}`).boundingBox();
    await page.waitForTimeout(500);
    const traced = await trace(page, async () => {
      for (const id of ids) {
        await page.locator(`#${id}`).scrollIntoViewIfNeeded();
        const { x, y, width, height } = await page.locator(`#${id}`).boundingBox();
        await page.mouse.move(x + 2, y + height / 2);
        await page.mouse.down();
        await page.mouse.move(x + width, y + height / 2, { steps: 60 });
        await page.mouse.up();
        await page.waitForTimeout(500);
      }
    });
    tasks.push(...traced.tasks);
  }
  const go = (fragment) => page.evaluate((hash) => Object.assign(location, { hash }).hash, `${fragment}&seed=1`);
  await drag("l", "n", "k", "l", "n");
  await go("graph=random&n=256&k=64");
  await drag("p", "n", "speed", "timeline");
  await go("graph=small-world&n=64&k=16&dynamics=rooks");
  await drag("rewiring", "birds");
  await go("view=samplers&n=24");
  await drag("pass-speed");
  await go("view=experiment&runs=50");
  await page.click("#experiment .primary");
  await page.getByText(/^Done/).waitFor();
  for (const folded of await page.locator("#experiment summary").all()) await folded.click();
  await drag("fit-first", "fit-last");
  return byBothClocks((clock) => tasks.reduce((longest, task) => Math.max(longest, task[clock]), 0));
}

/** Milliseconds of script time in two seconds of a paused page. */
export async function pausedWork(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const scriptTime = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration").value;
  await page.waitForTimeout(1000);
  const before = await scriptTime();
  await page.waitForTimeout(2000);
  return ((await scriptTime()) - before) * 1000;
}

/** Seconds from the click until the `sis` table shows all its runs, and until everything is done. */
export async function figureTime(page) {
  await page.getByText(/^This is only a preview/).waitFor();
  return page.evaluate(async () => {
    const view = document.getElementById("experiment");
    const start = performance.now();
    const until = (condition) =>
      new Promise((resolve) => {
        new MutationObserver(() => condition() && resolve((performance.now() - start) / 1000)).observe(view, {
          childList: true,
          characterData: true,
          subtree: true,
        });
      });
    view.querySelector(".primary").click();
    const runs = () => [...view.querySelector("#all-results tbody").rows].map((row) => row.cells[1].textContent);
    const sis = await until(() => runs().every((count) => count === "1,000"));
    return { sis, whole: await until(() => view.textContent.includes("Done")) };
  });
}

/** The megabytes of the page's heap, and of its whole process with the workers, after collecting garbage. */
export async function memoryGrowth(page) {
  const pageSession = await page.context().newCDPSession(page);
  const browserSession = await page.context().browser().newBrowserCDPSession();
  async function memoryInUse() {
    await pageSession.send("HeapProfiler.collectGarbage");
    await page.waitForTimeout(500);
    const { processInfo } = await browserSession.send("SystemInfo.getProcessInfo");
    const kilobytes = ({ id }) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(id)]));
    const { usedSize } = await pageSession.send("Runtime.getHeapUsage");
    return {
      heap: usedSize / 1e6,
      process: Math.max(...processInfo.filter(({ type }) => type === "renderer").map(kilobytes)) / 1000,
    };
  }
  const steps = [];
  const changes = [];
  for (const round of [1, 2, 3]) {
    await page.waitForFunction(
      (t) => document.getElementById("read-t").textContent.replaceAll(",", "") >= t,
      round * 1e7,
    );
    await page.click("#play");
    steps.push(await memoryInUse());
    await page.click("#play");
  }
  for (const _round of [1, 2, 3]) {
    await page.evaluate(async () => {
      const slider = document.getElementById("n");
      for (let change = 0; change < 500; change++) {
        slider.value = 8 + ((change * 37) % 248);
        slider.dispatchEvent(new Event("input"));
        await new Promise((resolve) => setTimeout(resolve, change % 25 === 0 ? 200 : 30));
      }
    });
    changes.push(await memoryInUse());
  }
  return { steps, changes };
}
