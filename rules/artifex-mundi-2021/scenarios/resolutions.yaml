kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-08-25
  targetResolvedOn: 2023-07-03
  resolvedOn: 2023-07-10
  results: [{year: 2021, netProfit: 10000000}, {year: 2022, netProfit: 15000000}]
  participants: [{id: a, role: staff, agreementOn: 2021-05-20, points: 1}]
scenarios:
  - name: {en: Both resolutions on their last days are in time, pl: Obie uchwały podjęte w ostatnim dniu są w terminie}
    facts: {generalMeetingOn: 2023-06-19, resolvedOn: 2023-07-17, resolvedTotal: 359587}
    result: {earned: 359587, provisional: false}
    warnings: []

  - name: {en: A late resolution on the target is valid, pl: Spóźniona uchwała o realizacji celu jest ważna}
    facts: {generalMeetingOn: 2023-06-16}
    result: {earned: 359587, provisional: false}
    warnings: [late-resolution]

  - name: {en: So is a late resolution on the numbers, pl: Spóźniona uchwała o liczbie akcji także}
    facts: {resolvedOn: 2023-07-18}
    result: {earned: 359587, provisional: false}
    warnings: [late-resolution]

  - name: {en: The Supervisory Board's total must follow from the results, pl: Liczba w uchwale Rady Nadzorczej musi wynikać z wyników}
    facts: {resolvedTotal: 359588}
    refused: {clause: "4.4", code: resolved-total-differs}

  - name: {en: The board may be given all of its 30%, pl: Zarząd może otrzymać całe swoje 30%}
    facts:
      participants:
        - {id: m, role: board-member, agreementOn: 2021-05-20, shares: 107876}
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: m, units: 107876, clauses: ["4.5", "4.6"]}, {participant: a, units: 251710}]}

  - name: {en: The board cannot be given more than its 30%, pl: Zarząd nie może otrzymać więcej niż 30%}
    facts:
      results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 12000000, ifrs2Cost: 1000000}]
      participants: [{id: m, role: board-member, agreementOn: 2021-05-20, shares: 53938}]
    refused: {clause: "4.6", code: pool-exceeded}

  - name: {en: The board's unused part does not pass to the key employees, pl: Niewykorzystana część Zarządu nie przechodzi na kluczowych pracowników}
    facts: {participants: [{id: a, role: staff, agreementOn: 2021-05-20, shares: 251711}]}
    refused: {clause: "4.6", code: pool-exceeded}

  - name: {en: A number for someone not entitled does not count against the pool, pl: Liczba dla osoby nieuprawnionej nie obciąża puli}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, shares: 250000}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 250000, exitGround: agreement, exitOn: 2023-07-09}
    result: {pools: [{id: staff, allocated: 250000, unallocatedBy: {lost: 0, unassigned: 1710}}]}

  - name: {en: A number lost after the resolution still does, pl: Liczba utracona po uchwale nadal ją obciąża}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, shares: 250000}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 250000, exitGround: agreement, exitOn: 2023-07-10}
    refused: {clause: "4.6", code: pool-exceeded}

  - name: {en: Points that add up to nothing split nothing, pl: Punkty o sumie zero niczego nie dzielą}
    facts: {participants: [{id: a, role: staff, agreementOn: 2021-05-20, points: 0}]}
    refused: {clause: "4.6", code: no-weights}

  - name: {en: One pool uses either shares or points, pl: W jednej puli są albo liczby akcji albo punkty}
    facts:
      participants:
        - {id: m, role: board-member, agreementOn: 2021-05-20, shares: 1}
        - {id: n, role: board-member, agreementOn: 2021-05-20, shares: 1}
        - {id: o, role: board-member, agreementOn: 2021-05-20, points: 1}
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 1}
        - {id: c, role: staff, agreementOn: 2021-05-20}
    invalid: [/participants/2/points, /participants/4/shares, /participants/5/shares]

  - name: {en: Days in an impossible order are invalid, pl: Daty w niemożliwej kolejności są błędne}
    facts:
      resolvedOn: 2023-07-02
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1, subscribedOn: 2023-08-26}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: own-notice, noticeOn: 2023-02-01, exitOn: 2023-01-31}
        - {id: c, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: own-notice, exitOn: 2023-01-31}
    invalid: [/resolvedOn, /participants/0/subscribedOn, /participants/1/noticeOn, /participants/2/noticeOn]

  - name: {en: The target cannot be resolved on during the stage, pl: Uchwały o realizacji celu nie można podjąć w trakcie etapu}
    facts: {targetResolvedOn: 2022-12-31}
    invalid: [/targetResolvedOn]
