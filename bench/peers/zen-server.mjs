// The performance-shares plan in GoRules ZEN, behind Node's plain HTTP server: node zen-server.mjs PORT.
// Any POST takes Allot's facts, and is answered with the result and ZEN's trace.
import { createServer } from "node:http";
import { ZenEngine } from "@gorules/zen-engine";

const expressions = (steps, options = {}) => ({
  type: "expressionNode",
  content: {
    passThrough: true,
    ...options,
    expressions: Object.entries(steps).map(([key, value]) => ({ id: key, key, value })),
  },
});
const table = (inputs, outputs, rows, options = {}) => ({
  type: "decisionTableNode",
  content: {
    hitPolicy: "first",
    passThrough: true,
    ...options,
    inputs: inputs.map((field) => ({ id: field, name: field, field })),
    outputs: outputs.map((field) => ({ id: field, name: field, field })),
    rules: rows.map((cells, row) => ({
      _id: `row-${row}`,
      ...Object.fromEntries([...inputs, ...outputs].map((field, column) => [field, cells[column]])),
    })),
  },
});
const scale = (input, output, from, to) =>
  table([input], [output], [
    [`< ${from}`, "0"],
    [`[${from}..${to}]`, `0.25 + 0.75 * (${input} - ${from}) / (${to} - ${from})`],
    [`> ${to}`, "1"],
  ]);
const eachPerson = { executionMode: "loop", inputField: "people", outputPath: "people" };

const steps = {
  request: { type: "inputNode" },
  periods: table(["period"], ["firstDay", "lastDay"], [
    ['"2023-2026"', '"2023-04-01"', '"2026-03-31"'],
    ['"2024-2027"', '"2024-04-01"', '"2027-03-31"'],
  ]),
  company: expressions({
    refused: "d(foundOn) <= d(lastDay) or number(baseEps) <= 0",
    vestingDay: "d(foundOn).add(d(foundOn).weekday() > 5 ? 8 - d(foundOn).weekday() : 0, 'd').format('%Y-%m-%d')",
    tsrRank: "count(peers, #.peerTsr < ourTsr) / len(peers)",
    epsGrowth: "number(finalEps) / number(baseEps) - 1",
  }),
  tsrScale: scale("tsrRank", "tsrVesting", 0.5, 0.75),
  epsScale: scale("epsGrowth", "epsVesting", 0.15, 0.3),
  service: expressions(
    {
      vesting: "0.5 * tsrVesting + 0.5 * epsVesting",
      days: "d(lastDay).diff(d(firstDay), 'd') + 1",
      people: `map(participants, {
        id: #.id, role: #.role, granted: #.granted, exitGround: #.exitGround,
        leftEarly: #.exitOn != null and d(#.exitOn) < d(vestingDay),
        served: #.exitOn == null ? 1 : max([0, min([$.days, d(#.exitOn).diff(d(firstDay), 'd') + 1])]) / $.days,
        vesting: $.vesting, vestingDay: vestingDay })`,
    },
    { passThrough: false },
  ),
  leavers: table(["leftEarly", "exitGround"], ["partKept", "outcome"], [
    ["false", "", "1", '"granted"'],
    ["true", '"death", "ill-health", "retirement", "redundancy"', "served", '"pro-rata"'],
    ["true", '"resignation", "dismissal"', "0", '"denied"'],
  ], eachPerson),
  holding: table(["role"], ["heldUntil"], [
    ['"director"', "d(vestingDay).add(2, 'y').format('%Y-%m-%d')"],
    ['"staff"', "null"],
  ], eachPerson),
  awards: expressions(
    {
      awards: `map(people, {
        participant: #.id, outcome: #.outcome, heldUntil: #.heldUntil, units: floor(#.granted * #.vesting * #.partKept) })`,
    },
    { passThrough: false },
  ),
  response: { type: "outputNode" },
};

const ids = Object.keys(steps);
const decision = new ZenEngine().createDecision({
  nodes: ids.map((id) => ({ id, name: id, position: { x: 0, y: 0 }, ...steps[id] })),
  edges: ids.slice(1).map((id, before) => ({ id, sourceId: ids[before], targetId: id })),
});

createServer(async (request, response) => {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const answer = await decision.evaluate(JSON.parse(Buffer.concat(chunks)), { trace: true });
  response.setHeader("Content-Type", "application/json").end(JSON.stringify(answer));
}).listen(process.argv[2], "127.0.0.1");
