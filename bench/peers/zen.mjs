// The pool table in GoRules ZEN with its trace on: node zen.mjs CASES SECONDS. Prints evaluations a second.
import { readFileSync } from "node:fs";
import { ZenEngine } from "@gorules/zen-engine";

const cases = JSON.parse(readFileSync(process.argv[2], "utf8"));
const slope = "floor(perPoint * (100 * achievedEbitda - lowerThreshold * targetEbitda) / targetEbitda)";
const table = {
  hitPolicy: "first",
  inputs: [{ id: "achievement", name: "Achievement", field: "achievement" }],
  outputs: [{ id: "size", name: "Size", field: "size" }],
  rules: [
    { _id: "minimum", achievement: "<= lowerThreshold", size: "minimumPool" },
    { _id: "slope", achievement: "$ > lowerThreshold and $ <= upperThreshold", size: `min([maximumPool, minimumPool + ${slope}])` },
    { _id: "maximum", achievement: "> upperThreshold", size: "maximumPool" },
  ],
};
const position = { x: 0, y: 0 };
const engine = new ZenEngine();
const decision = engine.createDecision({
  nodes: [
    { id: "in", type: "inputNode", name: "Request", position },
    { id: "pool", type: "decisionTableNode", name: "Pool", position, content: table },
    { id: "out", type: "outputNode", name: "Response", position },
  ],
  edges: [
    { id: "a", sourceId: "in", targetId: "pool" },
    { id: "b", sourceId: "pool", targetId: "out" },
  ],
});

async function rate(seconds) {
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < seconds * 1000) {
    const { inputs, size } = cases[done++ % cases.length];
    const answer = await decision.evaluate(inputs, { trace: true });
    if (answer.result.size !== size || !answer.trace) throw new Error(`${JSON.stringify(answer.result)} is not ${size}`);
  }
  return (done * 1000) / (performance.now() - start);
}

await rate(process.argv[3]);
console.log(Math.round(await rate(process.argv[3])));
engine.dispose();
