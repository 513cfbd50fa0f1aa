kind: second-allocation
facts:
  period: "2018"
  asOf: 2019-03-01
  pool: market-b
  leftover: 90
  acquired: [{participant: p1, units: 200}, {participant: p2, units: 100, standing: suspended}]
  unanswered: [{participant: p3, units: 80}]
scenarios:
  - name:
      en: "Unanswered offers are forfeited, and the second offers are awarded or suspended"
      pl: "Oferty bez odpowiedzi przepadają, a warranty z drugiego przydziału są przydzielone albo zawieszone"
    result:
      movements:
        - {units: 80, from: awarded, to: forfeited, "on": 2019-03-01, clause: "7.3", participant: p3}
        - {units: 60, from: pool, to: awarded, "on": 2019-03-01, clause: "7.8", participant: p1}
        - {units: 30, from: pool, to: suspended, "on": 2019-03-01, clause: "7.8", participant: p2}

  - name:
      en: "A pool that was not allocated has no second allocation"
      pl: "Pula, z której nie było przydziału, nie ma drugiego przydziału"
    facts:
      firstRoundMissing: true
    refused: {code: no-first-round, clause: "7.8"}

  - name:
      en: "The first round is not ended before it can begin"
      pl: "Pierwszego przydziału nie kończy się przed jego rozpoczęciem"
    facts:
      asOf: 2019-01-14
      firstRoundMissing: false
    refused: {code: no-first-round, clause: "7.8"}

  - name:
      en: "No second offers follow the last day for exercise"
      pl: "Po ostatnim dniu wykonania prawa nie składa się drugich ofert"
    facts:
      asOf: 2022-12-16
      firstRoundMissing: false
    refused: {code: no-first-round, clause: "9.6"}
