import { defineConfig } from "vite";

export default defineConfig({
  root: import.meta.dirname,
  // The server may stand under any sub-path, so the styles name their fonts relatively.
  base: "./",
  logLevel: "warn",
  build: {
    outDir: "../dist/web",
    emptyOutDir: false,
    cssCodeSplit: false,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: `${import.meta.dirname}/main.tsx`,
      output: {
        entryFileNames: "workbench.js",
        assetFileNames: ({ names }) => (names[0].endsWith(".css") ? "workbench.css" : "[name][extname]"),
      },
      checks: { pluginTimings: false },
      onwarn: (warning, warn) => warning.code === "MODULE_LEVEL_DIRECTIVE" || warn(warning),
    },
  },
});
