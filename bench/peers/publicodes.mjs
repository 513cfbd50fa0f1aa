// One person's performance shares in Publicodes: node publicodes.mjs CASES SECONDS. Prints evaluations a second.
// It has no lists and no working days, so it is given the rank and the vesting day, which Allot works out.
import { readFileSync } from "node:fs";
import Engine from "publicodes";

const cases = JSON.parse(readFileSync(process.argv[2], "utf8"));
const scale = (of, from, to) => ({
  variations: [
    { si: `${of} < ${from}`, alors: 0 },
    { si: `${of} <= ${to}`, alors: `0.25 + 0.75 * (${of} - ${from}) / (${to} - ${from})` },
    { sinon: 1 },
  ],
});
const engine = new Engine({
  rank: null, baseEps: null, finalEps: null, granted: null, exitOn: null, vestingDay: null, ground: null,
  // Unrounded, 1.38 / 1.2 - 1 falls just short of 15% in floating point, and nothing would vest.
  growth: { valeur: "finalEps / baseEps - 1", arrondi: "10 décimales" },
  tsrVesting: scale("rank", 0.5, 0.75),
  epsVesting: scale("growth", 0.15, 0.3),
  vesting: "0.5 * tsrVesting + 0.5 * epsVesting",
  leftEarly: "exitOn < vestingDay",
  daysServed: { valeur: "exitOn + 1", plancher: 0, plafond: 1096 },
  partKept: {
    variations: [
      { si: { "toutes ces conditions": ["leftEarly", "ground = 'retirement'"] }, alors: "daysServed / 1096" },
      { si: "leftEarly", alors: 0 },
      { sinon: 1 },
    ],
  },
  shares: "granted * vesting * partKept",
}, { logger: { log() {}, warn() {}, error() {} } });

function rate(seconds) {
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < seconds * 1000) {
    const { situation, shares } = cases[done++ % cases.length];
    const answer = engine.setSituation(situation).evaluate("shares").nodeValue;
    // It computes in binary floating point and cannot round down, so it need only come within one share.
    if (!(Math.abs(answer - shares) <= 1)) throw new Error(`${answer} is not ${shares}`);
  }
  return (done * 1000) / (performance.now() - start);
}

rate(process.argv[3]);
console.log(Math.round(rate(process.argv[3])));
