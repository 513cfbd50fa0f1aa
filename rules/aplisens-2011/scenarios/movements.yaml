kind: allocation
facts:
  period: "2011"
  asOf: 2012-06-20
  namedListOn: 2012-04-20
  deliveredOn: 2012-06-15
  results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 16666650, netProfit: 10000000}]
  participants:
    - {id: a, role: staff, since: 2005-01-01, points: 60}
    - {id: b, role: staff, since: 2005-01-01, points: 40}
scenarios:
  - name: {en: "Warrants are awarded at the year's end, held from delivery, and expire after the window", pl: "Warranty są przydzielone z końcem roku, posiadane od wydania i wygasają po terminie"}
    result:
      poolLimits: [{pool: D, units: 100000}]
      movements:
        - {participant: a, units: 60000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 40000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 60000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: b, units: 40000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2013-02-16, clause: "8"}
        - {participant: b, rest: true, from: held, to: expired, "on": 2013-02-16, clause: "8"}

  - name: {en: "Until delivery nothing is held and nothing expires", pl: "Do wydania nikt nie posiada warrantów i nic nie wygasa"}
    facts: {deliveredOn: null}
    result:
      movements:
        - {participant: a, units: 60000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 40000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}

  - name: {en: "Each exit before the named list adds to the others' awards on its own day", pl: "Każde odejście przed listą imienną zwiększa przydziały pozostałych w swoim dniu"}
    facts:
      deliveredOn: null
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 50}
        - {id: b, role: staff, since: 2005-01-01, points: 30, exitGround: death, exitOn: 2012-03-10}
        - {id: c, role: staff, since: 2005-01-01, points: 20, exitGround: own-notice, noticeOn: 2012-01-31, exitOn: 2012-08-31}
    result:
      movements:
        - {participant: a, units: 50000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 30000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: c, units: 20000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 7500, from: pool, to: awarded, "on": 2012-01-31, clause: "10", price: "3.00"}
        - {participant: a, units: 12500, from: pool, to: awarded, "on": 2012-01-31, clause: "10", price: "3.00"}
        - {participant: a, units: 37500, from: pool, to: awarded, "on": 2012-03-10, clause: "10", price: "3.00"}
        - {participant: b, units: 37500, from: awarded, to: forfeited, "on": 2012-03-10, clause: "11.c"}
        - {participant: c, units: 20000, from: awarded, to: forfeited, "on": 2012-01-31, clause: "11.a"}

  - name: {en: "Someone who gave notice within the year was never awarded anything", pl: "Kto złożył wypowiedzenie w trakcie roku, nigdy nie miał przydziału"}
    facts:
      deliveredOn: null
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 60}
        - {id: b, role: staff, since: 2005-01-01, points: 40, exitGround: own-notice, noticeOn: 2011-12-31, exitOn: 2012-08-31}
    result:
      movements:
        - {participant: a, units: 100000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}

  - name: {en: "A capped member who leaves after the list forfeits the capped number", pl: "Członek zarządu, który odchodzi po liście, traci liczbę po limicie"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 60}
        - {id: b, role: board-member, since: 2005-01-01, points: 40, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
    result:
      movements:
        - {participant: a, units: 60000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 10000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 10000, from: awarded, to: forfeited, "on": 2012-05-31, clause: "11.a"}
        - {participant: a, units: 60000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2013-02-16, clause: "8"}

  - name: {en: "A reallocation is entered on the day of its resolution", pl: "Zwiększenie przydziału wpisuje się pod datą uchwały"}
    facts:
      deliveredOn: null
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 60, reallocated: 5000, reallocatedOn: 2012-05-10}
        - {id: b, role: board-member, since: 2005-01-01, points: 40}
    result:
      movements:
        - {participant: a, units: 60000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 10000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 5000, from: pool, to: awarded, "on": 2012-05-10, clause: "3", price: "3.00"}

  - name: {en: "Without its day, a reallocation waits for the loss that it comes from", pl: "Zwiększenie bez daty czeka na utratę, z której pochodzi"}
    facts:
      deliveredOn: null
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 60, reallocated: 5000}
        - {id: b, role: staff, since: 2005-01-01, points: 40, exitGround: own-notice, noticeOn: 2012-05-31, exitOn: 2012-08-31}
    result:
      movements:
        - {participant: a, units: 60000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: b, units: 40000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 5000, from: pool, to: awarded, "on": 2012-05-31, clause: "3", price: "3.00"}
        - {participant: b, units: 40000, from: awarded, to: forfeited, "on": 2012-05-31, clause: "11.a"}

  - name: {en: "The President's window runs from the issue", pl: "Okres wykonania praw prezesa biegnie od emisji"}
    facts:
      issuedOn: 2012-06-12
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1}
        - {id: p, role: president}
    result:
      movements:
        - {participant: a, units: 100000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: p, units: 45000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: p, units: 45000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: a, units: 100000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: p, rest: true, from: held, to: expired, "on": 2013-02-13, clause: "16"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2013-02-16, clause: "8"}

  - name: {en: "The heirs' series D does not expire until the next capital increase is known", pl: "Seria D u spadkobierców nie wygasa, dopóki nie jest znane kolejne podwyższenie"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, exitGround: death, exitOn: 2012-06-18}
    warnings: [next-increase-missing]
    result:
      movements:
        - {participant: a, units: 100000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 100000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}

  - name: {en: "The heirs' series D expires after the next capital increase", pl: "Seria D u spadkobierców wygasa po kolejnym podwyższeniu"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, holderDiedOn: 2012-06-18, nextCapitalIncreaseOn: 2014-01-20, heldInOtherYears: 10}
    warnings: [heirs-in-other-years]
    result:
      movements:
        - {participant: a, units: 100000, from: pool, to: awarded, "on": 2011-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 100000, from: awarded, to: held, "on": 2012-06-15, clause: "3"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2014-01-21, clause: "14"}

  - name: {en: "The heirs' series F expires ten months later, whichever allocation tells of the death", pl: "Seria F u spadkobierców wygasa dziesięć miesięcy później, bez względu na to, który przydział podaje śmierć"}
    facts:
      period: "2013"
      asOf: 2015-01-20
      namedListOn: 2014-04-22
      generalMeetingOn: 2014-06-10
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 50}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 50}
        - {year: 2013, plannedEbitda: 100, actualEbitda: 50}
      deliveredOn: 2014-12-10
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, diedOn: 2015-01-05}
    result:
      movements:
        - {participant: a, units: 66666, from: pool, to: awarded, "on": 2013-12-31, clause: "10", price: "3.00"}
        - {participant: a, units: 66666, from: awarded, to: held, "on": 2014-12-10, clause: "3"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2015-12-11, clause: "14"}

  - name: {en: "Series F that is never delivered is forfeited after its window", pl: "Niewydana seria F przepada po upływie okresu wykonania praw"}
    facts:
      period: "2013"
      asOf: 2015-01-20
      namedListOn: 2014-04-22
      generalMeetingOn: 2014-06-10
      results:
        - {year: 2011, plannedEbitda: 100, actualEbitda: 50}
        - {year: 2012, plannedEbitda: 100, actualEbitda: 50}
        - {year: 2013, plannedEbitda: 100, actualEbitda: 50}
      deliveredOn: null
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1}
    result:
      movements:
        - {participant: a, units: 66666, from: pool, to: awarded, "on": 2013-12-31, clause: "10", price: "3.00"}
        - {participant: a, rest: true, from: awarded, to: forfeited, "on": 2015-02-11, clause: "8"}

  - name: {en: "A death before delivery that only another allocation knows is pointed out", pl: "Śmierć przed wydaniem znana tylko z innego przydziału daje ostrzeżenie"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, diedOn: 2012-03-01}
    warnings: [death-not-given]
    result: {awards: [{participant: a, units: 100000}]}

  - name: {en: "A death has one day", pl: "Śmierć ma jedną datę"}
    facts:
      participants:
        - {id: a, role: staff, since: 2005-01-01, points: 1, exitGround: death, exitOn: 2012-06-18, holderDiedOn: 2012-06-19}
    invalid: [/participants/0/holderDiedOn]

  - name: {en: "A window cannot run from a day within the year", pl: "Okres wykonania praw nie może biec od dnia w trakcie roku"}
    facts: {generalMeetingOn: 2011-06-12}
    invalid: [/generalMeetingOn]
