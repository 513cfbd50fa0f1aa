kind: allocation
facts:
  # Every tranche is earned: 93,195 in each pool A, 55,917 in market B and 130,473 in non-market B.
  period: "2018"
  asOf: 2019-05-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.5", ebitda: 26000000}]
scenarios:
  - name:
      en: "A board member who moves to staff and then dies keeps 334 days of 365"
      pl: "Członek Zarządu, który przechodzi na inne stanowisko, a potem umiera, zachowuje 334 z 365 dni"
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, roleChangedOn: 2018-12-01, exitGround: death, exitOn: 2018-12-20}
    result:
      awards:
        - {participant: a, pool: market-a, outcome: pro-rata, units: 34111}
        - {participant: a, pool: non-market-a, outcome: pro-rata, units: 34111}

  - name:
      en: "The mandate's pro rata remains however the right as staff is lost"
      pl: "Część proporcjonalna z mandatu pozostaje bez względu na sposób utraty prawa na nowym stanowisku"
    facts:
      participants:
        - {id: after, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, roleChangedOn: 2018-12-01, marketAcceptedOn: 2019-01-20, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
        - {id: notice, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, roleChangedOn: 2018-12-01, exitGround: own-notice, noticeOn: 2018-12-10, exitOn: 2019-03-31}
        - {id: serving, role: board-member, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2018-12-01, exitGround: disciplinary, noticeOn: 2019-04-30, exitOn: 2019-05-06}
        - {id: no-office, role: board-member, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2018-01-01, exitGround: agreement, exitOn: 2018-10-31}
    result:
      awards:
        - {participant: after, pool: market-a, outcome: granted, units: 37278}
        - {participant: after, pool: non-market-a, outcome: pro-rata, units: 34111}
        - {participant: notice, pool: market-a, outcome: pro-rata, units: 34111}
        - {participant: serving, pool: market-a, outcome: granted, units: 9319}
        - {participant: no-office, pool: market-a, outcome: denied, units: 0}

  - name:
      en: "Time as staff is not time in office"
      pl: "Czasu pracy poza Zarządem nie wlicza się do czasu trwania mandatu"
    facts:
      participants:
        - {id: a, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2018-09-01, exitGround: own-notice, noticeOn: 2018-09-30, exitOn: 2018-09-30}
        - {id: m, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, mandateSince: 2018-09-01, exitGround: expiry, exitOn: 2018-09-30}
    result:
      awards:
        - {participant: a, pool: market-b, outcome: pro-rata, units: 459}
        - {participant: a, pool: non-market-b, outcome: pro-rata, units: 1072}
        - {participant: m, pool: market-a, outcome: pro-rata, units: 3063}

  - name:
      en: "Nor is it when full months are counted"
      pl: "Tak samo przy liczeniu pełnych miesięcy"
    readings: {proRataUnit: full-months}
    facts:
      participants:
        - {id: a, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2018-08-15, exitGround: expiry, exitOn: 2018-09-30}
    result:
      awards:
        - {participant: a, pool: market-b, outcome: pro-rata, units: 465}

  - name:
      en: "Someone promoted and named in September has the whole year"
      pl: "Osoba awansowana i wskazana we wrześniu ma prawo za cały rok"
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, namedOn: 2018-09-03, namedBy: supervisory-board}
    result:
      awards:
        - {participant: a, pool: market-a, outcome: granted, units: 37278}
        - {participant: a, pool: non-market-a, outcome: granted, units: 37278}

  - name:
      en: "On the other reading the mandate began too late"
      pl: "Przy odmiennej wykładni mandat rozpoczął się za późno"
    readings: {wholeYearTestedOn: mandate-itself}
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, namedOn: 2018-09-03, namedBy: supervisory-board, mandateSince: 2018-09-01}
        - {id: b, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, mandateSince: 2018-01-01, namedOn: 2018-09-03}
    result:
      awards:
        - {participant: a, pool: market-a, outcome: denied, units: 0, clauses: ["4.4.1", "2.23"]}
        - {participant: a, pool: non-market-a, outcome: denied, units: 0}
        - {participant: b, pool: market-a, outcome: granted, units: 37278}

  - name:
      en: "That reading needs the mandate's first day, which staff do not have"
      pl: "Ta wykładnia wymaga daty początku mandatu, której pracownicy nie mają"
    readings: {wholeYearTestedOn: mandate-itself}
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, namedOn: 2018-09-03, namedBy: supervisory-board}
        - {id: b, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, mandateSince: 2018-09-01}
    invalid: [/participants/0/mandateSince, /participants/1/mandateSince]

  - name:
      en: "A change of category after the year brings the new category's rules"
      pl: "Zmiana kategorii po zakończeniu roku powoduje stosowanie zasad nowej kategorii"
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, roleChangedOn: 2019-02-01, marketAcceptedOn: 2019-01-20, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
        - {id: b, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2019-02-01, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
    result:
      awards:
        - {participant: a, pool: market-a, outcome: granted, units: 37278}
        - {participant: a, pool: non-market-a, outcome: denied, units: 0}
        - {participant: b, pool: market-b, outcome: granted, units: 5591}

  - name:
      en: "On the other reading it does not"
      pl: "Przy odmiennej wykładni nie powoduje"
    readings: {laterCategoryChange: category-in-year}
    facts:
      participants:
        - {id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, roleChangedOn: 2019-02-01, marketAcceptedOn: 2019-01-20, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
        - {id: b, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, roleChangedOn: 2019-02-01, exitGround: own-notice, noticeOn: 2019-03-01, exitOn: 2019-04-30}
    result:
      awards:
        - {participant: a, pool: non-market-a, outcome: granted, units: 37278}
        - {participant: b, pool: market-b, outcome: denied, units: 0}

  - name:
      en: "A mandate that began after the year gives no share of it, on either reading"
      pl: "Mandat rozpoczęty po zakończeniu roku nie daje udziału za ten rok przy żadnej wykładni"
    facts: {participants: [{id: a, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, mandateSince: 2019-01-01}]}
    result: {awards: [{participant: a, pool: market-a, outcome: denied, clauses: ["4.4.1", "2.23"]}]}
