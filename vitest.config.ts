import { defineConfig } from "vitest/config";
import { embedForVite } from "./scripts/embed.mjs";

// These only catch a hang. No test depends on the speed of the machine.
const patience = (seconds: number) => ({ testTimeout: 1000 * seconds, hookTimeout: 1000 * seconds });

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [embedForVite],
        test: { name: "main", include: ["test/**/*.test.ts"], exclude: ["test/package/**"], ...patience(120) },
      },
      // These install the package elsewhere, which needs git and the registry, or drive other programs, so `npm test` leaves them to CI.
      { plugins: [embedForVite], test: { name: "package", include: ["test/package/*.test.ts"], ...patience(600) } },
    ],
  },
});
