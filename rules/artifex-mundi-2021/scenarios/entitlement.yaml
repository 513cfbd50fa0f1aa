kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-07-25
  targetResolvedOn: 2023-07-03
  resolvedOn: 2023-07-10
  results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 12000000, ifrs2Cost: 1000000}]
scenarios:
  - name: {en: Each condition of entitlement, pl: Każdy warunek uprawnienia}
    facts:
      workingDays: 500
      participants:
        - {id: present, role: staff, agreementOn: 2021-05-20, shares: 10000, absentWorkingDays: 124}
        - {id: absent, role: staff, agreementOn: 2021-05-20, shares: 10000, absentWorkingDays: 125}
        - {id: notice, role: staff, agreementOn: 2021-05-20, shares: 10000, exitGround: company-notice, noticeOn: 2023-07-20, exitOn: 2023-10-31}
        - {id: signed, role: staff, agreementOn: 2021-05-20, shares: 10000, subscribedOn: 2023-07-18, exitGround: own-notice, noticeOn: 2023-07-20, exitOn: 2023-10-31}
        - {id: trust, role: staff, agreementOn: 2021-05-20, shares: 10000, findings: [loss-of-trust]}
        - {id: unsigned, role: staff, shares: 10000}
        - {id: supervisor, role: supervisory-board, agreementOn: 2021-05-20, shares: 10000}
    result:
      earned: 179793
      pools: [{id: board, size: 53937, allocated: 0, unallocated: 53937}, {id: staff, size: 125855, allocated: 20000, unallocated: 105855}]
      awards:
        - {participant: present, outcome: granted, units: 10000, clauses: ["4.5", "4.6"]}
        - {participant: absent, outcome: denied, units: 0, clauses: [4.5.4]}
        - {participant: notice, outcome: denied, units: 0, clauses: [4.5.3, "4.6"]}
        - {participant: signed, outcome: granted, units: 10000, clauses: ["4.5", "4.6"]}
        - {participant: trust, outcome: denied, units: 0, clauses: [4.5.7]}
        - {participant: unsigned, outcome: denied, units: 0, clauses: ["3.7"]}
        - {participant: supervisor, pool: staff, outcome: denied, units: 0, clauses: ["2.15"]}
    warnings: []

  - name: {en: "Notice after the resolution: the shares go to nobody else", pl: "Wypowiedzenie po uchwale: akcji nie otrzymuje nikt inny"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: own-notice, noticeOn: 2023-07-20, exitOn: 2023-10-31}
    result:
      pools: [{id: staff, size: 125855, allocated: 62927, unallocated: 62928, unallocatedBy: {lost: 62927, rounding: 1}}]
      awards: [{participant: a, outcome: granted, units: 62927}, {participant: b, outcome: denied, units: 0}]

  - name: {en: Notice on the day of the resolution leaves the pool to the others, pl: Wypowiedzenie w dniu uchwały pozostawia pulę innym}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: own-notice, noticeOn: 2023-07-10, exitOn: 2023-10-31}
    result: {awards: [{participant: a, units: 125855}, {participant: b, outcome: denied, clauses: [4.5.3]}]}

  - name: {en: "On the day of subscription one must be in service and not under notice", pl: W dniu objęcia akcji trzeba być w grupie i nie być w okresie wypowiedzenia}
    facts:
      participants:
        - {id: notice-that-day, role: staff, agreementOn: 2021-05-20, shares: 100, subscribedOn: 2023-07-18, exitGround: own-notice, noticeOn: 2023-07-18, exitOn: 2023-10-31}
        - {id: last-day-that-day, role: staff, agreementOn: 2021-05-20, shares: 100, subscribedOn: 2023-07-18, exitGround: expiry, exitOn: 2023-07-18}
        - {id: left-the-day-before, role: staff, agreementOn: 2021-05-20, shares: 100, exitGround: agreement, exitOn: 2023-07-24}
        - {id: notice-tomorrow, role: staff, agreementOn: 2021-05-20, shares: 100, exitGround: company-notice, noticeOn: 2023-07-26, exitOn: 2023-10-31}
        - {id: died, role: staff, agreementOn: 2021-05-20, shares: 100, exitGround: death, exitOn: 2023-03-01}
    result:
      awards:
        - {participant: notice-that-day, outcome: denied}
        - {participant: last-day-that-day, outcome: granted, units: 100}
        - {participant: left-the-day-before, outcome: denied}
        - {participant: notice-tomorrow, outcome: granted, units: 100}
        - {participant: died, outcome: denied, clauses: [4.5.3]}
    warnings: [subscribed-without-right]

  - name: {en: "Until the numbers are resolved, the split is among those entitled today", pl: Do czasu uchwały pulę dzieli się między uprawnionych w dniu oceny}
    facts:
      resolvedOn: null
      participants:
        - {id: last-day-today, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: expiry, exitOn: 2023-07-25}
        - {id: notice-today, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: own-notice, noticeOn: 2023-07-25, exitOn: 2023-10-31}
        - {id: found, role: staff, agreementOn: 2021-05-20, points: 1, findings: [trade-secret], findingsOn: 2023-07-25}
        - {id: cleared, role: staff, agreementOn: 2021-05-20, points: 1, findings: []}
    result:
      provisional: true
      awards:
        - {participant: last-day-today, outcome: granted, units: 62927}
        - {participant: notice-today, outcome: denied, clauses: [4.5.3]}
        - {participant: found, outcome: denied, clauses: [4.5.6.a]}
        - {participant: cleared, outcome: granted, units: 62927}

  - name: {en: Every failed condition is named, pl: Wskazuje się każdy niespełniony warunek}
    facts:
      participants:
        - {id: a, role: staff, points: 1, findings: [conviction, trade-secret, contract-breach, charter-breach, unlawful-act]}
    result: {awards: [{participant: a, outcome: denied, clauses: ["3.7", 4.5.5, 4.5.6.a, 4.5.6.b, 4.5.6.c, 4.5.6.d]}]}

  - name: {en: A finding counts by when it was made, pl: O skutku ustalenia decyduje jego data}
    facts:
      participants:
        - {id: before-resolution, role: staff, agreementOn: 2021-05-20, points: 1, findings: [conviction], findingsOn: 2023-07-10}
        - {id: before-signing, role: staff, agreementOn: 2021-05-20, points: 1, findings: [conviction], findingsOn: 2023-07-11}
        - {id: after-signing, role: staff, agreementOn: 2021-05-20, points: 1, subscribedOn: 2023-07-18, findings: [conviction], findingsOn: 2023-07-19}
    result:
      awards:
        - {participant: before-resolution, outcome: denied, clauses: [4.5.5]}
        - {participant: before-signing, outcome: denied, clauses: [4.5.5, "4.6"]}
        - {participant: after-signing, outcome: granted, units: 62927}

  - name: {en: A late agreement is pointed out and loses nothing, pl: "Spóźniona umowa daje ostrzeżenie, ale nie pozbawia prawa"}
    facts: {participants: [{id: a, role: staff, agreementOn: 2021-06-01, shares: 10000}]}
    result: {awards: [{participant: a, outcome: granted, units: 10000}]}
    warnings: [late-agreement]

  - name: {en: An agreement on the last day or after an extension of the list is in order, pl: Umowa z ostatniego dnia lub po rozszerzeniu listy nie budzi zastrzeżeń}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-31, shares: 10000}
        - {id: b, role: staff, addedOn: 2021-09-01, agreementOn: 2021-09-06, shares: 10000}
    result: {awards: [{participant: a, units: 10000}, {participant: b, units: 10000}]}
    warnings: []

  - name: {en: A place on the original list does not excuse a late agreement, pl: Obecność na pierwotnej liście nie usprawiedliwia spóźnionej umowy}
    facts: {participants: [{id: a, role: staff, addedOn: 2021-04-30, agreementOn: 2021-09-06, shares: 10000}]}
    result: {awards: [{participant: a, outcome: granted, units: 10000}]}
    warnings: [late-agreement]

  - name: {en: An agreement signed after the resolution gives nothing, pl: Umowa zawarta po uchwale nic nie daje}
    facts: {participants: [{id: a, role: staff, agreementOn: 2023-07-11, points: 1}]}
    result: {awards: [{participant: a, outcome: denied, clauses: ["3.7"]}]}

  - name: {en: "Waived shares go to nobody else, even if waived early", pl: "Akcji, z których zrezygnowano choćby wcześnie, nie otrzymuje nikt inny"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2023-07-05}
    result: {awards: [{participant: a, units: 62927}, {participant: b, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}

  - name: {en: A waiver not in writing is void, pl: Rezygnacja bez formy pisemnej jest nieważna}
    facts: {participants: [{id: a, role: staff, agreementOn: 2021-05-20, shares: 100, waivedOn: 2023-07-12, waiverInWriting: false}]}
    result: {awards: [{participant: a, outcome: granted, units: 100}]}
    warnings: [not-in-writing]

  - name: {en: "Notice after a waiver does not pass the shares on", pl: "Wypowiedzenie po rezygnacji nie przenosi akcji na innych"}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2023-07-04, exitGround: own-notice, noticeOn: 2023-07-06, exitOn: 2023-09-30}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 62927}, {participant: w, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}

  - name: {en: "Nor does death or a finding after a waiver", pl: "Ani śmierć czy stwierdzenie naruszeń po rezygnacji"}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2023-07-04, exitGround: death, exitOn: 2023-07-06, findings: [loss-of-trust]}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 62927}, {participant: w, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}

  - name: {en: "Nor does absence in a stage that the person had waived", pl: "Ani nieobecność w etapie, z którego zrezygnowano"}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2021-09-01, absentWorkingDays: 300}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 62927}, {participant: w, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}

  - name: {en: "Someone who had given notice has nothing left to waive", pl: "Kto złożył wypowiedzenie, nie ma już z czego rezygnować"}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2023-07-06, exitGround: own-notice, noticeOn: 2023-07-04, exitOn: 2023-09-30}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 125855}, {participant: w, outcome: denied, units: 0, clauses: ["4.5.3"]}]}

  - name: {en: "A waiver before anyone is entitled keeps its shares from the others", pl: "Rezygnacja sprzed uzyskania uprawnień wyłącza jej akcje z podziału"}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2021-09-01}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 62927}, {participant: w, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}

  - name: {en: "Read otherwise, the others share the whole pool", pl: "Przy innej wykładni całą pulę dzielą pozostali"}
    readings: {earlyWaiver: leaves-the-split}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2021-09-01}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 125855}, {participant: w, outcome: denied, units: 0, clauses: ["5.3"]}]}

  - name: {en: "But not after the resolution on the target", pl: "Ale nie po uchwale o realizacji celu"}
    readings: {earlyWaiver: leaves-the-split}
    facts:
      participants:
        - {id: w, role: staff, agreementOn: 2021-05-20, points: 1, waivedOn: 2023-07-03}
        - {id: s, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: s, units: 62927}, {participant: w, outcome: denied, units: 0, clauses: ["4.6", "5.3", "5.4"]}]}
