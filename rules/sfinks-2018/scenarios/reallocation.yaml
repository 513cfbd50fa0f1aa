kind: allocation
facts:
  # Every tranche is earned: 93,195 in each pool A, 55,917 in market B and 130,473 in non-market B.
  period: "2018"
  asOf: 2019-05-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.5", ebitda: 26000000}]
scenarios:
  - name:
      en: "A successor may be given lost warrants"
      pl: "Następcy można przyznać utracone warranty"
    facts:
      participants:
        - {id: old, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, exitGround: removed-for-harm, exitOn: 2018-03-31}
        - {id: new, role: board-member, since: 2018-04-01, marketPercent: 0, nonMarketPercent: 0, marketReallocated: 20000}
    result:
      pools:
        - {id: market-a, unallocatedBy: {lost: 17278}}
      awards:
        - {participant: new, pool: market-a, outcome: granted, units: 20000, clauses: ["4.4.1", "6.2", "2.23", "6.12"]}
        - {participant: new, pool: non-market-a, outcome: denied, units: 0}

  - name:
      en: "So may one who joins in a later period, who has no share of their own"
      pl: "Także następcy, który dołącza w późniejszym okresie i nie ma własnego udziału"
    facts:
      participants:
        - {id: old, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: new, role: staff, since: 2019-02-01, marketPercent: 20, nonMarketPercent: 20, marketReallocated: 5591, namedOn: 2019-03-01, marketAcceptedOn: 2019-03-20}
    result:
      pools:
        - {id: market-b, allocated: 5591, unallocatedBy: {lost: 11183, cancelled: 0}}
      awards:
        - {participant: new, pool: market-b, outcome: granted, units: 5591}
    warnings: []

  - name:
      en: "Someone who gives notice after a reallocation loses it, and it may be given again"
      pl: "Kto składa wypowiedzenie po ponownym przydziale, traci te warranty i można je przyznać jeszcze raz"
    facts:
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 5591, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
        - {id: y, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 11182}
    result:
      pools:
        - {id: market-b, unallocatedBy: {lost: 0, cancelled: 0}}
      awards:
        - {participant: x, pool: market-b, outcome: denied, units: 0}
        - {participant: y, pool: market-b, outcome: granted, units: 16773}
    warnings: [reallocated-to-former-member]

  - name:
      en: "If they accept it all the same, it is taken back and cancelled"
      pl: "Jeżeli mimo to przyjmie ofertę, warranty podlegają zwrotnemu nabyciu i umorzeniu"
    facts:
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 5000, marketAcceptedOn: 2019-03-05, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
    result:
      pools:
        - {id: market-b, unallocatedBy: {lost: 591, cancelled: 10591}}

  - name:
      en: "Their own lost share does not count toward what they could be given"
      pl: "Własny utracony udział nie zwiększa liczby, którą można było przyznać tej osobie"
    facts:
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 5592, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
    refused: {clause: "6.12", code: reallocation-above-lost}

  - name:
      en: "Nothing goes to someone who left before the warrants were lost"
      pl: "Nie można niczego przyznać osobie, która odeszła, zanim warranty zostały utracone"
    facts:
      participants:
        - {id: t, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-10-31}
        - {id: x, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 1, exitGround: agreement, exitOn: 2018-06-30}
    refused: {clause: "6.12", code: reallocation-not-allowed}
