import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout. Relative paths in settings start here. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The built page. */
export const dist = resolve(root, process.env.OPORA_DIST ?? "dist");

const debugBuild = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug");

/** The built `opora` command. */
export const binary = resolve(
  root,
  process.env.OPORA_BIN ?? resolve(debugBuild, process.platform === "win32" ? "opora.exe" : "opora"),
);
