// Writes target/site, once TeaVM has written target/teavm.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

const site = "target/site";
const { metafile } = await build({
  entryPoints: { playground: "src/main/web/main.js", style: "src/main/web/style.css" },
  alias: { report: resolve("../../processor/javac/src/main/resources/dev/bimorph/processor/tools/report") },
  bundle: true,
  minify: true,
  metafile: true,
  outdir: site,
});
copyFileSync("src/main/web/index.html", `${site}/index.html`);

// A page that is opened from a file may not start a worker from another file, so it makes one from this function's text.
const read = (file) => readFileSync(file, "utf8");
writeFileSync(
  `${site}/engine.js`,
  `self.bimorphEngine = function () {\nconst exports = {};\n${read("target/teavm/classes.js")}\n${read("src/main/web/worker.js")}};\n`,
);

const bundled = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const licence = (folder) => read(`${folder}/${readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))}`);
writeFileSync(
  `${site}/licences.txt`,
  "engine.js holds parts of TeaVM's class library, under the Apache License 2.0. playground.js holds these:\n\n" +
    [...bundled].sort().map((folder) => `${folder.slice("node_modules/".length)}\n\n${licence(folder)}`).join("\n\n"),
);
