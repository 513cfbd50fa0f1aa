kind: allocation
facts:
  period: "2019"
  asOf: 2020-04-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 3}, {year: 2019, averagePrice: 5}]
  participants:
    - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10}
scenarios:
  - name:
      en: "A tranche that was released is not carried, although its year now looks missed"
      pl: "Uruchomionej transzy nie przenosi się, choć rok wygląda teraz na niezaliczony"
    facts:
      releases: [{year: 2018, criterion: market, tranches: 1}]
      takenNumbers: [{pool: market-b, firstSerial: 559171, lastSerial: 615087, ofThisPeriod: false}]
    result:
      pools: [{id: market-b, size: 55917}]
      serialNumbers: [{pool: market-b, firstSerial: 615088, lastSerial: 671004}]

  - name:
      en: "A tranche that was not released is carried, although its year now looks earned"
      pl: "Nieuruchomioną transzę przenosi się, choć rok wygląda teraz na zaliczony"
    facts:
      results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 4.5}, {year: 2019, averagePrice: 5}]
      releases: [{year: 2018, criterion: market, tranches: 0}]
    result:
      pools: [{id: market-b, size: 111834}]

  - name:
      en: "What a later year has released is not released again, and its numbers stay taken"
      pl: "Tego, co uruchomiono za późniejszy rok, nie uruchamia się ponownie, a numery pozostają zajęte"
    facts:
      releases: [{year: 2020, criterion: market, tranches: 2}]
      takenNumbers: [{pool: market-b, firstSerial: 559171, lastSerial: 671004, ofThisPeriod: false}]
    result:
      pools: [{id: market-b, size: 55917}]
      serialNumbers: [{pool: market-b, firstSerial: 671005, lastSerial: 726921}]
    warnings: [non-market-pending, already-released]

  - name:
      en: "An exit or proceedings that only one of two periods has give a warning"
      pl: "Odejście lub postępowanie podane tylko w jednym z dwóch okresów daje ostrzeżenie"
    facts:
      toldElsewhere:
        - {participant: p1, period: "2018", missingHere: true}
        - {participant: p1, period: "2020", missingHere: false}
    result: {provisional: true}
    warnings: [non-market-pending, event-in-other-period, other-period-to-correct]
