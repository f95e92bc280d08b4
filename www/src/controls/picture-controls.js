// How Explore draws the run. None of it changes the trajectory.

import { byId } from "../dom.js";
import { entry, toggle } from "./fields.js";

/** @param {import("../state/session.js").Session} session */
export function mountPictureControls(session) {
  const { options } = session;
  byId("more-picture").append(
    toggle(
      { id: "paint", label: "Colour by starting vertex" },
      () => session.paint.value === "start",
      (isOn) => session.steer({ paint: isOn ? "start" : "number" }),
    ),
    toggle(
      { id: "shade", label: "Shade by occupancy" },
      () => options.value.shade === "1",
      (isOn) => session.steer({ shade: isOn ? "1" : undefined }),
    ),
    toggle(
      { id: "flow", label: "Net flow along the edges" },
      () => options.value.flow === "1",
      (isOn) => session.steer({ flow: isOn ? "1" : undefined }),
    ),
    toggle(
      { id: "rows", label: "Board rows by position" },
      () => options.value.rows === "position",
      (isOn) => session.steer({ rows: isOn ? "position" : undefined }),
    ),
    entry(
      { id: "follow", label: "Follow", placeholder: "a particle’s number" },
      () => options.value.follow ?? "",
      (value) => session.choose("follow", value),
    ),
    entry(
      { id: "copies", label: "Copies", placeholder: "automatic" },
      () => options.value.copies ?? "",
      (value) => session.choose("copies", value.replace(/[, ](?=\d{3}\b)/g, "")),
    ),
  );
  byId("keep").addEventListener("click", () => session.keepCurve());
}
