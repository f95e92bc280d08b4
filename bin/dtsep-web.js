#!/usr/bin/env node
// Serves the built page on loopback.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE = "usage: dtsep-web [--port PORT]   (default 8064, or any free port if that is taken)";
const USUAL_PORT = 8064;

/** @param {string} cause @returns {never} */
function refuse(cause) {
  console.error(`error: ${cause}\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  try {
    return parseArgs({ options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } }).values;
  } catch (error) {
    return refuse(/** @type {Error} */ (error).message);
  }
}

const { port, help } = readFlags();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
  refuse(`--port must be from 0 to 65535, not “${port}”`);

const server = createServer(sirv(fileURLToPath(new URL("../dist", import.meta.url)), { dev: true, etag: true }));
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`dtsep is at http://127.0.0.1:${address.port}/`);
});
server.once("error", (error) => (port === undefined ? server.listen(0, "127.0.0.1") : refuse(error.message)));
server.listen(Number(port ?? USUAL_PORT), "127.0.0.1");
