import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { embedForEsbuild } from "../../scripts/embed.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Every file that importing `entry` can load, with packages followed. */
async function filesBehind(entry: string) {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    plugins: [embedForEsbuild],
  });
  return Object.keys(metafile.inputs);
}

test.each(["src/index.ts", "src/render.ts", "src/path.ts", "src/geometry.ts"])(
  "importing %s loads no code of the playground or three.js",
  async (entry) => {
    const files = await filesBehind(entry);
    expect(files).toContain("src/support/errors.ts");
    expect(files.filter((file) => /playground|node_modules\/(three|vite)/.test(file))).toEqual([]);
  },
);

test("the same check does see three.js behind the playground", async () => {
  expect((await filesBehind("playground/src/views/space.ts")).join()).toContain("node_modules/three/");
});

test("the package neither ships the playground nor installs three.js", () => {
  expect(manifest.files).not.toContain("playground");
  expect(Object.keys(manifest.dependencies)).not.toContain("three");
});
