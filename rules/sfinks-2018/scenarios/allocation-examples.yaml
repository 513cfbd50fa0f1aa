kind: allocation
scenarios:
  - name:
      en: "A return of exactly 40%, dividend included, earns the market tranche"
      pl: "Stopa zwrotu równa 40% z dywidendą uruchamia transzę rynkową"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "2.50"}, {year: 2018, averagePrice: "3.40", ebitda: 24900000, dividend: "0.10"}]
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 149112
      pools:
        - {id: market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: market-b, size: 55917, allocated: 5591, held: 0, unallocated: 50326}
        - {id: non-market-a, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: non-market-b, size: 0, allocated: 0, held: 0, unallocated: 0}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 9319}
        - {participant: a, pool: market-b, outcome: granted, units: 5591}
        - {participant: m, pool: non-market-a, outcome: granted, units: 0}
        - {participant: a, pool: non-market-b, outcome: granted, units: 0}

  - name:
      en: "2.00 to 2.80 is exactly 40%"
      pl: "Wzrost z 2,00 do 2,80 to dokładnie 40%"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "2.00"}, {year: 2018, averagePrice: "2.80", ebitda: 25000000}]
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 372780
      pools:
        - {id: market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: market-b, size: 55917, allocated: 5591, held: 0, unallocated: 50326}
        - {id: non-market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: non-market-b, size: 130473, allocated: 13047, held: 0, unallocated: 117426}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 9319}
        - {participant: a, pool: market-b, outcome: granted, units: 5591}
        - {participant: m, pool: non-market-a, outcome: granted, units: 9319}
        - {participant: a, pool: non-market-b, outcome: granted, units: 13047}

  - name:
      en: "5% of the whole programme is 18,638 a year"
      pl: "5% całego programu to 18 638 warrantów rocznie"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "2.00"}, {year: 2018, averagePrice: "2.80", ebitda: 25000000}]
      participants: [{id: a, role: staff, since: 2008-01-01, programmePercent: 5}]
    result:
      earned: 372780
      pools:
        - {id: market-a, size: 93195, allocated: 0, held: 0, unallocated: 93195}
        - {id: market-b, size: 55917, allocated: 5591, held: 0, unallocated: 50326}
        - {id: non-market-a, size: 93195, allocated: 0, held: 0, unallocated: 93195}
        - {id: non-market-b, size: 130473, allocated: 13047, held: 0, unallocated: 117426}
      awards:
        - {participant: a, pool: market-b, outcome: granted, units: 5591}
        - {participant: a, pool: non-market-b, outcome: granted, units: 13047}

  - name:
      en: "3.00 to 3.60 is exactly 20%, and releases nothing carried"
      pl: "Wzrost z 3,00 do 3,60 to dokładnie 20% i nie uruchamia transz przeniesionych"
    facts:
      period: "2019"
      asOf: 2020-05-20
      results:
        - {year: 2017, averagePrice: "3.00"}
        - {year: 2018, averagePrice: "3.00", ebitda: 20000000}
        - {year: 2019, averagePrice: "3.60", ebitda: 31000000}
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 372780
      pools:
        - {id: market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: market-b, size: 55917, allocated: 5591, held: 0, unallocated: 50326}
        - {id: non-market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: non-market-b, size: 130473, allocated: 13047, held: 0, unallocated: 117426}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 9319}
        - {participant: a, pool: market-b, outcome: granted, units: 5591}
        - {participant: m, pool: non-market-a, outcome: granted, units: 9319}
        - {participant: a, pool: non-market-b, outcome: granted, units: 13047}

  - name:
      en: "A price of 3.996 misses 4.00"
      pl: "Kurs 3,996 nie osiąga progu 4,00"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "3.50"}, {year: 2018, averagePrice: "3.996", ebitda: 1000000}]
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 0
      pools:
        - {id: market-a, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: market-b, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: non-market-a, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: non-market-b, size: 0, allocated: 0, held: 0, unallocated: 0}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 0}
        - {participant: a, pool: market-b, outcome: granted, units: 0}
        - {participant: m, pool: non-market-a, outcome: granted, units: 0}
        - {participant: a, pool: non-market-b, outcome: granted, units: 0}

  - name:
      en: "In January only the market pools can be decided"
      pl: "W styczniu można rozstrzygnąć tylko pule rynkowe"
    facts:
      period: "2018"
      asOf: 2019-01-07
      results: [{year: 2017, averagePrice: "3.50"}, {year: 2018, averagePrice: "4.00"}]
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 149112
      pools:
        - {id: market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: market-b, size: 55917, allocated: 5591, held: 0, unallocated: 50326}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 9319}
        - {participant: a, pool: market-b, outcome: granted, units: 5591}

  - name:
      en: "The last period can release the whole programme"
      pl: "Ostatni okres może uruchomić cały program"
    facts:
      period: "2020"
      asOf: 2021-05-20
      results:
        - {year: 2017, averagePrice: "3.00"}
        - {year: 2018, averagePrice: "3.00", ebitda: 10000000}
        - {year: 2019, averagePrice: "3.00", ebitda: 20000000}
        - {year: 2020, averagePrice: "5.80", ebitda: 60000000}
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 1118340
      pools:
        - {id: market-a, size: 279585, allocated: 27958, held: 0, unallocated: 251627}
        - {id: market-b, size: 167751, allocated: 16775, held: 0, unallocated: 150976}
        - {id: non-market-a, size: 279585, allocated: 27958, held: 0, unallocated: 251627}
        - {id: non-market-b, size: 391419, allocated: 39141, held: 0, unallocated: 352278}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 27958}
        - {participant: a, pool: market-b, outcome: granted, units: 16775}
        - {participant: m, pool: non-market-a, outcome: granted, units: 27958}
        - {participant: a, pool: non-market-b, outcome: granted, units: 39141}

  - name:
      en: "2019 on real mean closes and press EBITDA of 12m and 36.91m"
      pl: "Rok 2019 na rzeczywistych średnich kursach zamknięcia i EBITDA z prasy (12 mln i 36,91 mln)"
    facts:
      period: "2019"
      asOf: 2020-05-20
      results:
        - {year: 2017, averagePrice: "1.773730", priceBasis: close}
        - {year: 2018, averagePrice: "0.880656", ebitda: 12000000, priceBasis: close}
        - {year: 2019, averagePrice: "0.747681", ebitda: 36910000, priceBasis: close}
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
    result:
      earned: 223668
      pools:
        - {id: market-a, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: market-b, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: non-market-a, size: 93195, allocated: 9319, held: 0, unallocated: 83876}
        - {id: non-market-b, size: 130473, allocated: 13047, held: 0, unallocated: 117426}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 0}
        - {participant: a, pool: market-b, outcome: granted, units: 0}
        - {participant: m, pool: non-market-a, outcome: granted, units: 9319}
        - {participant: a, pool: non-market-b, outcome: granted, units: 13047}

  - name:
      en: "At 75% of the last price target the board may release the rest"
      pl: "Przy 75% ostatniego progu kursu rada może przyznać resztę"
    facts:
      period: "2020"
      asOf: 2021-05-20
      results:
        - {year: 2017, averagePrice: "4.35"}
        - {year: 2018, averagePrice: "4.35", ebitda: 1000000}
        - {year: 2019, averagePrice: "4.35", ebitda: 1000000}
        - {year: 2020, averagePrice: "4.35", ebitda: 1000000}
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
      finalRelease: {market-a: 186390, market-b: 50000}
    result:
      earned: 236390
      pools:
        - {id: market-a, size: 186390, allocated: 18639, held: 0, unallocated: 167751}
        - {id: market-b, size: 50000, allocated: 5000, held: 0, unallocated: 45000}
        - {id: non-market-a, size: 0, allocated: 0, held: 0, unallocated: 0}
        - {id: non-market-b, size: 0, allocated: 0, held: 0, unallocated: 0}
      awards:
        - {participant: m, pool: market-a, outcome: granted, units: 18639}
        - {participant: a, pool: market-b, outcome: granted, units: 5000}
        - {participant: m, pool: non-market-a, outcome: granted, units: 0}
        - {participant: a, pool: non-market-b, outcome: granted, units: 0}

  - name:
      en: "Below 75% it may not"
      pl: "Poniżej 75% nie może"
    facts:
      period: "2020"
      asOf: 2021-05-20
      results:
        - {year: 2017, averagePrice: "4.35"}
        - {year: 2018, averagePrice: "4.35", ebitda: 1000000}
        - {year: 2019, averagePrice: "4.35", ebitda: 1000000}
        - {year: 2020, averagePrice: "4.35", ebitda: 1000000}
      participants:
        - {id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}
      finalRelease: {non-market-a: 1}
    refused: {clause: "6.8"}

  - name:
      en: "Rounding is per person and pool"
      pl: "Zaokrągla się osobno dla każdej osoby i puli"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "3.00"}, {year: 2018, averagePrice: "4.20", ebitda: 25000000}]
      participants: [{id: a, role: staff, since: 2008-01-01, marketPercent: "2.5", nonMarketPercent: "2.5"}]
    result:
      earned: 372780
      pools:
        - {id: market-a, size: 93195, allocated: 0, held: 0, unallocated: 93195}
        - {id: market-b, size: 55917, allocated: 1397, held: 0, unallocated: 54520}
        - {id: non-market-a, size: 93195, allocated: 0, held: 0, unallocated: 93195}
        - {id: non-market-b, size: 130473, allocated: 3261, held: 0, unallocated: 127212}
      awards:
        - {participant: a, pool: market-b, outcome: granted, units: 1397}
        - {participant: a, pool: non-market-b, outcome: granted, units: 3261}

  - name:
      en: "Every way of losing or holding the right"
      pl: "Każdy sposób utraty lub zawieszenia prawa"
    facts:
      period: "2019"
      asOf: 2020-05-20
      results:
        - {year: 2017, averagePrice: "3.00"}
        - {year: 2018, averagePrice: "4.20", ebitda: 25000000}
        - {year: 2019, averagePrice: "5.04", ebitda: 30000000}
      participants:
        - {id: resigned, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, exitOn: 2019-07-15, noticeOn: 2019-07-15}
        - {id: harm, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: removed-for-harm, exitOn: 2019-11-30}
        - {id: redundant, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: company-notice, exitOn: 2019-11-30, noticeOn: 2019-08-20}
        - {id: between, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, marketAcceptedOn: 2020-01-24, exitGround: own-notice, exitOn: 2020-06-30, noticeOn: 2020-03-10}
        - {id: sick, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, sickOrUnpaidDays: 183}
        - {id: half, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, sickOrUnpaidDays: 182}
        - {id: charged, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2020-01-10}
        - {id: guilty, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2020-01-10, proceedingsOutcome: adverse}
    result:
      earned: 372780
      pools:
        - {id: market-a, size: 93195, allocated: 5004, held: 0, unallocated: 88191}
        - {id: market-b, size: 55917, allocated: 11182, held: 5591, unallocated: 39144}
        - {id: non-market-a, size: 93195, allocated: 5004, held: 0, unallocated: 88191}
        - {id: non-market-b, size: 130473, allocated: 13047, held: 13047, unallocated: 104379}
      awards:
        - {participant: resigned, pool: market-a, outcome: pro-rata, units: 5004, clauses: ["4.4.2", "6.2", "2.23", "6.13"]}
        - {participant: harm, pool: market-a, outcome: denied, units: 0, clauses: ["4.4.2", "7.5", "2.23"]}
        - {participant: redundant, pool: market-b, outcome: denied, units: 0, clauses: ["4.4.3", "7.5", "2.23"]}
        - {participant: between, pool: market-b, outcome: granted, units: 5591}
        - {participant: sick, pool: market-b, outcome: denied, units: 0, clauses: ["4.6", "2.23"]}
        - {participant: half, pool: market-b, outcome: granted, units: 5591}
        - {participant: charged, pool: market-b, outcome: suspended, units: 5591, clauses: ["4.4.4", "4.4", "6.2", "2.23", "6.13"]}
        - {participant: guilty, pool: market-b, outcome: denied, units: 0, clauses: ["7.9", "2.23"]}
        - {participant: resigned, pool: non-market-a, outcome: pro-rata, units: 5004, clauses: ["4.4.2", "6.3", "2.23", "6.13"]}
        - {participant: harm, pool: non-market-a, outcome: denied, units: 0, clauses: ["4.4.2", "7.5", "2.23"]}
        - {participant: redundant, pool: non-market-b, outcome: denied, units: 0, clauses: ["4.4.3", "7.5", "2.23"]}
        - {participant: between, pool: non-market-b, outcome: denied, units: 0, clauses: ["4.4.3.i", "7.5", "2.23"]}
        - {participant: sick, pool: non-market-b, outcome: denied, units: 0, clauses: ["4.6", "2.23"]}
        - {participant: half, pool: non-market-b, outcome: granted, units: 13047}
        - {participant: charged, pool: non-market-b, outcome: suspended, units: 13047, clauses: ["4.4.4", "4.4", "6.3", "2.23", "6.13"]}
        - {participant: guilty, pool: non-market-b, outcome: denied, units: 0, clauses: ["7.9", "2.23"]}

  - name:
      en: "Shares of a pool cannot add up to more than 100%"
      pl: "Udziały w puli nie mogą przekroczyć 100%"
    facts:
      period: "2018"
      asOf: 2019-05-20
      results: [{year: 2017, averagePrice: "3.00"}, {year: 2018, averagePrice: "4.20", ebitda: 25000000}]
      participants:
        - {id: a, role: staff, since: 2008-01-01, marketPercent: 75, nonMarketPercent: 75}
        - {id: b, role: staff, since: 2008-01-01, marketPercent: 75, nonMarketPercent: 75}
    refused: {clause: "2.23"}
