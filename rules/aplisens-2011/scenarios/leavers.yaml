# This result gives a pool of 100,000.
kind: allocation
facts:
  period: "2011"
  asOf: 2012-06-20
  namedListOn: 2012-04-20
  results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 16666650}]
  participants:
    - {id: a, role: staff, since: 2008-01-01, points: 50}
    - {id: b, role: staff, since: 2008-01-01, points: 30}
    - {id: c, role: staff, since: 2008-01-01, points: 20, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
scenarios:
  - name: {en: "Own notice before the named list: the others share the pool", pl: "Wypowiedzenie przed listą imienną: pulę dzielą pozostali"}
    facts: {namedListOn: 2012-06-05}
    result:
      pools: [{id: D, allocated: 100000}]
      awards: [{participant: a, units: 62500}, {participant: b, units: 37500}, {participant: c, outcome: denied, units: 0, clauses: [11.a]}]

  - name: {en: "Read otherwise, the leaver's points still count", pl: Przy innej wykładni punkty odchodzącego nadal się liczą}
    readings: {leaversInSplit: still-counted}
    facts: {namedListOn: 2012-06-05}
    result: {awards: [{participant: a, units: 50000}, {participant: c, outcome: denied, units: 0}]}

  - name: {en: "Own notice after the named list: the share stays unissued", pl: "Wypowiedzenie po liście imiennej: udziału nie emituje się"}
    result:
      pools: [{id: D, allocated: 80000, unallocatedBy: {lost: 20000}}]
      awards: [{participant: a, units: 50000}, {participant: b, units: 30000}, {participant: c, outcome: denied, units: 0, clauses: [11.a, "10"]}]

  - name: {en: Own notice on the day of delivery keeps the warrants, pl: Wypowiedzenie w dniu wydania nie odbiera warrantów}
    facts: {deliveredOn: 2012-05-31}
    result: {awards: [{participant: c, outcome: granted, units: 20000, clauses: ["10"]}]}

  - name: {en: "Read otherwise, only the contract's end before delivery forfeits", pl: Przy innej wykładni liczy się dopiero rozwiązanie umowy}
    readings: {ownNoticeCountsOn: last-day-served}
    facts: {deliveredOn: 2012-06-15}
    result: {awards: [{participant: c, outcome: granted, units: 20000}]}

  - name: {en: A notice that is still to come does not count, pl: Przyszłe wypowiedzenie jeszcze się nie liczy}
    facts: {asOf: 2012-05-30}
    result: {awards: [{participant: c, outcome: granted, units: 20000}]}

  - name: {en: Every way of leaving, pl: Każdy sposób odejścia}
    facts:
      deliveredOn: 2012-06-15
      participants:
        - {id: stays, role: staff, since: 2008-01-01, points: 16}
        - {id: redundant, role: staff, since: 2008-01-01, points: 12, exitGround: company-notice, noticeOn: 2011-06-20, exitOn: 2011-09-30}
        - {id: midmonth, role: staff, since: 2008-01-01, points: 12, exitGround: employer-breach, exitOn: 2011-09-29}
        - {id: fired, role: staff, since: 2008-01-01, points: 12, exitGround: disciplinary, exitOn: 2012-05-10}
        - {id: ill, role: staff, since: 2008-01-01, points: 12, exitGround: long-absence, exitOn: 2012-05-10}
        - {id: died, role: staff, since: 2008-01-01, points: 12, exitGround: death, exitOn: 2012-05-10}
        - {id: firedlater, role: staff, since: 2008-01-01, points: 12, exitGround: disciplinary, exitOn: 2012-06-18}
        - {id: agreedlater, role: staff, since: 2008-01-01, points: 12, exitGround: agreement, exitOn: 2012-01-31}
        - {id: agreed, role: staff, since: 2008-01-01, points: 9, exitGround: agreement, exitOn: 2011-06-30}
        - {id: removed, role: staff, since: 2008-01-01, points: 9, exitGround: removed-from-function, exitOn: 2011-10-31}
        - {id: resigned, role: staff, since: 2008-01-01, points: 9, exitGround: own-notice, noticeOn: 2011-03-31, exitOn: 2011-06-30}
        - {id: joiner, role: staff, since: 2011-07-01, points: 9}
    result:
      pools: [{id: D, size: 100000, allocated: 57000, held: 0, unallocated: 43000}]
      awards:
        - {participant: stays, outcome: granted, units: 16000}
        - {participant: redundant, outcome: pro-rata, units: 9000, clauses: ["11", "10"]}
        - {participant: midmonth, outcome: pro-rata, units: 8000}
        - {participant: fired, outcome: denied, units: 0, clauses: [11.b, "10"]}
        - {participant: ill, outcome: denied, units: 0, clauses: [11.b, "10"]}
        - {participant: died, outcome: denied, units: 0, clauses: [11.c, "10"]}
        - {participant: firedlater, outcome: granted, units: 12000}
        - {participant: agreedlater, outcome: granted, units: 12000}
        - {participant: agreed, outcome: denied, units: 0, clauses: ["11"]}
        - {participant: removed, outcome: denied, units: 0, clauses: ["13"]}
        - {participant: resigned, outcome: denied, units: 0, clauses: [11.a, "11"]}
        - {participant: joiner, outcome: denied, units: 0, clauses: ["11"]}

  - name: {en: Serving 31 December is serving the whole year, pl: Praca do 31 grudnia to praca przez cały rok}
    facts:
      participants:
        - {id: a, role: staff, since: 2011-01-01, points: 88}
        - {id: b, role: staff, since: 2008-01-01, points: 12, exitGround: agreement, exitOn: 2011-12-31}
    result: {awards: [{participant: a, outcome: granted, units: 88000}, {participant: b, outcome: granted, units: 12000}]}

  - name: {en: Whoever keeps no full month is left out of the split, pl: Kto nie ma pełnego miesiąca nie bierze udziału w podziale}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 88}
        - {id: b, role: staff, since: 2008-01-01, points: 12, exitGround: company-notice, exitOn: 2011-01-30}
    result: {awards: [{participant: a, units: 100000}, {participant: b, outcome: denied, units: 0, clauses: ["11"]}]}

  - name: {en: An employee added to the list during the year counts in full, pl: Pracownik dopisany w trakcie roku liczy się w pełni}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 88}
        - {id: b, role: staff, since: 2008-01-01, points: 12, addedOn: 2011-07-01}
    result: {awards: [{participant: a, units: 88000}, {participant: b, outcome: granted, units: 12000}]}

  - name: {en: Nobody added after the named list enters its split, pl: Osoba dopisana po liście imiennej nie wchodzi do podziału}
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, points: 12, addedOn: 2012-04-21}]}
    invalid: [/participants/0/addedOn]

  - name: {en: Someone hired during the year is left out however they leave, pl: Zatrudnionego w trakcie roku pomija się bez względu na sposób odejścia}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 50}
        - {id: redundant, role: staff, since: 2011-01-02, points: 20, exitGround: company-notice, exitOn: 2011-09-30}
        - {id: removed, role: staff, since: 2011-01-02, points: 10, exitGround: removed-for-harm, exitOn: 2011-09-30}
        - {id: resigned, role: staff, since: 2011-01-02, points: 20, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
    result:
      awards:
        - {participant: a, units: 100000}
        - {participant: redundant, outcome: denied, units: 0, clauses: ["11"]}
        - {participant: removed, outcome: denied, units: 0, clauses: ["11", "13"]}
        - {participant: resigned, outcome: denied, units: 0, clauses: ["11", 11.a]}

  - name: {en: February of a leap year is full only with its 29th day, pl: Luty roku przestępnego jest pełny dopiero z 29. dniem}
    facts:
      period: "2012"
      asOf: 2013-06-20
      namedListOn: 2013-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 16666650}
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 76}
        - {id: short, role: staff, since: 2012-01-01, points: 12, exitGround: company-notice, exitOn: 2012-02-28}
        - {id: full, role: staff, since: 2012-01-01, points: 12, exitGround: company-notice, exitOn: 2012-02-29}
    result: {awards: [{participant: short, outcome: pro-rata, units: 1000}, {participant: full, outcome: pro-rata, units: 2000}]}

  - name: {en: "Read otherwise, a dismissal in the year loses it all", pl: Przy innej wykładni zwolnienie w trakcie roku odbiera wszystko}
    readings: {companyEndsContract: loses-the-year}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 88}
        - {id: b, role: staff, since: 2008-01-01, points: 12, exitGround: company-notice, exitOn: 2011-09-30}
    result: {awards: [{participant: b, outcome: denied, units: 0, clauses: ["13"]}]}

  - name: {en: Death before delivery ends the right, pl: Śmierć przed wydaniem powoduje utratę prawa}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 76}
        - {id: october, role: staff, since: 2008-01-01, points: 12, exitGround: death, exitOn: 2011-10-01}
        - {id: march, role: staff, since: 2008-01-01, points: 12, exitGround: death, exitOn: 2012-03-10}
    result: {awards: [{participant: october, outcome: denied, units: 0}, {participant: march, outcome: denied, units: 0}]}

  - name: {en: "Read otherwise, death keeps the months worked", pl: Przy innej wykładni śmierć zachowuje przepracowane miesiące}
    readings: {deathBeforeDelivery: keeps-pro-rata}
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, points: 76}
        - {id: october, role: staff, since: 2008-01-01, points: 12, exitGround: death, exitOn: 2011-10-01}
        - {id: march, role: staff, since: 2008-01-01, points: 12, exitGround: death, exitOn: 2012-03-10}
    result: {awards: [{participant: october, outcome: pro-rata, units: 9000}, {participant: march, outcome: granted, units: 12000}]}

  - name: {en: "Someone added during the year shares the pool", pl: "Osoba dopisana w trakcie roku uczestniczy w podziale puli"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 50}
        - {id: b, role: staff, since: 2005-01-01, points: 50}
        - {id: n, role: staff, since: 2005-01-01, points: 100, addedOn: 2011-12-15}
    result: {awards: [{participant: a, units: 25000}, {participant: n, units: 50000}]}

  - name: {en: "Read otherwise, the others keep their shares", pl: "Przy innej wykładni pozostali zachowują swoje udziały"}
    readings: {addedDuringYear: only-unallocated}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 50}
        - {id: b, role: staff, since: 2005-01-01, points: 50}
        - {id: n, role: staff, since: 2005-01-01, points: 100, addedOn: 2011-12-15}
    result: {awards: [{participant: a, units: 50000}, {participant: n, outcome: granted, units: 0, clauses: ["13"]}]}

  - name: {en: "And a resolution gives the newcomer what is unallocated", pl: "A uchwała przyznaje nowej osobie część nieprzydzieloną"}
    readings: {addedDuringYear: only-unallocated}
    facts:
      participants:
        - {id: m, role: board-member, since: 2005-01-01, points: 20}
        - {id: a, role: staff, since: 2005-01-01, points: 80}
        - {id: n, role: staff, since: 2005-01-01, points: 10, addedOn: 2011-12-15, reallocated: 10000}
    result: {awards: [{participant: a, units: 80000}, {participant: n, units: 10000, clauses: ["13", "3"]}]}

  - name: {en: "Removal for harm after the year leaves the right", pl: "Odwołanie za działanie na szkodę Spółki po końcu roku nie pozbawia prawa"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 92}
        - {id: c, role: board-member, since: 2005-01-01, points: 8, exitGround: removed-for-harm, exitOn: 2012-03-01}
    result: {awards: [{participant: c, outcome: granted, units: 8000}]}

  - name: {en: "Read otherwise, it forfeits like a dismissal", pl: "Przy innej wykładni pozbawia prawa jak rozwiązanie umowy bez wypowiedzenia"}
    readings: {removalForHarm: as-dismissal}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 92}
        - {id: c, role: board-member, since: 2005-01-01, points: 8, exitGround: removed-for-harm, exitOn: 2012-03-01}
    result: {awards: [{participant: c, outcome: denied, units: 0, clauses: [11.b]}, {participant: a, units: 100000}]}

  - name: {en: "Leaving under article 55 earns the pro rata", pl: "Rozwiązanie umowy na podstawie art. 55 k.p. daje przydział proporcjonalny"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 88}
        - {id: c, role: staff, since: 2005-01-01, points: 12, exitGround: employer-breach, exitOn: 2011-09-30}
    result: {awards: [{participant: c, outcome: pro-rata, units: 9000}]}

  - name: {en: "Read otherwise, it earns nothing", pl: "Przy innej wykładni nie daje nic"}
    readings: {leavingOverBreach: loses-the-year}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 88}
        - {id: c, role: staff, since: 2005-01-01, points: 12, exitGround: employer-breach, exitOn: 2011-09-30}
    result: {awards: [{participant: c, outcome: denied, units: 0, clauses: ["11"]}]}

  - name: {en: "Nor does it where the company's own notice would not", pl: "Ani wtedy, gdy nie dawałoby go wypowiedzenie przez Spółkę"}
    readings: {companyEndsContract: loses-the-year}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 88}
        - {id: c, role: staff, since: 2005-01-01, points: 12, exitGround: employer-breach, exitOn: 2011-09-30}
    result: {awards: [{participant: c, outcome: denied, units: 0, clauses: ["13"]}]}
