kind: acceptance
scenarios:
  - name:
      en: "No acceptance takes effect before 15 January"
      pl: "Przyjęcie oferty przed 15 stycznia nie wywołuje skutku"
    facts: {period: "2018", receivedOn: 2019-01-09, asOf: 2019-01-14}
    result: {allowed: false, opensOn: 2019-01-15, closesOn: 2019-02-08}

  - name:
      en: "Day 30 on a Saturday moves to Monday"
      pl: "Trzydziesty dzień w sobotę przesuwa się na poniedziałek"
    facts: {period: "2018", receivedOn: 2019-01-10, asOf: 2019-02-11}
    result: {allowed: true, opensOn: 2019-01-15, closesOn: 2019-02-11}

  - name:
      en: "Day 30 in a closed period"
      pl: "Trzydziesty dzień w okresie zamkniętym"
    facts: {period: "2018", receivedOn: 2019-04-10, asOf: 2019-05-27, closedPeriods: [{from: 2019-04-21, to: 2019-05-20}]}
    result: {allowed: true, opensOn: 2019-04-10, closesOn: 2019-05-27}
