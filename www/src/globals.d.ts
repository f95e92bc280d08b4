/** Set by scripts/bundle.js: whether this is the page in one file. */
declare const IS_OFFLINE_FILE: boolean;
