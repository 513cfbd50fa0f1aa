kind: allocation
facts:
  period: "2025"
  asOf: 2026-05-04
  results: [{year: 2025, netProfit: 6000000}]
  participants: [{id: a, role: staff, since: 2020-01-01, points: 1}]
scenarios:
  - name: {en: A low profit releases nothing, pl: Niski zysk nie uruchamia puli}
    facts: {results: [{year: 2025, netProfit: 4999999.99}]}
    result: {earned: 0}

  - name: {en: A high profit releases the whole pool, pl: Wysoki zysk uruchamia całą pulę}
    facts: {results: [{year: 2025, netProfit: 12000000}]}
    result: {earned: 100000}

  - name: {en: The cap and each way of leaving, pl: Limit i każdy sposób odejścia}
    facts:
      participants:
        - {id: m, role: board-member, since: 2020-01-01, points: 50}
        - {id: a, role: staff, since: 2020-01-01, points: 30}
        - {id: b, role: staff, since: 2020-01-01, points: 20, exitGround: company-notice, exitOn: 2025-09-30}
        - {id: c, role: staff, since: 2020-01-01, points: 20, exitGround: agreement, exitOn: 2025-09-30}
    result:
      pools: [{id: A, size: 60000, allocated: 42000, unallocatedBy: {cap: 15000, lost: 3000, rounding: 0}}]
      awards:
        - {participant: m, units: 15000, clauses: ["3", "5"]}
        - {participant: a, outcome: granted, units: 18000, clauses: ["3"]}
        - {participant: b, outcome: pro-rata, units: 9000, clauses: ["3", "4"]}
        - {participant: c, outcome: denied, units: 0, clauses: ["4"]}
    warnings: []

  - name: {en: The year's results are needed, pl: Potrzebne są wyniki za rok}
    facts: {results: []}
    invalid: [/results]

  - name: {en: Points that add up to nothing split no pool, pl: Zerowa suma punktów nie dzieli puli}
    facts: {participants: [{id: a, role: staff, since: 2020-01-01, points: 0}]}
    refused: {clause: "3", code: no-weights}
