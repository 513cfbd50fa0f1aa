kind: subscription
facts:
  participant: a
  period: 2021-2022
  asOf: 2023-07-31
  units: 10000
  informedOn: 2023-07-11
  holding: {pool: staff, unitsHeld: 10000}
scenarios:
  - name: {en: "The full option exercises every share at the issue price", pl: "Wariant pełny to objęcie wszystkich akcji po cenie emisyjnej"}
    result:
      movements:
        - {participant: a, units: 10000, from: held, to: exercised, "on": 2023-07-31, clause: "5.5", price: "9.01"}

  - name: {en: "The reduced option forfeits what it gives up", pl: "W wariancie zredukowanym pozostałe akcje przepadają"}
    facts: {reducedRequestedOn: 2023-07-17, marketPrice: 20, nominalValue: 0.01}
    result:
      movements:
        - {participant: a, units: 5495, from: held, to: exercised, "on": 2023-07-31, clause: "5.5", price: "0.01"}
        - {participant: a, units: 4505, from: held, to: forfeited, "on": 2023-07-31, clause: "5.4"}

  - name: {en: "More than was resolved is a no, however many", pl: "Liczba wyższa od uchwalonej to odmowa, bez względu na wysokość"}
    facts: {units: 800000}
    result: {allowed: false, shares: 0, obstacles: [{clause: "5.5"}], movements: []}

  - name: {en: "Nobody subscribes twice in a stage", pl: "W jednym etapie nie obejmuje się akcji dwukrotnie"}
    facts: {holding: {pool: staff, unitsHeld: 0, unitsExercised: 5495}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "5.5"}], movements: []}

  - name: {en: "Nobody subscribes before the resolution", pl: "Przed uchwałą nie można objąć akcji"}
    facts: {units: 0, holding: {pool: staff, unitsHeld: 0, unitsAwarded: 10000}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "4.6"}], movements: []}

  - name: {en: "An expired right cannot be used", pl: "Z wygasłego prawa nie można skorzystać"}
    facts: {holding: {pool: staff, unitsHeld: 0, unitsExpired: 10000}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "5.5"}], movements: []}

  - name: {en: "Someone who was denied is told the clause", pl: "Osoba bez prawa poznaje podstawę odmowy"}
    facts: {holding: {pool: staff, unitsHeld: 0, lostUnder: 4.5.4}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "4.5.4"}], movements: []}

  - name: {en: "A waiver is one obstacle, not two", pl: "Rezygnacja jest jedną przeszkodą, a nie dwiema"}
    facts: {waivedOn: 2023-07-20, holding: {pool: staff, unitsHeld: 0, lostUnder: "5.3"}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "5.3"}], movements: []}

  - name: {en: "Someone with no shares cannot subscribe", pl: "Osoba bez akcji nie może ich objąć"}
    facts: {units: 0, holding: {pool: staff, unitsHeld: 0}}
    result: {allowed: false, shares: 0, obstacles: [{clause: "4.6"}], movements: []}
