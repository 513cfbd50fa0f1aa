kind: subscription
facts:
  participant: p1
  asOf: 2020-06-10
  units: 120
  paid: "444.00"
  warrantsHeld: 150
  lots:
    - {period: "2019", pool: market-b, units: 50, acquiredOn: 2020-01-20, afterSuspension: false}
    - {period: "2018", pool: market-b, units: 100, acquiredOn: 2019-01-20, afterSuspension: false}
scenarios:
  - name:
      en: "The oldest warrants are exercised first, at the issue price"
      pl: "Najpierw wykonuje się prawo z najstarszych warrantów, po cenie emisyjnej"
    result:
      movements:
        - {units: 100, from: held, to: exercised, "on": 2020-06-10, clause: "9.1", period: "2018", price: "3.70"}
        - {units: 20, from: held, to: exercised, "on": 2020-06-10, clause: "9.1", period: "2019"}

  - name:
      en: "More than is held cannot be exercised, even beyond the programme's limit"
      pl: "Nie można wykonać prawa z większej liczby warrantów niż posiadana, także ponad limit programu"
    facts:
      units: 2000000
      paid: "7400000.00"
    result:
      allowed: false
      obstacles: [{clause: "9.1"}]
      movements: []

  - name:
      en: "Warrants acquired late after a suspension are exercised at a quarter's end"
      pl: "Prawo z warrantów nabytych późno po zawieszeniu wykonuje się na koniec kwartału"
    facts:
      asOf: 2023-03-31
      lots:
        - {period: "2018", pool: market-b, units: 150, acquiredOn: 2022-12-05, afterSuspension: true}
    result:
      movements:
        - {units: 120, from: held, to: exercised, "on": 2023-03-31, clause: "9.1"}

  - name:
      en: "The lots must add up to what is held"
      pl: "Suma pakietów musi być równa liczbie posiadanych warrantów"
    facts:
      warrantsHeld: 151
    invalid: [/warrantsHeld]
