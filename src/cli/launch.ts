#!/usr/bin/env node
/**
 * Starts the command. Compiling it takes longer than a small curve does, so the build leaves V8's bytecode beside it.
 * That holds code and no results. Another version of V8 rejects it, and compiles the source instead.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const [filename, bytecode] = ["cli-main.js", "cli-main.bytecode"].map((file) => join(__dirname, file));

/** The build runs a job through this script, and then saves what has been compiled. */
export const script: Script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

script.runInThisContext()(require);
