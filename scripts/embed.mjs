// `import text from "./file?embed"` gives a script or a style sheet, bundled, as text. One plugin for each bundler.
import { dirname, relative, resolve } from "node:path";
import { buildSync } from "esbuild";

const SUFFIX = /\?embed$/;

function moduleOf(file) {
  const options = { bundle: true, format: "esm", target: "es2022", minifyWhitespace: true, lineLimit: 200 };
  const [{ text }] = buildSync({ ...options, entryPoints: [file], write: false }).outputFiles;
  return `export default ${JSON.stringify(text)};`;
}

export const embedForEsbuild = {
  name: "embed",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      path: relative(".", resolve(resolveDir, path.replace(SUFFIX, ""))),
      namespace: "embed",
    }));
    onLoad({ filter: /./, namespace: "embed" }, ({ path }) => ({ contents: moduleOf(resolve(path)) }));
  },
};

/** The id ends in .js, or Vite would treat the text of a style sheet as one. */
export const embedForVite = {
  name: "embed",
  enforce: "pre",
  resolveId: (id, importer) =>
    SUFFIX.test(id) ? `\0embed:${resolve(dirname(importer), id.replace(SUFFIX, ""))}.js` : null,
  load: (id) => (id.startsWith("\0embed:") ? moduleOf(id.slice("\0embed:".length, -".js".length)) : null),
};
