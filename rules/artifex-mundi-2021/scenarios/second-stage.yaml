kind: allocation
facts:
  period: 2023-2024
  asOf: 2025-07-25
  results:
    - {year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}
    - {year: 2022, netProfit: 11000000, ifrs2Cost: 1000000}
    - {year: 2023, netProfit: 9000000, ifrs2Cost: 1000000}
    - {year: 2024, netProfit: 26000000, ifrs2Cost: 1000000}
  participants:
    - {id: m, role: board-member, agreementOn: 2023-05-20, points: 1}
    - {id: a, role: staff, agreementOn: 2023-05-20, points: 1}
scenarios:
  - name: {en: "The regulation's catch-up example: 22m, then 37m", pl: "Przykład nadwyżki z regulaminu: 22 mln, potem 37 mln"}
    result:
      earned: 550248
      catchUp: 179793
      issuable: true
      pools: [{id: board, size: 165074, allocated: 165074}, {id: staff, size: 385173, allocated: 385173}]
      awards: [{participant: m, outcome: granted, units: 165074}, {participant: a, outcome: granted, units: 385173}]

  - name: {en: "As a difference of two rounded pools, it is one share more", pl: Jako różnica dwóch zaokrąglonych pul jest o jedną akcję większa}
    readings: {catchUpRounding: difference-of-pools}
    result: {earned: 550249, catchUp: 179794}

  - name: {en: A surplus first fills the gap to the stage 1 minimum, pl: Nadwyżka najpierw pokrywa niedobór do minimum pierwszego etapu}
    facts:
      results: [{year: 2021, netProfit: 10000000}, {year: 2022, netProfit: 9000000}, {year: 2023, netProfit: 10000000}, {year: 2024, netProfit: 28000000}]
    result: {earned: 460351, catchUp: 89896, pools: [{id: board, size: 138105}, {id: staff, size: 322245}]}

  - name: {en: "Counted from the minimum, the same surplus gives three times as much", pl: Liczona od minimum ta sama nadwyżka daje trzy razy więcej}
    readings: {surplusCredited: from-the-minimum}
    facts:
      results: [{year: 2021, netProfit: 10000000}, {year: 2022, netProfit: 9000000}, {year: 2023, netProfit: 10000000}, {year: 2024, netProfit: 28000000}]
    result: {earned: 640145, catchUp: 269690}

  - name: {en: A surplus that does not fill the gap gives nothing, pl: "Nadwyżka, która nie pokrywa niedoboru, nic nie daje"}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 15000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 38000000}]
    result: {earned: 370455, catchUp: 0}

  - name: {en: No surplus catches up more than the first stage missed, pl: "Żadna nadwyżka nie daje więcej akcji, niż zostało z pierwszego etapu"}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 0}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 90000000}]
    result: {earned: 730042, catchUp: 359587}

  - name: {en: A full catch-up can leave one share unissued, pl: Pełne nadrobienie może pozostawić jedną akcję niewyemitowaną}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 22000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 40000000}]
    result: {earned: 640145, catchUp: 269690}

  - name: {en: A first stage at its maximum leaves nothing to catch up, pl: Po maksimum w pierwszym etapie nie ma czego nadrabiać}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 25000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 40000000}]
    result: {earned: 370455, catchUp: 0}

  - name: {en: Exactly the maximum is no surplus, pl: Wynik równy maksimum nie daje nadwyżki}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 22000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 35000000}]
    result: {earned: 370455, catchUp: 0}

  - name: {en: A surplus of the first stage is not carried forward, pl: Nadwyżka pierwszego etapu nie przechodzi na drugi}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 40000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 30000000}]
    result: {earned: 185227}

  - name: {en: Nor does it save a second stage that is a grosz short, pl: "Nie ratuje też drugiego etapu, w którym zabrakło grosza"}
    facts:
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 40000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: "24999999.99"}]
    result: {earned: 0, targetMet: false, awards: [{participant: a, outcome: denied, clauses: [4.5.1]}]}

  - name: {en: The second stage needs the first stage's results, pl: Drugi etap wymaga wyników pierwszego}
    facts: {results: [{year: 2023, netProfit: 0}, {year: 2024, netProfit: 30000000}]}
    invalid: [/results]

  - name: {en: Without a renewed authorisation the shares are computed but not issuable, pl: "Bez nowego upoważnienia akcje się oblicza, ale nie można ich wyemitować"}
    facts:
      targetResolvedOn: 2025-07-01
      resolvedOn: 2025-07-10
      authorisationExpiresOn: 2024-04-21
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 22000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 35000000}]
    result: {earned: 370455, issuable: false}
    warnings: [authorisation-expired]

  - name: {en: A withdrawal cancels the stage and the catch-up, pl: Odstąpienie znosi etap wraz z dodatkowymi akcjami}
    facts: {withdrawnOn: 2025-03-03}
    result:
      earned: 0
      catchUp: 0
      provisional: false
      awards: [{participant: m, outcome: denied, units: 0, clauses: ["6.2"]}, {participant: a, outcome: denied, units: 0, clauses: ["6.2"]}]
    warnings: []
