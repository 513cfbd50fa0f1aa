kind: subscription
facts: {participant: a, series: D, units: 1000, deliveredOn: 2012-06-15, asOf: 2013-01-15, holding: {unitsHeld: 1000}}
scenarios:
  - name: {en: "All that is held may be exercised", pl: "Można wykonać prawa ze wszystkich posiadanych warrantów"}
    result:
      allowed: true
      movements:
        - {participant: a, units: 1000, from: held, to: exercised, "on": 2013-01-15, clause: "14", price: "3.00"}

  - name: {en: "A leaver's exercise carries the resolved price", pl: "Wykonanie przez odchodzącego ma uchwaloną cenę"}
    facts: {exitGround: own-notice, issuePrice: 8}
    result:
      movements:
        - {participant: a, units: 1000, from: held, to: exercised, "on": 2013-01-15, clause: "14", price: "8.00"}

  - name: {en: "The President exercises under point 16", pl: "Prezes wykonuje prawa na podstawie pkt 16"}
    facts: {series: DD}
    result:
      movements:
        - {participant: a, units: 1000, from: held, to: exercised, "on": 2013-01-15, clause: "16", price: "3.00"}

  - name: {en: "What heirs leave expires after the capital increase", pl: "Co zostawią spadkobiercy, wygasa po podwyższeniu kapitału"}
    facts: {units: 400, holderDiedOn: 2013-01-02, representativeNamed: true, nextCapitalIncreaseOn: 2014-01-20}
    result:
      movements:
        - {participant: a, units: 400, from: held, to: exercised, "on": 2013-01-15, clause: "14", price: "3.00"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2014-01-21, clause: "14"}

  - name: {en: "One more than is held is too many", pl: "Jeden warrant ponad posiadane to za dużo"}
    facts: {units: 1001}
    result: {allowed: false, shares: 0, obstacles: [{clause: "14"}], movements: []}

  - name: {en: "More than the programme has is a no like any other", pl: "Liczba większa niż cały program to zwykła odmowa"}
    facts: {units: 600000}
    result: {allowed: false, shares: 0, obstacles: [{clause: "14"}], movements: []}

  - name: {en: "Undelivered warrants cannot be exercised", pl: "Z niewydanych warrantów nie można wykonać praw"}
    facts: {deliveredOn: null, holding: {unitsAwarded: 1000, unitsHeld: 0}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "3"}], movements: [], closesOn: null}

  - name: {en: "Warrants are exercised once", pl: "Prawa z warrantów wykonuje się raz"}
    facts: {holding: {unitsHeld: 0, unitsExercised: 1000}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "14"}], movements: []}

  - name: {en: "Expired warrants cannot be exercised", pl: "Z wygasłych warrantów nie można wykonać praw"}
    facts: {asOf: 2013-02-16, holding: {unitsHeld: 0, unitsExpired: 1000}}
    result: {allowed: false, obstacles: [{clause: "8"}, {clause: "8"}], movements: []}

  - name: {en: "Someone who was denied is told the clause", pl: "Osoba bez prawa poznaje podstawę odmowy"}
    facts: {holding: {unitsHeld: 0, lostUnder: 11.a}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "11.a"}], movements: []}

  - name: {en: "Nobody exercises a series that is not theirs", pl: "Nie można wykonać praw z cudzej serii"}
    facts: {series: DD, holding: {unitsHeld: 0}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "8"}], movements: []}

  - name: {en: "Heirs who want too many are not asked for the next capital increase", pl: "Spadkobierców żądających zbyt wielu nie pyta się o kolejne podwyższenie"}
    facts: {units: 1001, holderDiedOn: 2013-01-05, asOf: 2013-06-03}
    result: {allowed: false, shares: 0, obstacles: [{clause: "14"}], movements: []}

  - name: {en: "Warrants that are held have a day of delivery", pl: "Posiadane warranty mają datę wydania"}
    facts: {deliveredOn: null}
    invalid: [/deliveredOn]
