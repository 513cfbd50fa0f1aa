kind: allocation
facts:
  period: "2019"
  asOf: 2020-05-20
  results:
    - {year: 2017, averagePrice: "3.20"}
    - {year: 2018, averagePrice: "3.20", ebitda: 20000000}
    - {year: 2019, averagePrice: "4.00", ebitda: 31000000}
  participants: [{id: m, role: board-member, since: 2008-01-01, marketPercent: 10, nonMarketPercent: 10}]
scenarios:
  - name:
      en: "The basic tests earn their own tranche and release nothing carried"
      pl: "Kryteria podstawowe uruchamiają własną transzę, ale nie przeniesione"
    result:
      earned: 372780
      provisional: false
      serialNumbers:
        - {pool: market-a, firstSerial: 1, lastSerial: 93195}
        - {pool: non-market-b, firstSerial: 726922, lastSerial: 857394}
    warnings: [accounting-standard-changed]

  - name:
      en: "On the other reading either test releases what was carried"
      pl: "Przy odmiennej wykładni przeniesione transze uruchamia każde kryterium"
    readings: {carriedReleasedBy: either-test}
    result:
      earned: 745560
      pools: [{id: market-a, size: 186390}, {id: market-b, size: 111834}, {id: non-market-a, size: 186390}, {id: non-market-b, size: 260946}]

  - name:
      en: "The supplementary tests, met exactly, release what was carried"
      pl: "Kryteria uzupełniające spełnione co do grosza uruchamiają przeniesione transze"
    facts:
      results:
        - {year: 2017, averagePrice: "3.20"}
        - {year: 2018, averagePrice: "3.99", ebitda: "24999999.99"}
        - {year: 2019, averagePrice: "4.80", ebitda: "30000000.01"}
    result:
      earned: 745560
      awards:
        - {participant: m, pool: market-a, units: 18639, clauses: ["6.2", "6.6.a", "2.23"]}
        - {participant: m, pool: non-market-a, units: 18639, clauses: ["6.3", "6.6.b", "2.23"]}

  - name:
      en: "A strong first year carries a weak second one, and the numbers run on"
      pl: "Dobry pierwszy rok pokrywa słaby drugi, a numeracja biegnie dalej"
    facts:
      results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 5, ebitda: 60000000}, {year: 2019, averagePrice: "4.80", ebitda: -5000000}]
    result:
      earned: 372780
      serialNumbers: [{pool: market-b, firstSerial: 615088, lastSerial: 671004}, {pool: non-market-a, firstSerial: 372781, lastSerial: 465975}]

  - name:
      en: "A return short by the twelfth decimal misses"
      pl: "Stopa zwrotu niższa na dwunastym miejscu po przecinku nie wystarcza"
    facts:
      period: "2018"
      results: [{year: 2017, averagePrice: "2.142857142858"}, {year: 2018, averagePrice: "3.000000000001", ebitda: 0}]
    result: {earned: 0, awards: [{participant: m, pool: market-a, outcome: granted, units: 0, clauses: ["6.4", "2.23"]}]}

  - name:
      en: "Later years and the EBITDA of 2017 count for nothing"
      pl: "Lata późniejsze i EBITDA za 2017 r. nie mają znaczenia"
    facts:
      period: "2018"
      results: [{year: 2019, averagePrice: 9, ebitda: 90000000}, {year: 2018, averagePrice: 3, ebitda: 1}, {year: 2017, averagePrice: 3, ebitda: 90000000}]
    result: {earned: 0}
    warnings: []

  - name:
      en: "EBITDA is built from its components, with a reversal deducted"
      pl: "EBITDA ze składników, z odjęciem odwróconego odpisu"
    facts:
      period: "2018"
      results:
        - {year: 2017, averagePrice: 3}
        - {year: 2018, averagePrice: 3, netProfit: 6000000, depreciation: 12000000, impairmentChange: -500000, debtCosts: 5000000, programmeCost: 700000, incomeTax: 1800000}
    result: {earned: 223668}

  - name:
      en: "Without the period's EBITDA the decision is provisional"
      pl: "Bez EBITDA za okres decyzja jest wstępna"
    facts: {results: [{year: 2017, averagePrice: 3, priceBasis: close}, {year: 2018, averagePrice: 4}, {year: 2019, averagePrice: 5}]}
    result: {earned: 149112, provisional: true, pending: [{pool: non-market-a}, {pool: non-market-b}]}
    warnings: [non-market-pending, closing-prices]

  - name:
      en: "Before the year is over, the decision is a forecast"
      pl: "Przed końcem roku decyzja jest prognozą"
    facts: {asOf: 2019-11-30}
    result: {provisional: true}
    warnings: [period-not-over, accounting-standard-changed]

  - name:
      en: "A missing year is invalid"
      pl: "Brak roku jest błędem"
    facts: {results: [{year: 2018, averagePrice: 3, ebitda: 1}, {year: 2019, averagePrice: 3, ebitda: 1}]}
    invalid: [/results]

  - name:
      en: "So is a missing EBITDA of an earlier year"
      pl: "Błędem jest też brak EBITDA za wcześniejszy rok"
    facts: {results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 3}, {year: 2019, averagePrice: 3, ebitda: 1}]}
    invalid: [/results/1/ebitda]

  - name:
      en: "A split doubles the numbers and restates the base price, but not the price target"
      pl: "Podział akcji podwaja liczby i przelicza kurs bazowy, ale nie próg kursu"
    facts:
      shareSplit: {splitOn: 2019-03-01, sharesBefore: 1, sharesAfter: 2, dividendBeforeSplit: "0.10"}
      results: [{year: 2017, averagePrice: "3.50"}, {year: 2018, averagePrice: "3.90", ebitda: 1}, {year: 2019, averagePrice: "2.29", ebitda: 1}]
      participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000}]
    result: {earned: 298224, serialNumbers: [], awards: [{participant: m, pool: market-a, units: 20000}]}
    warnings: [share-split, accounting-standard-changed]

  - name:
      en: "A consolidation rounds the numbers down"
      pl: "Przy scaleniu akcji liczby zaokrągla się w dół"
    facts: {shareSplit: {splitOn: 2020-02-03, sharesBefore: 10, sharesAfter: 1}}
    result: {pools: [{id: market-a, size: 9319}, {id: non-market-b, size: 13047}]}

  - name:
      en: "A final release cannot come before the last period"
      pl: "Przyznanie końcowe nie może poprzedzać ostatniego okresu"
    facts: {finalRelease: {market-a: 1}}
    refused: {clause: "6.7", code: final-release-not-allowed}

  - name:
      en: "Nor can one of non-market warrants"
      pl: "Dotyczy to także puli nierynkowej"
    facts: {finalRelease: {non-market-b: 1}}
    refused: {clause: "6.8", code: final-release-not-allowed}
