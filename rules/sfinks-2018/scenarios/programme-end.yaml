kind: allocation
facts:
  # Every tranche is earned: 93,195 in each pool A, 55,917 in market B and 130,473 in non-market B.
  period: "2018"
  asOf: 2019-05-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.5", ebitda: 26000000}]
scenarios:
  - name:
      en: "A tender offer leaves a reallocation that was accepted, and cancels the rest"
      pl: "Wezwanie nie narusza przyjętego ponownego przydziału, a resztę umarza"
    facts:
      programmeEvent: {kind: tender-offer, "on": 2019-04-01}
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 5591, nonMarketReallocated: 13047, marketAcceptedOn: 2019-01-25}
    result:
      pools:
        - {id: market-b, allocated: 11182, unallocatedBy: {cancelled: 44735}}
        - {id: non-market-b, allocated: 0, unallocatedBy: {cancelled: 130473}}
      awards:
        - {participant: x, pool: market-b, outcome: granted, units: 11182}
        - {participant: x, pool: non-market-b, outcome: denied, units: 0}

  - name:
      en: "What was lost, unassigned or left by rounding is cancelled too"
      pl: "Umarza się także warranty utracone, nieprzypisane i pozostałe z zaokrągleń"
    facts:
      programmeEvent: {kind: tender-offer, "on": 2019-01-10}
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 33.33, nonMarketPercent: 33.33}
        - {id: y, role: staff, since: 2010-01-01, marketPercent: 33.33, nonMarketPercent: 33.33, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
        - {id: z, role: staff, since: 2010-01-01, marketPercent: 13.33, nonMarketPercent: 13.33, proceedingsOn: 2019-01-03}
    result:
      pools:
        - {id: market-b, held: 0, unallocatedBy: {cancelled: 55917, lost: 0, rounding: 0, unassigned: 0}}
      awards:
        - {participant: y, pool: market-b, outcome: denied, units: 0, clauses: ["3.5", "2.23"]}
        - {participant: z, pool: market-b, outcome: denied, units: 0, clauses: ["3.5", "2.23"]}

  - name:
      en: "After the end, neither EBITDA nor an agreement is awaited"
      pl: "Po wygaśnięciu Programu nie czeka się ani na EBITDA, ani na umowę"
    facts:
      programmeEvent: {kind: tender-offer, "on": 2019-01-10}
      results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.5"}]
      participants:
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, agreementSigned: false}
    result: {provisional: false, pending: []}
    warnings: [programme-ended, agreement-missing]

  - name:
      en: "After the end, the Supervisory Board may release nothing"
      pl: "Po wygaśnięciu Programu Rada Nadzorcza nie może niczego przyznać"
    facts:
      period: "2020"
      asOf: 2021-09-10
      results: [{year: 2017, averagePrice: "3.5"}, {year: 2018, averagePrice: "3.6", ebitda: 20000000}, {year: 2019, averagePrice: "3.7", ebitda: 22000000}, {year: 2020, averagePrice: "4.35", ebitda: 25500000}]
      programmeEvent: {kind: delisting, "on": 2020-09-01}
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40}
    result:
      provisional: false
      pools:
        - {id: market-a, ceiling: 0}
        - {id: non-market-b, ceiling: 0}
    warnings: [programme-ended, accounting-standard-changed]

  - name:
      en: "A resolution that does is refused"
      pl: "Uchwała, która to czyni, powoduje odmowę"
    facts:
      period: "2020"
      asOf: 2021-09-10
      results: [{year: 2017, averagePrice: "3.5"}, {year: 2018, averagePrice: "3.6", ebitda: 20000000}, {year: 2019, averagePrice: "3.7", ebitda: 22000000}, {year: 2020, averagePrice: "4.35", ebitda: 25500000}]
      programmeEvent: {kind: delisting, "on": 2020-09-01}
      finalRelease: {market-a: 1}
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40}
    refused: {clause: "3.5", code: final-release-not-allowed}

  - name:
      en: "A final release accepted before the end stands"
      pl: "Przyznanie końcowe przyjęte przed wygaśnięciem Programu pozostaje w mocy"
    facts:
      period: "2020"
      asOf: 2021-09-10
      results: [{year: 2017, averagePrice: "3.5"}, {year: 2018, averagePrice: "3.6", ebitda: 20000000}, {year: 2019, averagePrice: "3.7", ebitda: 22000000}, {year: 2020, averagePrice: "4.35", ebitda: 25500000}]
      programmeEvent: {kind: tender-offer, "on": 2021-09-01}
      finalRelease: {non-market-a: 100000}
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, nonMarketAcceptedOn: 2021-07-01}
    result:
      pools:
        - {id: non-market-a, size: 100000, ceiling: 100000, unallocatedBy: {cancelled: 60000}}
      awards:
        - {participant: a, pool: non-market-a, outcome: granted, units: 40000}
