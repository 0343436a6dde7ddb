import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { LaunchOptions } from "@playwright/test";

/** The same names as in crates/xtask/src/setup/system.rs. */
const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];

function executable(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  const found = process.env.OPORA_CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH; install it, or set OPORA_CHROMIUM to its executable");
  return found;
}

/** The system's Chromium, kept from reaching anything but this machine. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: executable(),
    args: [
      "--disable-background-networking",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  };
}
