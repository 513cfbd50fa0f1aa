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
        - {id: final-limit, dueOn: 2027-06-30, status: open}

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
      en: "A sale the day after does not"
      pl: "Zbycie dzień później go nie narusza"
    facts: {asOf: 2020-01-02, subscribedOn: 2019-06-10, soldOn: 2019-12-11}
    result: {deadlines: [{id: lock-up, status: met}]}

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

  - name:
      en: "Without a suspension, the right lapses in 2022 and the ten years do not matter"
      pl: "Bez zawieszenia prawo wygasa w 2022 r., a termin dziesięcioletni nie ma znaczenia"
    facts: {asOf: 2023-03-01, acquiredOn: 2019-02-01}
    result:
      # Without ids, the list is matched whole.
      deadlines: [{dueOn: 2018-12-31}, {dueOn: 2022-12-15, status: missed}, {dueOn: 2019-01-07}]

  - name:
      en: "Nor do they once the extension has run out"
      pl: "Nie ma go także po upływie przedłużenia"
    facts: {asOf: 2024-03-01, acquiredOn: 2023-01-05, afterSuspension: true}
    result:
      deadlines: [{dueOn: 2018-12-31}, {dueOn: 2019-01-07}, {dueOn: 2024-01-02, status: missed}]

  - name:
      en: "A late acceptance starts no transfer"
      pl: "Spóźnione przyjęcie oferty nie rozpoczyna terminu przeniesienia warrantów"
    facts: {asOf: 2019-03-20, marketReceivedOn: 2019-01-15, marketAcceptedOn: 2019-03-01}
    result:
      deadlines:
        - {id: market-acceptance, status: missed}
      lapsed:
        - {id: market-transfer, clause: "7.6"}
    warnings: [accepted-too-late]

  - name:
      en: "Nor does an acceptance after a tender offer"
      pl: "Nie rozpoczyna go też przyjęcie oferty po wezwaniu"
    facts: {asOf: 2019-03-20, marketReceivedOn: 2019-01-15, marketAcceptedOn: 2019-01-25, programmeEvent: {kind: tender-offer, "on": 2019-01-21}}
    result:
      lapsed:
        - {id: market-acceptance, clause: "7.2"}
        - {id: market-transfer, clause: "7.6"}
    warnings: [programme-ended, accepted-after-the-end]

  - name:
      en: "A subscription after liquidation meets nothing and starts nothing"
      pl: "Objęcie akcji po otwarciu likwidacji nie zachowuje ani nie rozpoczyna żadnego terminu"
    facts: {asOf: 2020-07-10, acquiredOn: 2019-02-01, subscribedOn: 2020-06-10, programmeEvent: {kind: liquidation, "on": 2020-03-01}}
    result:
      deadlines: [{dueOn: 2018-12-31}, {dueOn: 2019-01-07}]
      lapsed:
        - {id: exercise, clause: "9.6"}
    warnings: [programme-ended, subscribed-without-right]

  - name:
      en: "Nor does one for warrants acquired after the programme's end"
      pl: "Tak samo objęcie akcji za warranty nabyte po wygaśnięciu Programu"
    facts: {asOf: 2019-07-10, acquiredOn: 2019-02-01, subscribedOn: 2019-06-10, programmeEvent: {kind: tender-offer, "on": 2019-01-31}}
    result:
      lapsed: [{id: exercise, clause: "9.6"}]
    warnings: [programme-ended, subscribed-without-right]

  - name:
      en: "Nor does one outside the windows"
      pl: "Tak samo objęcie akcji poza terminami"
    facts: {asOf: 2019-07-10, subscribedOn: 2019-06-17}
    result:
      deadlines:
        - {id: exercise, status: open}
        - {id: exercise-window, dueOn: 2019-12-13, status: open}
      waiting: [{id: lock-up, waitsFor: subscribedOn}, {id: listing, waitsFor: subscribedOn}]
    warnings: [subscribed-outside-window]

  - name:
      en: "Nor does one after the right has lapsed, tender offer or not"
      pl: "Tak samo objęcie akcji po wygaśnięciu prawa, nawet po wezwaniu"
    facts: {asOf: 2023-01-10, subscribedOn: 2022-12-16, programmeEvent: {kind: tender-offer, "on": 2022-11-02}}
    result:
      deadlines:
        - {id: exercise, status: missed}
      waiting: [{id: lock-up, waitsFor: subscribedOn}, {id: listing, waitsFor: subscribedOn}]

  - name:
      en: "A subscription at a quarter end of the extension counts"
      pl: "Objęcie akcji na koniec kwartału w okresie przedłużenia jest skuteczne"
    facts: {asOf: 2023-11-01, acquiredOn: 2022-12-01, afterSuspension: true, subscribedOn: 2023-10-02}
    result:
      deadlines:
        - {id: exercise-after-suspension, status: met}
        - {id: lock-up, status: open}
    warnings: []

  - name:
      en: "The last day for exercise is open while any warrant is left"
      pl: "Termin wykonania prawa pozostaje otwarty, dopóki posiadacz ma warranty"
    facts: {asOf: 2019-07-10, subscribedOn: 2019-06-10, warrantsLeft: 1}
    result:
      deadlines:
        - {id: exercise, status: open, doneOn: null}
        - {id: exercise-window, status: met}
        - {id: lock-up, status: open}

  - name:
      en: "It is missed if they are never exercised"
      pl: "Jest niedotrzymany, jeżeli prawo z nich nie zostanie wykonane"
    facts: {asOf: 2022-12-16, subscribedOn: 2019-06-10, warrantsLeft: 1}
    result:
      deadlines:
        - {id: exercise, status: missed}

  - name:
      en: "No warrant is acquired before 15 January"
      pl: "Przed 15 stycznia nie można nabyć warrantów"
    facts: {asOf: 2019-02-01, acquiredOn: 2019-01-14}
    refused: {clause: "7.2", code: before-first-offer}
