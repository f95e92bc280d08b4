// The browser's storage, which a host or a setting may forbid.

/** Gives null if storage is forbidden or full. @template Value @param {"localStorage" | "sessionStorage"} kind @param {(storage: Storage) => Value} use */
export function withStorage(kind, use) {
  try {
    return use(window[kind]);
  } catch {
    return null;
  }
}
