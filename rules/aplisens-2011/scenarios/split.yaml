# This result gives a pool of 100,000.
kind: allocation
facts:
  period: "2011"
  asOf: 2012-06-20
  namedListOn: 2012-04-20
  results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 16666650}]
scenarios:
  - name: {en: "Three equal shares of 166,665 lose no warrant to rounding", pl: Trzy równe udziały w 166 665 nic nie tracą na zaokrągleniu}
    facts:
      results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 19999900}]
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 1}
        - {id: b, role: staff, since: 2008-01-01, points: 1}
        - {id: c, role: staff, since: 2008-01-01, points: 1}
    result:
      pools: [{id: D, size: 166665, allocated: 166665, unallocated: 0}]
      awards: [{participant: a, units: 55555}, {participant: b, units: 55555}, {participant: c, units: 55555}]

  - name: {en: What rounding leaves stays unallocated, pl: Reszta z zaokrągleń pozostaje nieprzydzielona}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 1}
        - {id: b, role: staff, since: 2008-01-01, points: 2}
    result:
      pools: [{id: D, allocated: 99999, unallocatedBy: {rounding: 1}}]
      awards: [{participant: a, units: 33333}, {participant: b, units: 66666}]

  - name: {en: Nobody gets under 15% of the average, pl: Nikt nie dostaje mniej niż 15% średniej}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 100}
        - {id: b, role: staff, since: 2008-01-01, points: 100}
        - {id: c, role: staff, since: 2008-01-01, points: 0}
    result:
      pools: [{id: D, allocated: 100000}]
      awards: [{participant: a, units: 47500}, {participant: b, units: 47500}, {participant: c, units: 5000}]

  - name: {en: Raising one person can put another under the minimum, pl: Podwyższenie jednej osoby może zepchnąć drugą pod minimum}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 949}
        - {id: b, role: staff, since: 2008-01-01, points: 51}
        - {id: c, role: staff, since: 2008-01-01, points: 0}
    result:
      awards: [{participant: a, units: 90000}, {participant: b, units: 5000}, {participant: c, units: 5000}]

  - name: {en: Points that add up to nothing split no pool, pl: Zerowa suma punktów nie dzieli puli}
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, points: 0}]}
    refused: {clause: "10", code: no-weights}

  - name: {en: A board member is capped at 10% and the excess stays unissued, pl: Członek zarządu ma limit 10% i nadwyżki nie emituje się}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20}
        - {id: a, role: staff, since: 2008-01-01, points: 8}
        - {id: b, role: staff, since: 2008-01-01, points: 72}
    result:
      pools: [{id: D, allocated: 90000, unallocated: 10000, unallocatedBy: {cap: 10000}}]
      awards: [{participant: m, outcome: granted, units: 10000}, {participant: a, units: 8000}, {participant: b, units: 72000}]

  - name: {en: "Read otherwise, the others share the excess", pl: Przy innej wykładni nadwyżka przypada pozostałym}
    readings: {excessOverCap: shared-among-others}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20}
        - {id: a, role: staff, since: 2008-01-01, points: 8}
        - {id: b, role: staff, since: 2008-01-01, points: 72}
    result:
      pools: [{id: D, allocated: 100000}]
      awards: [{participant: m, units: 10000}, {participant: a, units: 9000}, {participant: b, units: 81000}]

  - name: {en: Sharing the excess can bring another member to the cap, pl: Podział nadwyżki może doprowadzić do limitu kolejną osobę}
    readings: {excessOverCap: shared-among-others}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 30}
        - {id: k, role: board-member, since: 2008-01-01, points: 9}
        - {id: a, role: staff, since: 2008-01-01, points: 61}
    result:
      awards: [{participant: m, units: 10000}, {participant: k, units: 10000}, {participant: a, units: 80000}]

  - name: {en: The cap is a tenth of the pool with its catch-up, pl: Limit to dziesiąta część puli wraz z dodatkową emisją}
    facts:
      period: "2012"
      asOf: 2013-06-20
      namedListOn: 2013-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
      participants: [{id: m, role: board-member, since: 2008-01-01, points: 1}]
    result: {awards: [{participant: m, units: 21666}]}

  - name: {en: The cap comes after the pro rata, pl: Limit stosuje się po proporcji}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 15, exitGround: company-notice, exitOn: 2011-06-30}
        - {id: a, role: staff, since: 2008-01-01, points: 85}
    result: {awards: [{participant: m, outcome: pro-rata, units: 7500}, {participant: a, units: 85000}]}

  - name: {en: A resolution gives the excess to someone else, pl: Uchwała przyznaje nadwyżkę innej osobie}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20}
        - {id: a, role: staff, since: 2008-01-01, points: 80, reallocated: 4000}
    result:
      pools: [{id: D, allocated: 94000, unallocatedBy: {cap: 6000}}]
      awards: [{participant: a, units: 84000, clauses: ["10", "3"]}]

  - name: {en: It cannot give more than there is, pl: Nie może przyznać więcej niż zostało}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20}
        - {id: a, role: staff, since: 2008-01-01, points: 80, reallocated: 10001}
    refused: {code: pool-exceeded}

  - name: {en: It cannot lift a board member above the cap, pl: Nie może przekroczyć limitu członka zarządu}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20, reallocated: 1}
        - {id: a, role: staff, since: 2008-01-01, points: 80}
    refused: {clause: "10", code: reallocation-above-cap}

  - name: {en: It cannot favour someone who has lost the right, pl: Nie może dotyczyć osoby bez prawa}
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, points: 20}
        - {id: a, role: staff, since: 2011-07-01, points: 80, reallocated: 1}
    refused: {clause: "3", code: reallocation-not-allowed}

  - name: {en: "The others share what a pro rata board member has above the cap", pl: "Nadwyżka ponad limit z przydziału proporcjonalnego przypada pozostałym"}
    readings: {excessOverCap: shared-among-others}
    facts:
      participants:
        - {id: m, role: board-member, since: 2005-01-01, points: 40, exitGround: company-notice, exitOn: 2011-11-30}
        - {id: s, role: staff, since: 2005-01-01, points: 60}
    result:
      pools: [{id: D, allocated: 96666, unallocatedBy: {cap: 0, lost: 3333, rounding: 1}}]
      awards: [{participant: m, outcome: pro-rata, units: 10000, clauses: ["10", "11"]}, {participant: s, units: 86666}]

  - name: {en: "A pro rata below the cap leaves no excess to share", pl: "Przydział proporcjonalny poniżej limitu nie daje nadwyżki"}
    readings: {excessOverCap: shared-among-others}
    facts:
      participants:
        - {id: m, role: board-member, since: 2005-01-01, points: 15, exitGround: company-notice, exitOn: 2011-06-30}
        - {id: s, role: staff, since: 2005-01-01, points: 85}
    result: {awards: [{participant: m, units: 7500}, {participant: s, units: 85000}]}

  - name: {en: "A capped member's notice after the list does not take the excess back", pl: "Wypowiedzenie złożone po sporządzeniu listy nie odbiera pozostałym nadwyżki"}
    readings: {excessOverCap: shared-among-others}
    facts:
      participants:
        - {id: m, role: board-member, since: 2005-01-01, points: 40, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
        - {id: s, role: staff, since: 2005-01-01, points: 60}
    result:
      pools: [{id: D, unallocatedBy: {lost: 10000}}]
      awards: [{participant: m, outcome: denied, units: 0}, {participant: s, units: 90000}]

  - name: {en: "A resolution gives out what rounding left", pl: "Uchwała rozdziela resztę z zaokrągleń"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, reallocated: 1}
        - {id: b, role: staff, since: 2005-01-01, points: 1}
        - {id: c, role: staff, since: 2005-01-01, points: 1}
    result:
      pools: [{id: D, allocated: 100000, unallocatedBy: {rounding: 0, lost: 0}}]
      awards: [{participant: a, units: 33334}, {participant: b, units: 33333}]

  - name: {en: "But no more than rounding left", pl: "Ale nie więcej niż tę resztę"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, reallocated: 1}
        - {id: b, role: staff, since: 2005-01-01, points: 1, reallocated: 1}
        - {id: c, role: staff, since: 2005-01-01, points: 1}
    refused: {code: pool-exceeded}

  - name: {en: "What a resolution added is lost with a right lost after the list", pl: "Warranty dodane uchwałą przepadają wraz z prawem utraconym po sporządzeniu listy"}
    facts:
      participants:
        - {id: m, role: board-member, since: 2005-01-01, points: 20}
        - {id: a, role: staff, since: 2005-01-01, points: 80, reallocated: 4000, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
    result:
      pools: [{id: D, allocated: 10000, unallocatedBy: {cap: 6000, lost: 84000, rounding: 0}}]
      awards: [{participant: a, outcome: denied, units: 0}, {participant: m, units: 10000}]

  - name: {en: An award under the 2014 text cites the amendment, pl: Przydział według tekstu z 2014 roku powołuje zmianę regulaminu}
    facts:
      period: "2013"
      asOf: 2014-06-20
      namedListOn: 2014-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 20000000}
      participants: [{id: a, role: staff, since: 2008-01-01, points: 1}]
    result: {awards: [{participant: a, units: 166666, clauses: ["10", amendment-2014]}]}
    text: "2014"
