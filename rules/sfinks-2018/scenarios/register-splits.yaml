kind: allocation
facts:
  period: "2018"
  asOf: 2019-04-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 4.5}]
  participants:
    - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10}
  shareSplit: {splitOn: 2019-03-01, sharesBefore: 1, sharesAfter: 2}
scenarios:
  - name:
      en: "After a later split, the award is entered in the old warrants and made whole on the day of the split"
      pl: "Po późniejszym podziale akcji przydział wpisuje się w dawnych warrantach i uzupełnia w dniu podziału"
    result:
      awards: [{participant: p1, pool: market-b, units: 11183}]
      splits: [{"on": 2019-03-01, sharesBefore: 1, sharesAfter: 2, keepsPrices: true}]
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {units: 1, from: pool, to: awarded, "on": 2019-03-01, clause: "11.8"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "An award that was entered before the split is converted, and not worked out afresh"
      pl: "Przydział wpisany przed podziałem akcji przelicza się, a nie oblicza od nowa"
    facts:
      awardedBeforeSplit: true
    result:
      earned: 298224
      awards: [{participant: p1, pool: market-b, units: 11182}]
      pools: [{id: market-b, size: 111834, allocated: 11182, unallocatedBy: {rounding: 2, unassigned: 100650}}]
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "A reallocation that is given in the old warrants is converted too"
      pl: "Ponowny przydział podany w dawnych warrantach także się przelicza"
    facts:
      awardedBeforeSplit: true
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-06-30}
        - {id: p2, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 500}
      resolvedBeforeSplit: true
    result:
      awards: [{participant: p2, pool: market-b, units: 12182}]
    warnings: [share-split, resolved-in-old-warrants, non-market-pending]

  - name:
      en: "One that is given in the new warrants stays as it is"
      pl: "Podany w nowych warrantach pozostaje bez zmian"
    facts:
      awardedBeforeSplit: true
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-06-30}
        - {id: p2, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 500}
    result:
      awards: [{participant: p2, pool: market-b, units: 11682}]

  - name:
      en: "It must then be a whole number of old ones"
      pl: "Musi wtedy odpowiadać całkowitej liczbie dawnych warrantów"
    facts:
      awardedBeforeSplit: true
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-06-30}
        - {id: p2, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketReallocated: 501}
    refused: {code: not-whole-before-split, clause: "11.8"}
