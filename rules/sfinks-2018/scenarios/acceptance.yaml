kind: acceptance
facts:
  period: "2018"
  receivedOn: 2019-01-09
  asOf: 2019-01-15
scenarios:
  - name:
      en: "15 January is the first day"
      pl: "15 stycznia to pierwszy dzień"
    result: {allowed: true, units: null, waived: null}

  - name:
      en: "The day after the last is too late"
      pl: "Dzień po terminie to za późno"
    facts: {asOf: 2019-02-09, offered: 100}
    result: {allowed: false, closesOn: 2019-02-08, units: 0}

  - name:
      en: "Each period has its own first day"
      pl: "Każdy okres ma własny pierwszy dzień"
    facts: {period: "2020", receivedOn: 2021-01-04, asOf: 2021-01-14}
    result: {allowed: false, opensOn: 2021-01-15, closesOn: 2021-02-03}

  - name:
      en: "Accepting fewer waives the rest"
      pl: "Przyjęcie mniejszej liczby oznacza zrzeczenie się reszty"
    facts: {offered: 5591, units: 5000}
    result: {allowed: true, units: 5000, waived: 591}

  - name:
      en: "What is waived after a suspension is cancelled"
      pl: "Warranty nieprzyjęte po zawieszeniu podlegają umorzeniu"
    facts: {receivedOn: 2021-03-01, asOf: 2021-03-31, offered: 100, units: 1, afterSuspension: true}
    result: {allowed: true, waived: 99}

  - name:
      en: "Without a number, everything offered is accepted"
      pl: "Bez podania liczby przyjmuje się całą ofertę"
    facts: {offered: 5591, groundOfLossOn: 2019-01-16}
    result: {allowed: true, units: 5591, waived: 0}

  - name:
      en: "An offer is accepted only once"
      pl: "Ofertę przyjmuje się tylko raz"
    facts: {alreadyAccepted: true}
    result: {allowed: false}

  - name:
      en: "A ground of loss that has arisen by that day bars it"
      pl: "Przesłanka utraty prawa powstała do tego dnia wyklucza przyjęcie"
    facts: {groundOfLossOn: 2019-01-15}
    result: {allowed: false}

  - name:
      en: "A tender offer cancels an open offer"
      pl: "Wezwanie umarza otwartą ofertę"
    facts: {programmeEvent: {kind: tender-offer, "on": 2019-01-15}}
    result: {allowed: false}
    warnings: [programme-ended]

  - name:
      en: "A closed period that only begins after day 30 extends nothing"
      pl: "Okres zamknięty zaczynający się po trzydziestym dniu niczego nie wydłuża"
    facts: {receivedOn: 2019-01-10, closedPeriods: [{from: 2019-02-10, to: 2019-03-11}, {from: 2019-01-10, to: 2019-02-08}]}
    result: {closesOn: 2019-02-11}

  - name:
      en: "Of two closed periods the later end counts, and the new last day moves off a holiday"
      pl: "Z dwóch okresów zamkniętych liczy się późniejszy koniec, a nowy termin przesuwa się ze święta"
    facts: {receivedOn: 2019-03-11, asOf: 2019-04-23, closedPeriods: [{from: 2019-03-20, to: 2019-04-10}, {from: 2019-04-10, to: 2019-04-13}]}
    result: {allowed: true, closesOn: 2019-04-23}

  - name:
      en: "No offer comes within its own period, and nobody accepts more than it holds"
      pl: "Oferty nie składa się w trakcie okresu i nie można przyjąć więcej, niż obejmuje"
    facts: {receivedOn: 2018-12-31, offered: 10, units: 11}
    invalid: [/receivedOn, /units]

  - name:
      en: "An offer cannot be accepted before it is received"
      pl: "Oferty nie można przyjąć przed jej otrzymaniem"
    facts: {receivedOn: 2019-01-16}
    invalid: [/receivedOn]

  - name:
      en: "An offer of 5,000,000 is more than the pools hold"
      pl: "Oferta na 5 000 000 warrantów przekracza wielkość pul"
    facts: {offered: 5000000}
    refused: {clause: "2.17", code: sub-pool-exceeded}

  - name:
      en: "A first offer cannot pass the period's tranches"
      pl: "Pierwsza oferta nie może przekraczać transz za dany okres"
    facts: {offered: 186391}
    refused: {clause: "6.1", code: tranches-exceeded}

  - name:
      en: "After a split it may hold twice as many"
      pl: "Po podziale akcji może obejmować dwa razy więcej warrantów"
    facts: {offered: 372780, shareSplit: {splitOn: 2018-06-01, sharesBefore: 1, sharesAfter: 2}}
    result: {allowed: true, units: 372780}
