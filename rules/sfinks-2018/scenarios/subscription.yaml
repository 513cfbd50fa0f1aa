kind: subscription
facts:
  units: 1000
  paid: "3700.00"
  acquiredOn: 2019-02-01
  asOf: 2019-06-07
scenarios:
  - name:
      en: "The first day of the first window"
      pl: "Pierwszy dzień pierwszego terminu"
    result: {allowed: true, shares: 1000, payment: "3700.00"}
    warnings: []

  - name:
      en: "The day before"
      pl: "Dzień wcześniej"
    facts: {asOf: 2019-06-06}
    result: {allowed: false}

  - name:
      en: "The window of December 2019"
      pl: "Termin w grudniu 2019 r."
    facts: {asOf: 2019-12-13}
    result: {allowed: true}

  - name:
      en: "The window of June 2020"
      pl: "Termin w czerwcu 2020 r."
    facts: {asOf: 2020-06-08}
    result: {allowed: true}

  - name:
      en: "The window of December 2020"
      pl: "Termin w grudniu 2020 r."
    facts: {asOf: 2020-12-15}
    result: {allowed: true}

  - name:
      en: "The window of June 2021"
      pl: "Termin w czerwcu 2021 r."
    facts: {asOf: 2021-06-15}
    result: {allowed: true}

  - name:
      en: "The window of December 2021"
      pl: "Termin w grudniu 2021 r."
    facts: {asOf: 2021-12-08}
    result: {allowed: true}

  - name:
      en: "The window of June 2022"
      pl: "Termin w czerwcu 2022 r."
    facts: {asOf: 2022-06-08}
    result: {allowed: true}

  - name:
      en: "The window of December 2022"
      pl: "Termin w grudniu 2022 r."
    facts: {asOf: 2022-12-15}
    result: {allowed: true}

  - name:
      en: "The day after the last window the right has lapsed, tender offer or not"
      pl: "Dzień po ostatnim terminie prawo wygasa, także po wezwaniu"
    facts: {asOf: 2022-12-16, programmeEvent: {kind: tender-offer, "on": 2022-11-02}}
    result: {allowed: false}

  - name:
      en: "Exclusion from trading opens exercise on its own day"
      pl: "Wykluczenie z obrotu pozwala wykonać prawo już tego samego dnia"
    facts: {asOf: 2020-03-02, programmeEvent: {kind: exclusion, "on": 2020-03-02}}
    result: {allowed: true}

  - name:
      en: "Warrants cannot have been acquired after the programme ended"
      pl: "Warrantów nie można było nabyć po wygaśnięciu programu"
    facts: {programmeEvent: {kind: delisting, "on": 2019-01-31}}
    result: {allowed: false}

  - name:
      en: "An overpayment buys nothing more, and a missing authority is flagged"
      pl: "Nadpłata nie daje więcej akcji, a brak upoważnienia powoduje ostrzeżenie"
    facts: {paid: 4000, trusteeAuthorised: false}
    result: {allowed: true, shares: 1000, payment: "3700.00"}
    warnings: [overpaid, trustee-not-authorised]

  - name:
      en: "A buyer of warrants has no right"
      pl: "Kupujący warranty nie nabywa prawa"
    facts: {transferred: true}
    result: {allowed: false}

  - name:
      en: "Heirs who have named one person may subscribe"
      pl: "Spadkobiercy, którzy wskazali jedną osobę, mogą objąć akcje"
    facts: {holderDiedOn: 2019-03-01, representativeNamed: true}
    result: {allowed: true}

  - name:
      en: "Heirs who have not must do so first"
      pl: "Spadkobiercy, którzy jej nie wskazali, muszą to najpierw zrobić"
    facts: {holderDiedOn: 2019-03-01}
    result: {allowed: false}

  - name:
      en: "More shares than the programme has are refused"
      pl: "Więcej akcji, niż ma cały program, powoduje odmowę"
    facts: {units: 1118341}
    refused: {clause: "2.1"}

  - name:
      en: "After a split the price stays as printed, and is flagged"
      pl: "Po podziale akcji cena pozostaje bez zmian, z ostrzeżeniem"
    facts: {units: 20000, paid: 74000, shareSplit: {splitOn: 2019-03-01, sharesBefore: 1, sharesAfter: 2}}
    result: {allowed: true, shares: 20000, payment: "74000.00"}
    warnings: [share-split]

  - name:
      en: "Acquired on 30 November is not late"
      pl: "Nabycie 30 listopada nie jest późne"
    facts: {acquiredOn: 2022-11-30, afterSuspension: true, asOf: 2023-03-31}
    result: {allowed: false}

  - name:
      en: "On the other reading, 28 November is"
      pl: "Przy odmiennej wykładni późne jest już nabycie 28 listopada"
    readings: {lastExerciseDate: window-opens}
    facts: {acquiredOn: 2022-11-28, afterSuspension: true, asOf: 2023-09-30}
    result: {allowed: true}

  - name:
      en: "A late acquirer may still use the last window"
      pl: "Kto nabył późno, może jeszcze skorzystać z ostatniego terminu"
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2022-12-09}
    result: {allowed: true}

  - name:
      en: "The day before a quarter end will not do"
      pl: "Dzień przed końcem kwartału nie wystarcza"
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2023-03-30}
    result: {allowed: false}

  - name:
      en: "Nor will the day after one that was a working day"
      pl: "Ani dzień po końcu kwartału, który był dniem roboczym"
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2023-04-01}
    result: {allowed: false}

  - name:
      en: "A quarter that ends on a Saturday runs to Monday"
      pl: "Kwartał kończący się w sobotę przesuwa termin na poniedziałek"
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2023-10-02}
    result: {allowed: true}

  - name:
      en: "On the other reading it does not"
      pl: "Przy odmiennej wykładni nie przesuwa"
    readings: {quarterEndOnRestDay: that-day-only}
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2023-10-02}
    result: {allowed: false}

  - name:
      en: "A quarter end after the year is too late"
      pl: "Koniec kwartału po upływie roku to za późno"
    facts: {acquiredOn: 2022-12-30, afterSuspension: true, asOf: 2023-12-31}
    result: {allowed: false}

  - name:
      en: "The last day of the ten years still counts"
      pl: "Ostatni dzień dziesięciu lat jeszcze się liczy"
    facts: {acquiredOn: 2027-01-11, afterSuspension: true, asOf: 2027-06-30}
    result: {allowed: true}

  - name:
      en: "The quarter end after it does not"
      pl: "Następny koniec kwartału już nie"
    facts: {acquiredOn: 2027-01-11, afterSuspension: true, asOf: 2027-09-30}
    result: {allowed: false}

  - name:
      en: "During an extension, a tender offer opens exercise between quarter ends"
      pl: "W czasie przedłużenia wezwanie pozwala wykonać prawo między końcami kwartałów"
    facts: {acquiredOn: 2022-12-01, afterSuspension: true, asOf: 2023-02-15, programmeEvent: {kind: tender-offer, "on": 2023-02-01}}
    result: {allowed: true}

  - name:
      en: "Nobody acquired warrants in June 2018"
      pl: "W czerwcu 2018 r. nikt nie mógł nabyć warrantów"
    facts: {acquiredOn: 2018-06-01}
    refused: {clause: "7.2", code: before-first-offer}
