import { defineConfig } from "vite";
import { embedForVite } from "../scripts/embed.mjs";

/** The page may use its own files and the worker that it carries, and nothing else. */
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; worker-src blob:";

/** Browsers refuse modules and cross-origin requests on file: addresses, so the built page uses neither. */
const standalone = {
  name: "standalone",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) => ({
      html: html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
      tags: [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
    }),
  },
};

export default defineConfig({
  base: "./",
  plugins: [standalone, embedForVite],
  worker: { plugins: () => [embedForVite] },
  build: {
    target: "es2022",
    modulePreload: false,
    cssCodeSplit: false,
    // One script holds the page, three.js and the library.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { output: { format: "iife" } },
  },
});
