kind: timetable
facts:
  period: "2018"
  asOf: 2019-01-08
scenarios:
  - name:
      en: "With no dates, only the fixed deadlines run"
      pl: "Bez dat biegną tylko terminy stałe"
    result:
      deadlines:
        - {id: test-date, clause: "6.1", dueOn: 2018-12-31, status: met}
        - {id: market-calculation, clause: "6.10", actor: trustee, dueOn: 2019-01-07, status: missed}
        - {id: exercise-window, clause: "9.2", dueOn: 2019-06-14, status: open}
        - {id: exercise, clause: "9.6", dueOn: 2022-12-15, status: open}
        - {id: final-limit, dueOn: 2027-06-30, status: open}
      waiting: [{id: market-confirmation, waitsFor: marketRequestedOn}, {id: lock-up, waitsFor: subscribedOn}]

  - name:
      en: "An unanswered request of 7 January makes the offers due on the 28th"
      pl: "Po zapytaniu z 7 stycznia bez odpowiedzi oferty trzeba złożyć do 28 stycznia"
    facts: {asOf: 2019-03-26, marketRequestedOn: 2019-01-07, marketOfferedOn: 2019-01-28, secondRequestedOn: 2019-03-04}
    result:
      deadlines:
        - {id: market-confirmation, dueOn: 2019-01-21}
        - {id: market-offers, dueOn: 2019-01-28, status: met}
        - {id: second-offers, clause: "7.8", dueOn: 2019-03-25, status: missed}

  - name:
      en: "A late confirmation does not put the offers off"
      pl: "Spóźnione potwierdzenie nie odracza ofert"
    facts: {asOf: 2019-01-25, marketRequestedOn: 2019-01-07, marketConfirmedOn: 2019-01-24}
    result: {deadlines: [{id: market-confirmation, status: missed}, {id: market-offers, dueOn: 2019-01-28, status: open}]}

  - name:
      en: "Both rounds of a year, from the agreements to the listing"
      pl: "Obie tury jednego roku, od umów po wniosek o wprowadzenie do obrotu"
    facts:
      asOf: 2019-09-02
      capitalRegisteredOn: 2017-12-01
      agreementsSignedOn: 2018-01-02
      marketCalculatedOn: 2019-01-07
      marketReceivedOn: 2019-01-10
      marketAcceptedOn: 2019-02-08
      marketTransferredOn: 2019-02-11
      statementsPublishedOn: 2019-03-29
      trusteeInformedOn: 2019-04-08
      nonMarketRequestedOn: 2019-04-08
      nonMarketConfirmedOn: 2019-04-09
      nonMarketOfferedOn: 2019-04-10
      nonMarketReceivedOn: 2019-04-10
      nonMarketAcceptedOn: 2019-05-27
      closedPeriods: [{from: 2019-04-21, to: 2019-05-20}]
      lastOfferExpiredOn: 2019-05-27
      subscribedOn: 2019-06-10
    result:
      deadlines:
        - {id: agreements, clause: "5.1", dueOn: 2018-01-02, status: met}
        - {id: market-acceptance, dueOn: 2019-02-11, status: met}
        - {id: market-transfer, clause: "7.6", dueOn: 2019-02-11, status: met}
        - {id: non-market-information, dueOn: 2019-04-05, status: missed}
        - {id: non-market-confirmation, dueOn: 2019-04-23, status: met}
        - {id: non-market-offers, dueOn: 2019-04-16, status: met}
        - {id: non-market-acceptance, dueOn: 2019-05-27, status: met}
        - {id: non-market-transfer, dueOn: 2019-05-28, status: missed}
        - {id: second-calculation, dueOn: 2019-06-10, status: missed}
        - {id: exercise-window, dueOn: 2019-06-14, status: met}
        - {id: lock-up, dueOn: 2019-12-10, status: open}
        - {id: listing, dueOn: 2019-12-31, status: open}
    warnings: []

  - name:
      en: "The final release"
      pl: "Przyznanie końcowe"
    facts: {period: "2020", asOf: 2021-07-20, opinionReceivedOn: 2021-04-30, opinionAnsweredOn: 2021-06-30, releaseRequestedOn: 2021-07-01, releaseConfirmedOn: 2021-07-14}
    result: {deadlines: [{id: answer-to-opinion, clause: "6.9", dueOn: 2021-06-30, status: met}, {id: release-offers, dueOn: 2021-07-21, status: open}]}

  - name:
      en: "After a suspension"
      pl: "Po zawieszeniu"
    facts: {asOf: 2023-02-01, rulingNotifiedOn: 2022-12-19, furtherReceivedOn: 2023-01-02, furtherAcceptedOn: 2023-01-05, acquiredOn: 2023-01-05, afterSuspension: true}
    result:
      deadlines:
        - {id: after-ruling, clause: "7.9", dueOn: 2022-12-27}
        - {id: further-transfer, dueOn: 2023-01-09}
        - {id: exercise-after-suspension, dueOn: 2024-01-02, status: open}

  - name:
      en: "An acceptance before 15 January does not meet the deadline"
      pl: "Przyjęcie przed 15 stycznia nie zachowuje terminu"
    facts: {asOf: 2019-01-20, marketReceivedOn: 2019-01-09, marketAcceptedOn: 2019-01-14}
    result: {deadlines: [{id: market-acceptance, dueOn: 2019-02-08, status: open}]}
    warnings: [accepted-too-early]

  - name:
      en: "A sale on the last day breaks the lock-up"
      pl: "Zbycie ostatniego dnia narusza zakaz"
    facts: {asOf: 2020-01-02, subscribedOn: 2019-06-10, soldOn: 2019-12-10}
    result: {deadlines: [{id: lock-up, status: missed}, {id: listing, status: missed}]}

  - name:
      en: "A sale the day after does not, and a day outside the windows is flagged"
      pl: "Zbycie dzień później go nie narusza, a objęcie poza terminami powoduje ostrzeżenie"
    facts: {asOf: 2020-01-02, subscribedOn: 2019-06-17, soldOn: 2019-12-18}
    result: {deadlines: [{id: lock-up, status: met}]}
    warnings: [subscribed-outside-window]

  - name:
      en: "Liquidation ends what was neither done nor overdue"
      pl: "Likwidacja znosi terminy, które nie zostały ani dotrzymane, ani przekroczone"
    facts: {asOf: 2019-03-01, marketReceivedOn: 2019-01-09, programmeEvent: {kind: liquidation, "on": 2019-01-21}}
    result:
      deadlines: [{id: market-calculation, status: missed}]
      lapsed: [{id: market-acceptance}, {id: non-market-offers}, {id: exercise}]

  - name:
      en: "Nothing is calculated before the period's end"
      pl: "Przed końcem okresu niczego się nie oblicza"
    facts: {marketCalculatedOn: 2018-12-28}
    invalid: [/marketCalculatedOn]
