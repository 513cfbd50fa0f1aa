kind: timetable
facts: {period: 2021-2022}
scenarios:
  - name: {en: At the start only the two fixed days are known, pl: Na początku znane są tylko dwa terminy oznaczone datą}
    facts: {asOf: 2021-04-30}
    result:
      deadlines:
        - {id: participant-list, clause: "3.4", actor: management-board, dueOn: 2021-04-30, status: open}
        - {id: participation-agreements, clause: "3.6", actor: company, dueOn: 2021-05-31, status: open}
      waiting: [{id: target-resolution, waitsFor: generalMeetingOn}]

  - name: {en: "Sunday 30 April 2023 moves past the holiday to 2 May", pl: Niedziela 30 kwietnia 2023 r. przesuwa się przez święto na 2 maja}
    facts: {period: 2023-2024, asOf: 2023-06-01, listDrawnUpOn: 2023-05-02}
    result:
      deadlines: [{id: participant-list, dueOn: 2023-05-02, status: met}, {id: participation-agreements, dueOn: 2023-05-31, status: missed}]
    warnings: []

  - name: {en: Everything done on its last day is in time, pl: Wszystko zrobione w ostatnim dniu jest w terminie}
    facts:
      asOf: 2023-10-02
      listDrawnUpOn: 2021-04-30
      agreementsSignedOn: 2021-05-31
      generalMeetingOn: 2023-06-17
      targetResolvedOn: 2023-07-03
      resolvedOn: 2023-07-17
      informedOn: 2023-07-18
      reducedRequestedOn: 2023-07-25
      signingDueOn: 2023-08-31
      subscribedOn: 2023-08-31
      paymentDueOn: 2023-09-09
      paidOn: 2023-09-11
    result:
      deadlines:
        - {id: target-resolution, clause: "4.4", actor: supervisory-board, dueOn: 2023-07-03, status: met}
        - {id: individual-numbers, clause: "4.6", actor: both-boards, dueOn: 2023-07-17, status: met}
        - {id: reduced-request, clause: "5.2", actor: holder, dueOn: 2023-07-25, status: met}
        - {id: subscription-agreement, clause: "5.5", dueOn: 2023-08-31, status: met}
        - {id: share-payment, clause: "5.6", dueOn: 2023-09-11, status: met}
      waiting: []
    warnings: []

  - name: {en: Everything done a day late is missed and pointed out, pl: Wszystko zrobione o dzień za późno jest uchybieniem i daje ostrzeżenie}
    facts:
      asOf: 2023-10-02
      listDrawnUpOn: 2021-05-01
      agreementsSignedOn: 2021-06-01
      generalMeetingOn: 2023-06-19
      targetResolvedOn: 2023-07-04
      resolvedOn: 2023-07-19
      informedOn: 2023-07-20
      reducedRequestedOn: 2023-07-28
      signingDueOn: 2023-08-31
      subscribedOn: 2023-09-01
      paymentDueOn: 2023-09-11
      paidOn: 2023-09-12
    result:
      deadlines: [{id: target-resolution, status: missed}, {id: individual-numbers, status: missed}, {id: reduced-request, status: missed}]
    warnings: [late-list, late-agreement, late-resolution, late-request, late-subscription, late-payment]

  - name: {en: After a missed target nothing more is due, pl: Po nieosiągnięciu celu nie biegną dalsze terminy}
    facts: {asOf: 2023-10-02, generalMeetingOn: 2023-06-19, targetResolvedOn: 2023-07-03, targetMet: false}
    result: {deadlines: [{id: target-resolution, status: met}], waiting: []}

  - name: {en: No numbers are resolved after a missed target, pl: Po nieosiągnięciu celu nie ustala się liczby akcji}
    facts: {asOf: 2023-10-02, targetResolvedOn: 2023-07-03, targetMet: false, resolvedOn: 2023-07-10, informedOn: 2023-07-11}
    invalid: [/resolvedOn, /informedOn]

  - name: {en: The statements cannot be approved during the stage, pl: Sprawozdania nie można zatwierdzić w trakcie etapu}
    facts: {asOf: 2023-10-02, generalMeetingOn: 2022-06-20}
    invalid: [/generalMeetingOn]

  - name: {en: The numbers cannot be resolved without the target, pl: Liczby akcji nie ustala się bez uchwały o realizacji celu}
    facts: {asOf: 2023-10-02, resolvedOn: 2023-07-10}
    invalid: [/targetResolvedOn]
