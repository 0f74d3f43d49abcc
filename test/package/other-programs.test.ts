// These need Firefox and assimp, which .ci/run installs.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildSite } from "../../playground/build.mjs";
import { writeLink } from "../../playground/src/link.js";

const folder = mkdtempSync(join(tmpdir(), "hypertopo-programs-"));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

/** Runs in the page: types each job, and sends back its counts. */
async function drive(texts) {
  const found = [];
  addEventListener("error", ({ message }) => found.push(message));
  const settled = async () => {
    do await new Promise((done) => setTimeout(done, 100));
    while (!/ready|refused/.test(document.body.dataset.state));
  };
  await settled();
  for (const text of texts) {
    const box = Object.assign(document.getElementById("job"), { value: text });
    box.dispatchEvent(new Event("input"));
    await settled();
    found.push(document.getElementById("error").textContent || document.getElementById("brief").textContent);
  }
  location.assign(`/report?${encodeURIComponent(JSON.stringify(found))}`);
}

/** Makes our server the proxy for all other addresses, so that the browser reaches nothing else. */
function preferencesFor(port) {
  const proxy = { type: 1, http: "127.0.0.1", http_port: port, ssl: "127.0.0.1", ssl_port: port };
  return Object.entries(proxy).map(([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`);
}

test("the playground draws in Firefox", async () => {
  const [site, profile] = [join(folder, "site"), join(folder, "profile")];
  await buildSite(site);
  mkdirSync(profile);
  const texts = ["y^2 = x^3 + x^2", "x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1", "M0 0H4V4H0ZM1 1V3H3V1Z"];
  const types = { js: "text/javascript", css: "text/css" };
  const server = createServer(({ url }, response) => {
    if (url.startsWith("/report?")) server.emit("report", JSON.parse(decodeURIComponent(url.slice(8))));
    const type = url.startsWith("/") ? types[url.split(".").at(-1)] : undefined;
    response.setHeader("content-type", type ?? "text/html");
    if (url === "/drive.js") response.end(`(${drive})(${JSON.stringify(texts)})`);
    else if (type) response.end(readFileSync(join(site, url)));
    else
      response.end(
        url === "/" ? `${readFileSync(join(site, "index.html"))}<script defer src="/drive.js"></script>` : "",
      );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  writeFileSync(join(profile, "user.js"), preferencesFor(server.address().port).join("\n"));
  const address = `http://127.0.0.1:${server.address().port}/${writeLink({ text: "x = y" })}`;
  const firefox = spawn("firefox-esr", ["--headless", "--profile", profile, address], { stdio: "ignore" });
  try {
    const [found] = await Promise.race([once(server, "report"), once(firefox, "exit")]);
    expect(found).toEqual([
      "1 component, 2 ends, 1 crossing",
      "1 component, 1 crossing",
      expect.stringMatching(/^2 components/),
    ]);
  } finally {
    firefox.kill();
    server.close();
  }
});

test("assimp reads every segment of an OBJ file", () => {
  const file = join(folder, "trefoil.obj");
  const trefoil = "x = (2 + cos 3t) cos 2t, y = (2 + cos 3t) sin 2t, z = sin 3t";
  execFileSync(process.execPath, ["dist/cli.cjs", trefoil, "-o", file]);
  const points = readFileSync(file, "utf8").match(/^v /gm).length;
  const report = execFileSync("assimp", ["info", file], { encoding: "utf8" });
  expect(report).toMatch(/Primitive Types:\s+lines/);
  expect(Number(/Faces:\s+(\d+)/.exec(report)[1])).toBe(points);
  expect(Number(/Maximum point\s+\((\S+)/.exec(report)[1])).toBeCloseTo(3, 2);
});
