kind: allocation
facts:
  period: "2012"
  asOf: 2014-05-20
  namedListOn: 2014-04-22
  participants:
    - {id: a, role: staff, since: 2005-01-01, points: 1}
scenarios:
  - name: {en: "A year that was released in full leaves nothing to catch up, however it is restated", pl: "Po roku z pełną pulą nie ma dodatkowej emisji, nawet po przekształceniu wyników"}
    facts:
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 80}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 120}
      released:
        - {year: 2011, size: 166667, catchUp: 0, presidentUnits: 0}
    result: {pools: [{id: E, size: 166667, ceiling: 0}]}

  - name: {en: "What a year did not release may be caught up, however it is restated", pl: "To, czego rok nie uwolnił, można wyemitować dodatkowo, nawet po przekształceniu wyników"}
    facts:
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 100}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 120}
      released:
        - {year: 2011, size: 146667, catchUp: 0, presidentUnits: 0}
    result: {pools: [{id: E, size: 166667, ceiling: 20000}]}

  - name: {en: "A catch-up that was issued stands when its year is restated below the threshold", pl: "Dokonana dodatkowa emisja pozostaje w mocy, gdy jej rok przekształcono poniżej progu"}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 85}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 105, catchUp: 50000}
        - {year: 2013, plannedEbitda: 100, actualEbitda: 120}
      released:
        - {year: 2011, size: 106667, catchUp: 0, presidentUnits: 0}
        - {year: 2012, size: 216667, catchUp: 50000, presidentUnits: 0}
    result: {pools: [{id: F, size: 166666, ceiling: 10000}]}

  - name: {en: "What a later year caught up is not caught up again", pl: "Tego, co objęła dodatkowa emisja za rok późniejszy, nie emituje się ponownie"}
    facts:
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 85}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 120}
      released:
        - {year: 2011, size: 106667, catchUp: 0, presidentUnits: 0}
        - {year: 2013, size: 216666, catchUp: 50000, presidentUnits: 0}
    result: {pools: [{id: E, size: 166667, ceiling: 10000}]}

  - name: {en: "A year that is restated upwards does not get what a later year caught up", pl: "Rok przekształcony w górę nie odzyskuje tego, co objęła późniejsza dodatkowa emisja"}
    facts:
      period: "2011"
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 100}
      released:
        - {year: 2012, size: 196667, catchUp: 30000, presidentUnits: 0}
        - {year: 2013, size: 176666, catchUp: 10000, presidentUnits: 0}
    warnings: [already-caught-up]
    result: {pools: [{id: D, size: 126667}]}

  - name: {en: "A later catch-up that another year's shortfall covers cuts nothing", pl: "Późniejsza dodatkowa emisja pokryta niedoborem innego roku niczego nie obniża"}
    facts:
      period: "2011"
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 100}
      released:
        - {year: 2012, size: 116667, catchUp: 0, presidentUnits: 0}
        - {year: 2013, size: 216666, catchUp: 50000, presidentUnits: 0}
    warnings: []
    result: {pools: [{id: D, size: 166667}]}

  - name: {en: "The President gets what the other years really left of the limit", pl: "Prezes otrzymuje to, co z limitu faktycznie pozostawiły inne lata"}
    facts:
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 80}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 80, netProfit: 20000000}
      released:
        - {year: 2011, size: 86667, catchUp: 0, presidentUnits: 100000}
        - {year: 2013, size: 66666, catchUp: 0, presidentUnits: 120000}
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1}
        - {id: p, role: president}
    result: {awards: [{participant: p, units: 30000}]}

  - name: {en: "The year itself is not among the other years", pl: "Rok przydziału nie należy do pozostałych lat"}
    facts:
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 80}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 80}
      released:
        - {year: 2012, size: 1, catchUp: 0, presidentUnits: 0}
    invalid: [/released/0]
