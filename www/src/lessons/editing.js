// The ways into the editor. This is loaded before the Lessons view, so it imports none of that view's parsers.

import { batch } from "@preact/signals-core";
import { OWN_LESSON } from "../state/options.js";
import { addScene, draft, HEAD, isEditing, keepReplaced, setDraft } from "./draft.js";
import { goToScene } from "./navigation.js";

/** @import { Session } from "../state/session.js" */

const EXAMPLE = String.raw`${HEAD}
## A plain ring
#v=1&n=24&k=6&l=0&seed=1&show=graph,chi2

These {k} particles move on a ring of {n} vertices. Watch $\chi^2$ fall as they spread out.

What happens to the curve if you wait ten times as long?

- [x] It keeps falling
  Yes. The vertices are used more and more evenly.
- [ ] It levels off
  Raise the speed, and look again.
`;

/** @param {Session} session @param {number} [sceneNumber] */
export function editDraft(session, sceneNumber = 1) {
  batch(() => {
    if (draft.value.trim() === "") setDraft(EXAMPLE);
    isEditing.value = true;
    goToScene(session, sceneNumber, { lesson: OWN_LESSON });
  });
}

/** Replaces the draft, and offers the old one back. @param {Session} session @param {string} text empty for a new lesson @param {number} [sceneNumber] */
export function startDraftFrom(session, text, sceneNumber) {
  const old = draft.value;
  setDraft(text);
  if (old.trim() !== "" && old !== text && old !== EXAMPLE) keepReplaced(old);
  editDraft(session, sceneNumber);
}

/** @param {Session} session */
export function addThisAsScene(session) {
  if (!session.graphFitsLink.value) {
    session.notice.value = { text: "This graph is too large for a link, so it cannot be a scene.", error: true };
    return;
  }
  const number = addScene(session);
  session.notice.value = {
    text: `This is now scene ${number} of your lesson. You can set up and add the next scene, or write its words now.`,
    actions: [["Edit the lesson", () => editDraft(session, number)]],
  };
}
