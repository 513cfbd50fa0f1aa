kind: allocation
facts:
  # Every tranche is earned: 93,195 in each pool A, 55,917 in market B and 130,473 in non-market B.
  period: "2018"
  asOf: 2019-05-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.5", ebitda: 26000000}]
scenarios:
  - name:
      en: "An adverse ruling does not cancel what a dismissal had already lost"
      pl: "Niekorzystne orzeczenie nie umarza warrantów utraconych wcześniej przez rozwiązanie umowy"
    facts:
      asOf: 2020-04-01
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: disciplinary, exitOn: 2018-10-31, proceedingsOn: 2019-02-01, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-03-02}
    result:
      pools:
        - {id: market-b, unallocatedBy: {lost: 5591, cancelled: 0}}
      awards:
        - {participant: t, pool: market-b, outcome: denied, units: 0, clauses: ["4.4.3", "7.5", "2.23"]}

  - name:
      en: "So their reallocation stands"
      pl: "Ich ponowny przydział pozostaje więc w mocy"
    facts:
      asOf: 2020-04-01
      participants:
        - {id: old, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, exitGround: removed-for-harm, exitOn: 2018-03-31, proceedingsOn: 2019-02-01, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-03-02}
        - {id: x, role: board-member, since: 2010-01-01, marketPercent: 30, nonMarketPercent: 30, marketReallocated: 37278, marketAcceptedOn: 2019-01-25}
    result:
      awards:
        - {participant: x, pool: market-a, outcome: granted, units: 65236}

  - name:
      en: "Of a leaver's share, the ruling cancels only the pro rata that was suspended"
      pl: "Z udziału osoby, która odeszła, orzeczenie umarza tylko zawieszoną część proporcjonalną"
    facts:
      asOf: 2020-04-01
      participants:
        - {id: old, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, exitGround: expiry, exitOn: 2018-11-30, proceedingsOn: 2019-02-01, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-03-02}
        - {id: x, role: board-member, since: 2010-01-01, marketPercent: 30, nonMarketPercent: 30, marketReallocated: 3167}
    result:
      pools:
        - {id: market-a, unallocatedBy: {lost: 0, cancelled: 34111}}
        - {id: non-market-a, unallocatedBy: {lost: 3167, cancelled: 34111}}
      awards:
        - {participant: x, pool: market-a, outcome: granted, units: 31125}

  - name:
      en: "Notice given after the ruling does not turn cancelled warrants into lost ones"
      pl: "Wypowiedzenie złożone po orzeczeniu nie zmienia warrantów umorzonych w utracone"
    facts:
      asOf: 2020-04-01
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2019-02-01, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-03-02, exitGround: own-notice, noticeOn: 2020-03-10, exitOn: 2020-06-30}
    result:
      pools:
        - {id: market-b, unallocatedBy: {lost: 0, cancelled: 5591}}
      awards:
        - {participant: t, pool: market-b, outcome: denied, units: 0, clauses: ["7.9", "2.23"]}

  - name:
      en: "A ruling against someone who was given lost warrants cancels those too"
      pl: "Orzeczenie niekorzystne dla osoby, której przyznano utracone warranty, umarza także te warranty"
    facts:
      asOf: 2020-04-01
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 5591, proceedingsOn: 2019-02-01, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-03-02}
    result:
      pools:
        - {id: market-b, allocated: 0, unallocatedBy: {lost: 0, cancelled: 11182}}

  - name:
      en: "A favourable ruling ends a suspension that began in the year"
      pl: "Korzystne orzeczenie kończy zawieszenie rozpoczęte w trakcie roku"
    facts:
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2018-12-20, proceedingsOutcome: cleared, proceedingsEndedOn: 2019-04-15}
    result:
      awards:
        - {participant: t, pool: market-b, outcome: granted, units: 5591, clauses: ["7.9", "6.2", "2.23", "6.13"]}
