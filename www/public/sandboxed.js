// In a sandboxed frame the site's own files count as another origin's, and modules cannot be loaded.
// The page in one file needs none.
if (origin === "null" && location.protocol.startsWith("http")) {
  location.replace(`dtsep-offline.html${location.search}${location.hash}`);
}
