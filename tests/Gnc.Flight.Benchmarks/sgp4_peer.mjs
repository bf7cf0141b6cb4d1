// Times satellite.js's scalar sgp4, warm, on a sun-synchronous orbit. Prints its best nanoseconds a state.
// Usage: node sgp4_peer.mjs PATH_OF_PACKAGE
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
let entry = manifest.exports?.["."] ?? manifest.main;
while (typeof entry !== "string") entry = entry.import ?? entry["module-sync"] ?? entry.default;
const { sgp4, twoline2satrec } = await import(pathToFileURL(join(folder, entry)));

const orbit = twoline2satrec(
  "1 99999U 26001A   26060.50000000  .00000000  00000-0  10000-4 0  9990",
  "2 99999  98.1800  30.0000 0012000  90.0000  50.0000 14.57000000    10");
const count = 100000;
let best = Infinity, sum = 0;
for (let round = 0; round < 40; round++) {
  const start = process.hrtime.bigint();
  for (let i = 0; i < count; i++) {
    const state = sgp4(orbit, i * 0.0144);
    sum += state.position.x + state.velocity.z;
  }
  best = Math.min(best, Number(process.hrtime.bigint() - start) / count);
}
console.log(Number.isFinite(sum) ? best : "failed");
