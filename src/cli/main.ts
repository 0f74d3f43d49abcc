#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { runProgram } from "./program.js";

runProgram(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
