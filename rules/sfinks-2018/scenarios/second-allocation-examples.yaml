kind: second-allocation
scenarios:
  - name:
      en: "Odd warrants go one each to the largest holders"
      pl: "Reszta przypada po jednym warrancie największym nabywcom"
    facts:
      period: "2018"
      asOf: 2019-03-01
      pool: market-b
      leftover: 9
      acquired: [{participant: a, units: 500}, {participant: b, units: 300}, {participant: c, units: 200}]
    result:
      awards:
        - {participant: a, pool: market-b, outcome: granted, units: 5}
        - {participant: b, pool: market-b, outcome: granted, units: 3}
        - {participant: c, pool: market-b, outcome: granted, units: 1}

  - name:
      en: "A deciding tie goes to the Supervisory Board"
      pl: "Remis, od którego zależy wynik, trafia do Rady Nadzorczej"
    facts:
      period: "2018"
      asOf: 2019-03-01
      pool: market-b
      leftover: 1
      acquired: [{participant: a, units: 500}, {participant: b, units: 500}, {participant: c, units: 200}]
    refused: {clause: "7.8"}

  - name:
      en: "The Supervisory Board settles a tie"
      pl: "Rada Nadzorcza rozstrzyga remis"
    facts:
      period: "2018"
      asOf: 2019-03-01
      pool: market-b
      leftover: 1
      acquired: [{participant: a, units: 500}, {participant: b, units: 500}, {participant: c, units: 200}]
      tieOrder: [b, a]
    result:
      awards:
        - {participant: b, pool: market-b, outcome: granted, units: 1}
        - {participant: a, pool: market-b, outcome: granted, units: 0}
        - {participant: c, pool: market-b, outcome: granted, units: 0}
