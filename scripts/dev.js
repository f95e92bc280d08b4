// Serves www/ as it stands, and reloads the page when a file there changes.

import { createServer } from "vite";

const port = process.argv[2];
const server = await createServer({
  configFile: false,
  root: "www",
  mode: "development",
  server: { host: "127.0.0.1", port: Number(port ?? 8064), strictPort: port !== undefined },
});
await server.listen();
console.log(`dtsep is at ${server.resolvedUrls?.local[0]}`);
