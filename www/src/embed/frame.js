// Starts the page inside another page's frame.

import { whenInSight } from "../host.js";
import { delay, until } from "../timing.js";
import { leaveKeysToHost } from "./focus.js";
import { answerHost, hasSettled, messagesFromHost } from "./messages.js";
import { sleepWhenUnseen } from "./sleep.js";

/** @import { Session } from "../state/session.js" */

/** Milliseconds after which an embed that is still starting lets the next one start. */
const MAX_TURN = 2000;

/**
 * An embed starts when it is seen or spoken to. Printing cannot wait for it, so failing that it starts in its turn,
 * computes its picture, and goes to sleep.
 * @param {() => Promise<Session | null>} start
 */
export async function runInFrame(start) {
  document.documentElement.classList.add("framed");
  const inbox = messagesFromHost();
  const turn = Promise.withResolvers();
  const started = Promise.race([whenInSight(), until(() => inbox.value.length > 0), turn.promise]).then(start);
  takeTurn(async () => {
    turn.resolve(null);
    await Promise.race([started.then((session) => session && until(() => hasSettled(session))), delay(MAX_TURN)]);
  });

  const session = await started;
  if (!session) return;
  leaveKeysToHost(session);
  answerHost(session, inbox, sleepWhenUnseen());
}

/** Keeps twenty embeds from starting all at once. A page on plain http or in a sandbox has no locks, and goes ahead. @param {() => Promise<void>} work */
async function takeTurn(work) {
  try {
    await navigator.locks.request("dtsep-start", work);
  } catch {
    await work();
  }
}
