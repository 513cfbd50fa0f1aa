kind: allocation
facts:
  period: "2020"
  asOf: 2021-05-20
  results:
    - {year: 2017, averagePrice: "3.90"}
    - {year: 2018, averagePrice: "3.90", ebitda: 22500000}
    - {year: 2019, averagePrice: "3.90", ebitda: 22500000}
    - {year: 2020, averagePrice: "4.35", ebitda: 22500000}
  participants: [{id: a, role: staff, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}]
scenarios:
  - name:
      en: "Silence releases nothing, and the ceiling is all that is unearned"
      pl: "Milczenie rady niczego nie przyznaje, a górną granicą są wszystkie nieuruchomione warranty"
    result:
      earned: 0
      provisional: false
      pools: [{id: market-a, ceiling: 279585}, {id: market-b, ceiling: 167751}, {id: non-market-a, ceiling: 279585}, {id: non-market-b, ceiling: 391419}]
    warnings: [final-release-open, accounting-standard-changed]

  - name:
      en: "Exactly 75% of the cumulative target allows a release"
      pl: "Dokładnie 75% progu narastającego pozwala na przyznanie"
    facts: {finalRelease: {non-market-b: 391419}}
    result: {earned: 391419, awards: [{participant: a, pool: non-market-b, units: 39141, clauses: ["6.5", "6.8", "2.23", "6.13"]}]}

  - name:
      en: "One warrant above the ceiling is refused"
      pl: "Jeden warrant ponad górną granicę powoduje odmowę"
    facts: {finalRelease: {market-b: 167752}}
    refused: {clause: "6.7"}

  - name:
      en: "At 4.34 no market warrant may be released"
      pl: "Przy kursie 4,34 nie można przyznać żadnego warrantu rynkowego"
    facts:
      results:
        - {year: 2017, averagePrice: "3.90"}
        - {year: 2018, averagePrice: "3.90", ebitda: 1}
        - {year: 2019, averagePrice: "3.90", ebitda: 1}
        - {year: 2020, averagePrice: "4.34", ebitda: 1}
      finalRelease: {market-a: 1}
    refused: {clause: "6.7"}

  - name:
      en: "A release comes on top of a tranche earned by the return alone"
      pl: "Przyznanie końcowe dolicza się do transzy uruchomionej samym TSR"
    facts:
      results:
        - {year: 2017, averagePrice: "3.90"}
        - {year: 2018, averagePrice: "3.90", ebitda: 1}
        - {year: 2019, averagePrice: "3.90", ebitda: 1}
        - {year: 2020, averagePrice: "4.68", ebitda: 1}
      finalRelease: {market-b: 111834, non-market-a: 0}
    result: {pools: [{id: market-b, size: 167751, ceiling: 111834}, {id: non-market-a, size: 0, ceiling: 0}]}

  - name:
      en: "A pending pool cannot be released"
      pl: "Z puli czekającej na rozstrzygnięcie nie można niczego przyznać"
    facts:
      results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 3}, {year: 2019, averagePrice: 3}, {year: 2020, averagePrice: 3}]
      finalRelease: {non-market-a: 1}
    refused: {clause: "6.8"}

  - name:
      en: "183 days of 366 are exactly half, and a leap year has 366 to serve"
      pl: "183 dni z 366 to dokładnie połowa, a rok przestępny ma 366 dni mandatu"
    facts:
      finalRelease: {market-a: 93195}
      participants:
        - {id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, sickOrUnpaidDays: 183, marketAcceptedOn: 2021-01-15}
        - {id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2020-07-01}
    result: {awards: [{participant: a, pool: market-b, outcome: granted}, {participant: m, pool: market-a, outcome: pro-rata, units: 5000}]}
