kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-07-25
  targetResolvedOn: 2023-07-03
  resolvedOn: 2023-07-10
  results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 12000000, ifrs2Cost: 1000000}]
  # 200 working days of the stage precede 18 October 2021.
  participants: [{id: joiner, role: staff, hiredOn: 2021-10-18, addedOn: 2021-10-18, agreementOn: 2021-10-18, shares: 1000, absentWorkingDays: 80}]
scenarios:
  - name: {en: The calendar gives 503 working days in 2021-2022, pl: Według kalendarza lata 2021–2022 mają 503 dni robocze}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 125}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 126}
        - {id: c, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 503}
    result:
      pools: [{id: staff, size: 125855, allocated: 1000, unallocated: 124855}]
      awards: [{participant: a, outcome: granted, units: 1000}, {participant: b, outcome: denied, units: 0, clauses: [4.5.4]}]

  - name: {en: Nobody can miss 504 of them, pl: Nikt nie mógł opuścić 504 z nich}
    facts: {participants: [{id: a, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 504}]}
    invalid: [/participants/0/absentWorkingDays]

  - name: {en: "2023-2024 has 501, so 125 days pass there too", pl: "Lata 2023–2024 mają ich 501, więc 125 dni też wystarcza"}
    facts:
      period: 2023-2024
      asOf: 2025-07-25
      targetResolvedOn: 2025-07-03
      resolvedOn: 2025-07-10
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 0}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 30000000}]
      participants:
        - {id: a, role: staff, agreementOn: 2023-05-20, shares: 1000, absentWorkingDays: 125}
        - {id: b, role: staff, agreementOn: 2023-05-20, shares: 1000, absentWorkingDays: 126}
    result: {awards: [{participant: a, outcome: granted}, {participant: b, outcome: denied}]}

  - name: {en: "Hired after 200 of 500 days and absent for 80: that is 16%", pl: "Zatrudnienie po 200 z 500 dni i 80 dni nieobecności to 16%"}
    facts: {workingDays: 500}
    result: {awards: [{participant: joiner, outcome: granted, units: 1000, clauses: ["4.5", "4.6"]}]}

  - name: {en: Against the person's own days it is 26.7%, pl: "W stosunku do własnych dni tej osoby to 26,7%"}
    readings: {timeBeforeHiring: not-counted}
    facts: {workingDays: 500}
    result: {awards: [{participant: joiner, outcome: denied, clauses: [4.5.4]}]}

  - name: {en: With the days before hiring it is 56%, pl: Wraz z dniami sprzed zatrudnienia to 56%}
    readings: {timeBeforeHiring: absence}
    facts: {workingDays: 500}
    result: {awards: [{participant: joiner, outcome: denied, clauses: [4.5.4]}]}

  - name: {en: A loss that parental leave caused is pointed out, pl: Utrata prawa z powodu urlopu rodzicielskiego daje ostrzeżenie}
    facts: {workingDays: 500, participants: [{id: a, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 224, parentalLeaveDays: 100}]}
    result: {awards: [{participant: a, outcome: denied, clauses: [4.5.4]}]}
    warnings: [parental-leave-decisive]

  - name: {en: One that would have happened anyway is not, pl: "Utrata, która nastąpiłaby i tak, go nie daje"}
    facts: {workingDays: 500, participants: [{id: a, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 225, parentalLeaveDays: 100}]}
    result: {awards: [{participant: a, outcome: denied}]}
    warnings: []

  - name: {en: Impossible service and leave are invalid, pl: Niemożliwe zatrudnienie i urlop są błędne}
    facts:
      participants:
        - {id: a, role: staff, hiredOn: 2023-01-01, agreementOn: 2023-01-02, shares: 1000}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 1000, absentWorkingDays: 10, parentalLeaveDays: 11}
        - {id: c, role: staff, hiredOn: 2022-12-28, agreementOn: 2022-12-28, shares: 1000, absentWorkingDays: 4}
        - {id: d, role: staff, hiredOn: 2022-12-28, agreementOn: 2022-12-28, shares: 1000, absentWorkingDays: 3}
    invalid: [/participants/0/hiredOn, /participants/1/parentalLeaveDays, /participants/2/absentWorkingDays]
