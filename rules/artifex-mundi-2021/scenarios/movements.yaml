kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-07-25
  targetResolvedOn: 2023-07-03
  resolvedOn: 2023-07-10
  results: [{year: 2021, netProfit: 11000000}, {year: 2022, netProfit: 12000000}]
  participants:
    - {id: a, role: staff, agreementOn: 2021-05-20, points: 60}
    - {id: b, role: staff, agreementOn: 2021-05-20, points: 40}
scenarios:
  - name: {en: "Shares are awarded at the stage's end and held from the resolution", pl: "Akcje są przydzielone z końcem etapu i dostępne od uchwały"}
    result:
      movements:
        - {participant: a, units: 75513, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: b, units: 50342, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 75513, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: b, units: 50342, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}

  - name: {en: "What is not subscribed for expires after the last day, which moves off a Saturday", pl: "Nieobjęte akcje wygasają po ostatnim dniu, który przesuwa się z soboty"}
    facts:
      signingDueOn: 2023-09-30
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
    result:
      movements:
        - {participant: a, units: 125855, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 125855, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: a, rest: true, from: held, to: expired, "on": 2023-10-03, clause: "5.5"}

  - name: {en: "An award whose number is never resolved is forfeited", pl: "Przydział, dla którego nie podjęto uchwały, przepada"}
    facts:
      resolvedOn: null
      signingDueOn: 2023-08-31
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
    result:
      movements:
        - {participant: a, units: 125855, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, rest: true, from: awarded, to: forfeited, "on": 2023-09-01, clause: "5.5"}

  - name: {en: "Notice before the resolution forfeits on its day, and the others gain on that day", pl: "Wypowiedzenie przed uchwałą powoduje przepadek w swoim dniu, a pozostali zyskują w tym samym"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 60}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 40, exitGround: own-notice, noticeOn: 2023-03-31, exitOn: 2023-06-30}
    result:
      movements:
        - {participant: a, units: 75513, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: b, units: 50342, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 50342, from: pool, to: awarded, "on": 2023-03-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 125855, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: b, units: 50342, from: awarded, to: forfeited, "on": 2023-03-31, clause: "4.5.3"}

  - name: {en: "A finding after the resolution takes back what was held", pl: "Naruszenie stwierdzone po uchwale odbiera zaoferowane akcje"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 60}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 40, findings: [trade-secret], findingsOn: 2023-07-20}
    result:
      movements:
        - {participant: a, units: 75513, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: b, units: 50342, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 75513, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: b, units: 50342, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: b, units: 50342, from: held, to: forfeited, "on": 2023-07-20, clause: "4.5.6.a"}

  - name: {en: "A finding with no day of its own means that nothing was ever awarded", pl: "Naruszenie bez własnej daty oznacza, że przydziału nigdy nie było"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 60}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 40, findings: [trade-secret]}
    result:
      movements:
        - {participant: a, units: 125855, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 125855, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}

  - name: {en: "A waiver forfeits on its day, and nobody gains", pl: "Rezygnacja powoduje przepadek w swoim dniu i nikt nie zyskuje"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 60}
        - {id: b, role: staff, agreementOn: 2021-05-20, points: 40, waivedOn: 2023-02-01}
    result:
      movements:
        - {participant: a, units: 75513, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: b, units: 50342, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 75513, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: b, units: 50342, from: awarded, to: forfeited, "on": 2023-02-01, clause: "5.3"}

  - name: {en: "A last day still to come forfeits what is not subscribed for by then", pl: "Przyszły ostatni dzień pracy powoduje przepadek akcji nieobjętych do tego dnia"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: expiry, exitOn: 2023-08-31}
    result:
      movements:
        - {participant: a, units: 125855, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 125855, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}
        - {participant: a, rest: true, from: held, to: forfeited, "on": 2023-08-31, clause: "4.5.3"}

  - name: {en: "A leaver whose number went to another was never awarded it", pl: "Odchodzący, którego akcje uchwalono dla innej osoby, nigdy nie miał przydziału"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, shares: 125855}
        - {id: b, role: staff, agreementOn: 2021-05-20, shares: 10000, exitGround: death, exitOn: 2023-03-31}
    result:
      movements:
        - {participant: a, units: 125855, from: pool, to: awarded, "on": 2022-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 125855, from: awarded, to: held, "on": 2023-07-10, clause: "4.6"}

  - name: {en: "A withdrawal after the second stage forfeits its awards", pl: "Odstąpienie po zakończeniu drugiego etapu powoduje przepadek przydziałów"}
    facts:
      period: 2023-2024
      asOf: 2025-03-03
      targetResolvedOn: null
      resolvedOn: null
      withdrawnOn: 2025-03-03
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 0}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 35000000}]
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
    result:
      earned: 0
      movements:
        - {participant: a, units: 259318, from: pool, to: awarded, "on": 2024-12-31, clause: "4.6", price: "9.01"}
        - {participant: a, units: 259318, from: awarded, to: forfeited, "on": 2025-03-03, clause: "6.2"}

  - name: {en: "A subscription that the register lacks is pointed out", pl: "Objęcie akcji, którego nie ma w ewidencji, daje ostrzeżenie"}
    facts:
      participants:
        - {id: a, role: staff, agreementOn: 2021-05-20, points: 1, subscribedOn: 2023-07-20, subscriptionMissing: true}
    warnings: [subscription-not-entered]
    result: {awards: [{participant: a, units: 125855}]}
