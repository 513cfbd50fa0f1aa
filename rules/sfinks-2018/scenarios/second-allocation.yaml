kind: second-allocation
facts:
  period: "2018"
  asOf: 2019-03-01
  pool: market-b
  leftover: 9
  acquired: [{participant: c, units: 200}, {participant: a, units: 500}, {participant: b, units: 300}]
scenarios:
  - name:
      en: "On the other reading the largest acquirer gets all the odd warrants"
      pl: "Przy odmiennej wykładni całą resztę otrzymuje największy nabywca"
    readings: {oddWarrants: all-to-largest}
    result: {awards: [{participant: a, units: 6}, {participant: b, units: 2}, {participant: c, units: 1}]}

  - name:
      en: "An even split leaves nothing odd"
      pl: "Podział bez reszty"
    facts: {leftover: 10}
    result: {allocated: 10, unallocated: 0, awards: [{participant: a, units: 5}, {participant: b, units: 3}, {participant: c, units: 2}]}

  - name:
      en: "A tie with room for both needs no ruling"
      pl: "Remis, przy którym starcza dla obu osób, nie wymaga rozstrzygnięcia"
    facts: {leftover: 2, acquired: [{participant: a, units: 500}, {participant: b, units: 500}, {participant: c, units: 200}, {participant: d, units: 0}]}
    result: {awards: [{participant: a, units: 1}, {participant: b, units: 1}, {participant: c, units: 0}, {participant: d, units: 0}]}

  - name:
      en: "The board's order settles only the tie, and lifts nobody above it"
      pl: "Kolejność ustalona przez radę rozstrzyga tylko remis i nikogo nie przesuwa wyżej"
    facts:
      leftover: 2
      acquired: [{participant: a, units: 400}, {participant: b, units: 300}, {participant: c, units: 300}, {participant: d, units: 100}]
      tieOrder: [d, c]
    result: {awards: [{participant: a, units: 1}, {participant: b, units: 0}, {participant: c, units: 1}, {participant: d, units: 0}]}

  - name:
      en: "An order that leaves the tie open is not enough"
      pl: "Kolejność, która nie rozstrzyga remisu, nie wystarcza"
    facts: {leftover: 2, acquired: [{participant: a, units: 1}, {participant: b, units: 1}, {participant: c, units: 1}], tieOrder: [b]}
    refused: {clause: "7.8", code: tie-to-settle}

  - name:
      en: "Suspended warrants and those who lost the right are left out"
      pl: "Pomija się warranty zawieszone i osoby, które utraciły prawo"
    facts:
      leftover: 110
      suspendedUnits: 10
      acquired: [{participant: a, units: 500, standing: denied}, {participant: b, units: 300}, {participant: c, units: 200, standing: suspended}]
    result:
      allocated: 60
      held: 40
      unallocated: 10
      awards: [{participant: a, outcome: denied, units: 0}, {participant: b, units: 60}, {participant: c, outcome: suspended, units: 40}]

  - name:
      en: "Where nobody acquired anything, nothing is shared"
      pl: "Gdy nikt niczego nie nabył, nie ma podziału"
    facts: {acquired: [{participant: a, units: 0}]}
    result: {allocated: 0, unallocated: 9}
    warnings: [nobody-acquired]

  - name:
      en: "After a delisting nothing is shared"
      pl: "Po decyzji o wycofaniu akcji nie ma podziału"
    facts: {programmeEvent: {kind: delisting, "on": 2019-02-28}}
    result: {unallocated: 9, awards: [{participant: a, outcome: denied, units: 0, clauses: ["3.5"]}]}

  - name:
      en: "More than the sub-pool holds is refused"
      pl: "Liczba większa od całej puli powoduje odmowę"
    facts: {leftover: 166752}
    refused: {clause: "2.17", code: sub-pool-exceeded}

  - name:
      en: "The first period has one tranche, and not a warrant more"
      pl: "Pierwszy okres ma jedną transzę i ani warrantu więcej"
    facts: {leftover: 54918}
    refused: {clause: "6.1", code: tranches-exceeded}

  - name:
      en: "The second may have two, and before it is over the sharing is a forecast"
      pl: "Drugi może mieć dwie, a przed jego końcem podział jest prognozą"
    facts: {period: "2019", asOf: 2019-12-31, leftover: 110834}
    result: {allocated: 110834, awards: [{participant: a, units: 55418}, {participant: b, units: 33250}, {participant: c, units: 22166}]}
    warnings: [period-not-over]

  - name:
      en: "A stranger in the order, and more suspended than left, are invalid"
      pl: "Osoba spoza listy w kolejności i więcej zawieszonych niż nienabytych to błędy"
    facts: {tieOrder: [a, z], suspendedUnits: 10}
    invalid: [/tieOrder, /suspendedUnits]

  - name:
      en: "On the other reading, a tie for first place must be settled too"
      pl: "Przy odmiennej wykładni remis na pierwszym miejscu także wymaga rozstrzygnięcia"
    readings: {oddWarrants: all-to-largest}
    facts: {leftover: 2, acquired: [{participant: a, units: 500}, {participant: b, units: 500}, {participant: c, units: 200}]}
    refused: {clause: "7.8", code: tie-to-settle}
