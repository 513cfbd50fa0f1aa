kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-07-25
  results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 12000000, ifrs2Cost: 1000000}]
  participants:
    - {id: m, role: board-member, agreementOn: 2021-05-20, points: 1}
    - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
scenarios:
  - name: {en: "The regulation's example: 23m gives 179,793", pl: "Przykład z regulaminu: 23 mln daje 179 793 akcje"}
    result:
      earned: 179793
      provisional: true
      targetMet: true
      pools: [{id: board, size: 53937, allocated: 53937, held: 0, unallocated: 0}, {id: staff, size: 125855, allocated: 125855, held: 0, unallocated: 0}]
      awards:
        - {participant: m, pool: board, outcome: granted, units: 53937, clauses: ["4.5", "4.6"]}
        - {participant: a, pool: staff, outcome: granted, units: 125855}
    warnings: [target-resolution-missing, numbers-resolution-missing]

  - name: {en: The minimum meets the target with no shares, pl: "Minimum oznacza osiągnięcie celu, ale nie daje akcji"}
    facts: {results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 10000000, ifrs2Cost: 1000000}]}
    result:
      earned: 0
      pools: [{id: board, size: 0}, {id: staff, size: 0}]
      awards: [{participant: m, outcome: granted, units: 0}, {participant: a, outcome: granted, units: 0}]

  - name: {en: Below the minimum nobody is entitled, pl: Poniżej minimum nikt nie jest uprawniony}
    facts: {results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 9999999, ifrs2Cost: 1000000}]}
    result:
      earned: 0
      targetMet: false
      awards: [{participant: m, outcome: denied, units: 0, clauses: [4.5.1]}, {participant: a, outcome: denied, units: 0, clauses: [4.5.1]}]

  - name: {en: A missed target needs no resolution on numbers, pl: Nieosiągnięty cel nie wymaga uchwały o liczbie akcji}
    facts: {targetResolvedOn: 2023-07-03, results: [{year: 2021, netProfit: 1}, {year: 2022, netProfit: 1}]}
    result: {earned: 0, provisional: false}
    warnings: []

  - name: {en: A grosz below the maximum is a share short, pl: Grosz poniżej maksimum to o jedną akcję mniej}
    facts: {results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: "24999999.99"}]}
    result: {earned: 359586}

  - name: {en: Above the maximum the pool stops growing, pl: Powyżej maksimum pula już nie rośnie}
    facts: {results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 15000000, ifrs2Cost: 1000000}]}
    result:
      earned: 359587
      pools: [{id: board, size: 107876, allocated: 107876}, {id: staff, size: 251710, allocated: 251710}]

  - name: {en: A year of loss is subtracted, pl: Stratę jednego roku się odejmuje}
    facts: {results: [{year: 2021, netProfit: -2000000}, {year: 2022, netProfit: 27000000}]}
    result: {earned: 359587}

  - name: {en: A later year's results are not used, pl: Wyników późniejszego roku się nie używa}
    facts:
      targetResolvedOn: 2023-07-03
      resolvedOn: 2023-07-10
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 25000000}, {year: 2023, netProfit: -9000000}]
    result: {earned: 359587, provisional: false}
    warnings: [year-not-used]

  - name: {en: Before the stage is over the result is a forecast, pl: Przed końcem etapu wynik jest prognozą}
    facts: {asOf: 2022-10-03, statementsApproved: false}
    result: {provisional: true}
    warnings: [period-not-over, statements-not-approved, target-resolution-missing, numbers-resolution-missing]

  - name: {en: Both years are needed, pl: Potrzebne są wyniki obu lat}
    facts: {results: [{year: 2022, netProfit: 23000000}]}
    invalid: [/results]

  - name: {en: The company cannot withdraw from the first stage, pl: Spółka nie może odstąpić od pierwszego etapu}
    facts: {withdrawnOn: 2023-07-03}
    refused: {clause: "6.2", code: withdrawal-not-allowed}
