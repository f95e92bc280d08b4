// The licence notices of all that the page bundles. They are built in, so the offline file has them too.

import notices from "../../wasm/licences.md?raw";
import { element, openDialog } from "../dom.js";

export function showLicences() {
  openDialog("Licences", element("pre", { tabindex: 0 }, notices)).classList.add("broad");
}
