kind: allocation
facts:
  period: "2011"
  asOf: 2014-06-20
  namedListOn: 2014-04-22
  results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 10000000}]
  participants:
    - {id: a, role: staff, since: 2008-01-01, points: 1}
    - {id: president, role: president, since: 2008-01-01}
scenarios:
  - name: {en: "The published 2013 profit of 14.47m gives 65,115, not 65,114", pl: "Opublikowany zysk 14,47 mln za 2013 daje 65 115, a nie 65 114"}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 12466997.95}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 14700000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 14470000}
    result:
      earned: 231781
      pools: [{id: F, size: 166666}, {id: FF, size: 65115, allocated: 65115}]
      awards: [{participant: president, pool: FF, outcome: granted, units: 65115, clauses: ["16", amendment-2014]}]

  - name: {en: "The President's 250,000 is one cap for three years", pl: Limit 250 000 dla prezesa obejmuje trzy lata}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 20000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 20000000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 20000000}
    result: {earned: 236666, awards: [{participant: president, pool: FF, units: 70000}]}

  - name: {en: The President's number is rounded down, pl: Liczbę dla prezesa zaokrągla się w dół}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: 12345678}]}
    result: {awards: [{participant: president, pool: DD, units: 55555}]}

  - name: {en: A loss gives the President nothing, pl: Strata nie daje prezesowi nic}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, netProfit: -1}]}
    result: {pools: [{id: DD, size: 0}], awards: [{participant: president, pool: DD, outcome: granted, units: 0}]}

  - name: {en: The President keeps the warrants however he leaves, pl: Prezes zachowuje warranty bez względu na sposób odejścia}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 1}
        - {id: president, role: president, since: 2008-01-01, exitGround: agreement, exitOn: 2011-06-30}
    result: {earned: 211667, awards: [{participant: president, pool: DD, outcome: granted, units: 45000}]}
    warnings: [president-left]

  - name: {en: A President who joined during the year is flagged, pl: Prezes powołany w trakcie roku daje ostrzeżenie}
    facts: {participants: [{id: president, role: president, since: 2011-07-01}]}
    result:
      pools: [{id: D, allocated: 0, unallocatedBy: {unassigned: 166667}}]
      awards: [{participant: president, pool: DD, units: 45000}]
    warnings: [president-joined]

  - name: {en: The President needs a profit and no points, pl: "Prezes wymaga zysku, a nie punktów"}
    facts:
      results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000}]
      participants: [{id: president, role: president, points: 5}]
    invalid: [/participants/0/points, /results/0/netProfit]

  - name: {en: There is one President, pl: Prezes jest jeden}
    facts: {participants: [{id: first, role: president}, {id: second, role: president}]}
    refused: {clause: "16", code: two-presidents}
