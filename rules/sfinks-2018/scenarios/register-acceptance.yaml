kind: acceptance
facts:
  participant: p1
  period: "2018"
  pool: market-b
  receivedOn: 2019-01-09
  asOf: 2019-01-20
  offered: 5591
scenarios:
  - name:
      en: "What is accepted is held until it expires, and the remainder is forfeited"
      pl: "Przyjęte warranty są posiadane do wygaśnięcia, a reszta przepada"
    facts:
      units: 5000
    result:
      movements:
        - {units: 5000, from: awarded, to: held, "on": 2019-01-20, clause: "7.4"}
        - {units: 591, from: awarded, to: forfeited, "on": 2019-01-20, clause: "7.3"}
        - {rest: true, from: held, to: expired, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "Accepting none declines the offer"
      pl: "Przyjęcie zera warrantów jest odrzuceniem oferty"
    facts:
      units: 0
    result:
      allowed: true
      units: 0
      waived: 5591
      movements:
        - {units: 5591, from: awarded, to: forfeited, "on": 2019-01-20, clause: "7.3"}

  - name:
      en: "What is waived of a second offer is not shared again"
      pl: "Warrantów nieprzyjętych z drugiej oferty nie dzieli się ponownie"
    facts:
      units: 1
      secondOffer: true
    result:
      waived: 5590

  - name:
      en: "More than is on offer cannot be accepted"
      pl: "Nie można przyjąć więcej, niż obejmuje oferta"
    facts:
      units: 5592
    result:
      allowed: false
      obstacles: [{clause: "7.3"}]
      movements: []

  - name:
      en: "Without an award there is no offer"
      pl: "Bez przydziału nie ma oferty"
    facts:
      offered: 0
    result:
      allowed: false
      obstacles: [{clause: "7.2"}]
      movements: []

  - name:
      en: "A suspended right cannot be used"
      pl: "Z zawieszonego prawa nie można skorzystać"
    facts:
      offered: 0
      offerClosed: suspended
    result:
      allowed: false
      obstacles: [{clause: "4.4"}]
      movements: []

  - name:
      en: "A lapsed offer cannot be accepted"
      pl: "Wygasłej oferty nie można przyjąć"
    facts:
      offered: 0
      offerClosed: lapsed
    result:
      allowed: false
      obstacles: [{clause: "7.3"}]
      movements: []

  - name:
      en: "An adverse ruling leaves nothing to accept"
      pl: "Po niekorzystnym orzeczeniu nie ma czego przyjąć"
    facts:
      offered: 0
      offerClosed: cancelled
    result:
      allowed: false
      obstacles: [{clause: "7.9"}]
      movements: []

  - name:
      en: "Without a pool, an offer has at least one warrant"
      pl: "Bez wskazania puli oferta obejmuje co najmniej jeden warrant"
    facts:
      pool: null
      offered: 0
      units: 0
    invalid: [/offered, /units]

  - name:
      en: "Warrants acquired late after a suspension expire after their last quarter end, and outlast an earlier offer's"
      pl: "Warranty nabyte późno po zawieszeniu wygasają po ostatnim końcu kwartału, później niż z wcześniejszej oferty"
    facts:
      receivedOn: 2022-12-01
      asOf: 2022-12-05
      afterSuspension: true
      otherOffers: [{acceptedOn: 2019-01-20, exercisableUntil: 2022-12-15}]
    result:
      movements:
        - {units: 5591, from: awarded, to: held, "on": 2022-12-05, clause: "7.4"}
        - {rest: true, from: held, to: expired, "on": 2023-10-03, clause: "9.6"}
        - {units: 5591, from: held, to: suspended, "on": 2022-12-16, clause: "9.6"}
        - {rest: true, from: suspended, to: held, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "The earlier offer is not entered after such a one"
      pl: "Wcześniejszej oferty nie wpisuje się po takiej ofercie"
    facts:
      otherOffers: [{acceptedOn: 2022-12-05, exercisableUntil: 2023-10-02}]
    refused: {code: acceptances-out-of-order}
