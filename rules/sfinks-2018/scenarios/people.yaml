kind: allocation
facts:
  # Every tranche is earned. 60,000 warrants give a board member 10,000 in each pool; 100,000 give staff 10,000 and 23,333.
  period: "2019"
  asOf: 2020-05-20
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: "4.20", ebitda: 25000000}, {year: 2019, averagePrice: "5.04", ebitda: 30000000}]
scenarios:
  - name:
      en: "A resignation on 15 July keeps 196 days of 365"
      pl: "Rezygnacja 15 lipca zachowuje 196 z 365 dni"
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: own-notice, noticeOn: 2019-07-15, exitOn: 2019-07-15}]}
    result: {awards: [{participant: m, pool: market-a, outcome: pro-rata, units: 5369}], pools: [{id: market-a, unallocatedBy: {lost: 4631, unassigned: 83195}}]}

  - name:
      en: "On the other reading it keeps six full months"
      pl: "Przy odmiennej wykładni zachowuje sześć pełnych miesięcy"
    readings: {proRataUnit: full-months}
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: own-notice, noticeOn: 2019-07-15, exitOn: 2019-07-15}]}
    result: {awards: [{participant: m, pool: market-a, outcome: pro-rata, units: 5000}]}

  - name:
      en: "Board members who leave or join"
      pl: "Członkowie Zarządu, którzy odchodzą lub dołączają"
    facts:
      participants:
        - {id: earlier, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2018-12-31}
        - {id: one-day, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: removed-from-function, exitOn: 2019-01-01}
        - {id: died, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: death, exitOn: 2019-12-30}
        - {id: cause, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: disciplinary, exitOn: 2019-07-15}
        - {id: year-end, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: removed-for-harm, exitOn: 2019-12-31}
        - {id: notice, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: own-notice, noticeOn: 2019-12-15, exitOn: 2020-03-31}
        - {id: joined, role: board-member, since: 2019-01-02, programmeWarrants: 60000}
        - {id: new-year, role: board-member, since: 2019-01-01, programmeWarrants: 60000}
        - {id: absent, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2019-11-30, sickOrUnpaidDays: 183}
    result:
      awards:
        - {participant: earlier, pool: market-a, outcome: denied, units: 0, clauses: ["4.4.1", "4.4.2", "7.5", "2.23"]}
        - {participant: one-day, pool: market-a, outcome: pro-rata, units: 27}
        - {participant: died, pool: market-a, outcome: pro-rata, units: 9972}
        - {participant: cause, pool: market-a, outcome: pro-rata, units: 5369}
        - {participant: year-end, pool: market-a, outcome: granted, units: 10000}
        - {participant: notice, pool: non-market-a, outcome: granted, units: 10000}
        - {participant: joined, pool: market-a, outcome: denied, clauses: ["4.4.1", "2.23"]}
        - {participant: new-year, pool: market-a, outcome: granted, units: 10000, clauses: ["6.2", "2.23"]}
        - {participant: absent, pool: market-a, outcome: denied, units: 0}
    warnings: [dismissed-for-cause, accounting-standard-changed]

  - name:
      en: "Staff who leave around the year's end"
      pl: "Pracownicy odchodzący na przełomie roku"
    facts:
      participants:
        - {id: day-short, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: death, exitOn: 2019-12-30}
        - {id: year-end, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: company-notice, noticeOn: 2019-09-30, exitOn: 2019-12-31}
        - {id: notice, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: own-notice, noticeOn: 2019-12-15, exitOn: 2020-03-31}
        - {id: joined, role: staff, since: 2019-07-01, programmeWarrants: 100000}
        - {id: later, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: own-notice, noticeOn: 2020-05-21, exitOn: 2020-08-31}
    result:
      awards:
        - {participant: day-short, pool: market-b, outcome: denied, clauses: ["4.4.3", "7.5", "2.23"]}
        - {participant: year-end, pool: market-b, outcome: granted, units: 10000}
        - {participant: notice, pool: market-b, outcome: denied, clauses: ["2.21", "4.4.3", "7.5", "2.23"]}
        - {participant: joined, pool: market-b, outcome: denied, clauses: ["4.4.3", "2.23"]}
        - {participant: later, pool: non-market-b, outcome: granted, units: 23333}

  - name:
      en: "Each offer is tested up to its own acceptance"
      pl: "Każdą ofertę ocenia się do dnia jej przyjęcia"
    facts:
      participants:
        - {id: cause, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24, exitGround: disciplinary, exitOn: 2020-01-24}
        - {id: running, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: removed-for-harm, noticeOn: 2020-05-04, exitOn: 2020-05-21}
        - {id: untrue, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24, exitGround: own-notice, noticeOn: 2020-01-23, exitOn: 2020-04-30}
        - {id: early, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-14, exitGround: own-notice, noticeOn: 2020-05-20, exitOn: 2020-08-31}
        - {id: both, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-15, nonMarketAcceptedOn: 2020-05-11, exitGround: own-notice, noticeOn: 2020-05-12, exitOn: 2020-08-31}
    result:
      pools: [{id: market-b, allocated: 30000, unallocatedBy: {lost: 10000, cancelled: 10000}}]
      awards:
        - {participant: cause, pool: market-b, outcome: granted}
        - {participant: cause, pool: non-market-b, outcome: denied, clauses: ["4.4.3.ii", "7.5", "2.23"]}
        - {participant: running, pool: non-market-b, outcome: granted}
        - {participant: untrue, pool: market-b, outcome: denied, clauses: ["4.4.3.i", "7.7", "7.5", "2.23"]}
        - {participant: early, pool: market-b, outcome: denied}
        - {participant: both, pool: non-market-b, outcome: granted}
    warnings: [warrants-to-take-back, accepted-too-early, accounting-standard-changed]

  - name:
      en: "A change of category keeps the pool and changes the loyalty rules"
      pl: "Zmiana kategorii zachowuje pulę, a zmienia kryterium lojalnościowe"
    facts:
      participants:
        - {id: stays, role: board-member, since: 2008-01-01, programmeWarrants: 60000, roleChangedOn: 2019-07-01}
        - {id: goes, role: board-member, since: 2008-01-01, programmeWarrants: 60000, roleChangedOn: 2019-07-01, exitGround: agreement, exitOn: 2019-11-30}
        - {id: promoted, role: staff, since: 2008-01-01, programmeWarrants: 100000, roleChangedOn: 2019-03-01, exitGround: expiry, exitOn: 2019-07-15}
    result:
      awards:
        - {participant: stays, pool: market-a, outcome: granted, units: 10000}
        - {participant: goes, pool: market-a, outcome: pro-rata, units: 4958}
        - {participant: promoted, pool: market-b, outcome: pro-rata, units: 3753}

  - name:
      en: "Charges and suits after the year"
      pl: "Zarzuty i pozwy po zakończeniu roku"
    facts:
      participants:
        - {id: sued, role: board-member, since: 2008-01-01, programmeWarrants: 60000, marketAcceptedOn: 2020-01-24, proceedingsOn: 2020-01-24}
        - {id: left, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2019-07-15, proceedingsOn: 2020-02-03}
        - {id: not-final, role: board-member, since: 2008-01-01, programmeWarrants: 60000, proceedingsOn: 2020-01-10, proceedingsOutcome: adverse, proceedingsEndedOn: 2020-05-21}
        - {id: cleared, role: board-member, since: 2008-01-01, programmeWarrants: 60000, proceedingsOn: 2020-01-10, proceedingsOutcome: cleared, proceedingsEndedOn: 2020-05-20}
        - {id: settled, role: board-member, since: 2008-01-01, programmeWarrants: 60000, proceedingsOn: 2020-01-10, proceedingsEndedOn: 2020-04-01, marketAcceptedOn: 2020-01-24}
        - {id: later, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2020-05-21}
        - {id: dismissed, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2020-01-10, exitGround: disciplinary, exitOn: 2020-01-13}
        - {id: twice, role: board-member, since: 2019-02-01, programmeWarrants: 60000, proceedingsOn: 2020-02-03, proceedingsOutcome: adverse}
        - {id: convicted, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24, proceedingsOn: 2020-02-03, proceedingsOutcome: adverse}
    result:
      pools: [{id: market-a, allocated: 20000, held: 25369}, {id: non-market-b, unallocatedBy: {lost: 23333, cancelled: 23333}}]
      awards:
        - {participant: sued, pool: market-a, outcome: granted}
        - {participant: sued, pool: non-market-a, outcome: suspended, units: 10000, clauses: ["4.4.1", "4.4", "6.3", "2.23"]}
        - {participant: left, pool: market-a, outcome: suspended, units: 5369}
        - {participant: not-final, pool: market-a, outcome: suspended}
        - {participant: cleared, pool: market-a, outcome: granted}
        - {participant: settled, pool: market-a, outcome: suspended}
        - {participant: later, pool: market-b, outcome: granted}
        - {participant: dismissed, pool: market-b, outcome: denied, clauses: ["4.4.3.ii", "7.5", "2.23"]}
        - {participant: twice, pool: market-a, outcome: denied, clauses: ["4.4.1", "2.23"]}
        - {participant: convicted, pool: market-b, outcome: granted}
        - {participant: convicted, pool: non-market-b, outcome: denied, clauses: ["7.9", "2.23"]}
    warnings: [proceedings-without-outcome, accepted-while-suspended, accounting-standard-changed]

  - name:
      en: "A charge on 20 December suspends too, and is flagged"
      pl: "Zarzut z 20 grudnia także zawiesza prawo, z ostrzeżeniem"
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, proceedingsOn: 2019-12-20}
        - {id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2019-12-20}
        - {id: convicted, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2019-12-20, proceedingsOutcome: adverse}
        - {id: over, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2019-01-10, proceedingsOutcome: adverse, proceedingsEndedOn: 2019-12-31}
    result:
      awards:
        - {participant: m, pool: market-a, outcome: suspended, units: 10000}
        - {participant: a, pool: market-b, outcome: suspended, units: 10000}
        - {participant: convicted, pool: market-b, outcome: denied}
        - {participant: over, pool: market-b, outcome: granted}
    warnings: [earlier-proceedings, accounting-standard-changed]

  - name:
      en: "A ruling in their favour frees the pro rata, under the clause on rulings"
      pl: "Korzystne orzeczenie zwalnia część proporcjonalną, na podstawie przepisu o orzeczeniach"
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2019-07-15, proceedingsOn: 2020-02-03, proceedingsOutcome: cleared, marketAcceptedOn: 2020-01-24}
        - {id: fifth, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2019-03-14}
        - {id: over, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2019-01-10, proceedingsOutcome: cleared, proceedingsEndedOn: 2019-12-31}
    result:
      awards:
        - {participant: m, pool: market-a, outcome: pro-rata, units: 5369, clauses: ["4.4.2", "6.2", "2.23", "6.13"]}
        - {participant: m, pool: non-market-a, outcome: pro-rata, units: 5369, clauses: ["4.4.2", "7.9", "6.3", "2.23", "6.13"]}
        - {participant: fifth, pool: market-a, outcome: pro-rata, units: 2000, clauses: ["4.4.2", "6.2", "2.23"]}
        - {participant: over, pool: market-b, outcome: granted, units: 10000, clauses: ["6.2", "2.23"]}

  - name:
      en: "Warrants accepted during proceedings are taken back after an adverse ruling"
      pl: "Warranty przyjęte w toku postępowania odbiera się po niekorzystnym orzeczeniu"
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, proceedingsOn: 2020-01-10, proceedingsOutcome: adverse, marketAcceptedOn: 2020-01-24}]}
    result: {awards: [{participant: a, pool: market-b, outcome: denied, clauses: ["7.9", "2.23"]}]}
    warnings: [warrants-to-take-back, accounting-standard-changed]

  - name:
      en: "A right lost by absence is not put down to a harmless exit"
      pl: "Prawa utraconego przez nieobecność nie przypisuje się odejściu, które go nie pozbawia"
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, sickOrUnpaidDays: 200, exitGround: agreement, exitOn: 2020-02-01}]}
    result: {awards: [{participant: a, pool: market-b, outcome: denied, clauses: ["4.6", "2.23"]}]}
    warnings: [accounting-standard-changed]

  - name:
      en: "More days of absence than of office are flagged"
      pl: "Nieobecność dłuższa niż mandat powoduje ostrzeżenie"
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, sickOrUnpaidDays: 197, exitGround: expiry, exitOn: 2019-07-15}]}
    result: {awards: [{participant: m, pool: market-a, outcome: denied}]}
    warnings: [absence-above-service, accounting-standard-changed]

  - name:
      en: "An acceptance the day after a tender offer saves nothing, and is flagged"
      pl: "Przyjęcie oferty dzień po wezwaniu niczego nie daje i powoduje ostrzeżenie"
    facts: {programmeEvent: {kind: tender-offer, "on": 2020-01-23}, participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24}]}
    result: {awards: [{participant: a, pool: market-b, outcome: denied, clauses: ["3.5", "2.23"]}]}
    warnings: [programme-ended, accepted-after-the-end, accounting-standard-changed]

  - name:
      en: "Lost warrants of pool A given to someone who moved off the board are flagged"
      pl: "Utracone warranty z puli A przyznane osobie, która przeszła z Zarządu na inne stanowisko, powodują ostrzeżenie"
    facts:
      participants:
        - {id: gone, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: removed-for-harm, exitOn: 2019-06-30}
        - {id: moved, role: board-member, since: 2008-01-01, programmeWarrants: 60000, roleChangedOn: 2019-07-01, marketReallocated: 500}
    result: {awards: [{participant: moved, pool: market-a, units: 10500}]}
    warnings: [reallocated-to-former-member, accounting-standard-changed]

  - name:
      en: "So are those given back to the leaver who lost them"
      pl: "Tak samo warranty zwrócone osobie, która je utraciła przez odejście"
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: expiry, exitOn: 2019-07-15, marketReallocated: 4631}]}
    result: {awards: [{participant: m, pool: market-a, units: 10000}]}
    warnings: [reallocated-to-former-member, accounting-standard-changed]

  - name:
      en: "On the other reading, a charge on 20 December suspends nothing"
      pl: "Przy odmiennej wykładni zarzut z 20 grudnia nie zawiesza prawa"
    readings: {earlierProceedings: do-not-suspend}
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, proceedingsOn: 2019-12-20}]}
    result: {awards: [{participant: m, pool: market-a, outcome: granted, units: 10000}]}

  - name:
      en: "A tender offer cancels what is not yet acquired"
      pl: "Wezwanie umarza to, czego jeszcze nie nabyto"
    facts:
      programmeEvent: {kind: tender-offer, "on": 2020-02-20}
      participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24}, {id: gone, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: agreement, exitOn: 2019-06-30}]
    result:
      pools: [{id: non-market-b, allocated: 0, unallocatedBy: {cancelled: 130473, lost: 0}}]
      awards:
        - {participant: a, pool: market-b, outcome: granted, units: 10000}
        - {participant: a, pool: non-market-b, outcome: denied, units: 0, clauses: ["3.5", "2.23"]}
        - {participant: gone, pool: market-b, outcome: denied, clauses: ["4.4.3", "7.5", "2.23"]}
    warnings: [programme-ended, accounting-standard-changed]

  - name:
      en: "So does liquidation"
      pl: "Tak samo działa likwidacja"
    facts: {programmeEvent: {kind: liquidation, "on": 2020-05-20}, participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketAcceptedOn: 2020-01-24}]}
    result: {awards: [{participant: a, pool: market-b, outcome: granted}, {participant: a, pool: non-market-b, outcome: denied, clauses: ["11.4", "2.23"]}]}

  - name:
      en: "An event still to come changes nothing"
      pl: "Zdarzenie przyszłe niczego nie zmienia"
    facts: {programmeEvent: {kind: delisting, "on": 2020-05-21}, participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000}]}
    result: {awards: [{participant: a, pool: market-b, outcome: granted, units: 10000}]}

  - name:
      en: "A resolution gives what a leaver lost to an old and a new participant"
      pl: "Uchwała przyznaje utracone warranty dotychczasowemu i nowemu uczestnikowi"
    facts:
      participants:
        - {id: gone, role: staff, since: 2008-01-01, programmeWarrants: 100000, exitGround: agreement, exitOn: 2019-06-30}
        - {id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketReallocated: 4000}
        - {id: new, role: staff, since: 2015-01-01, programmeWarrants: 0, marketReallocated: 6000, nonMarketReallocated: 333}
    result:
      pools: [{id: market-b, allocated: 20000, unallocatedBy: {lost: 0}}, {id: non-market-b, unallocatedBy: {lost: 23000}}]
      awards: [{participant: a, pool: market-b, units: 14000, clauses: ["6.2", "2.23", "6.12"]}, {participant: new, pool: market-b, units: 6000}, {participant: new, pool: non-market-b, units: 333}]

  - name:
      en: "What was lost in pool A cannot go to pool B"
      pl: "Warranty utracone w puli A nie mogą trafić do puli B"
    facts: {participants: [{id: gone, role: board-member, since: 2008-01-01, programmeWarrants: 60000, exitGround: removed-for-harm, exitOn: 2019-06-30}, {id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, marketReallocated: 1}]}
    refused: {clause: "6.12", code: reallocation-above-lost}

  - name:
      en: "Nothing is reallocated to someone without the right"
      pl: "Osobie bez prawa nie można niczego ponownie przydzielić"
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, sickOrUnpaidDays: 200, marketReallocated: 1}]}
    refused: {clause: "6.12", code: reallocation-not-allowed}

  - name:
      en: "The three forms of a share may add up to exactly the whole pool"
      pl: "Trzy postacie udziału mogą dać dokładnie całą pulę"
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, programmePercent: 25}
        - {id: b, role: staff, since: 2008-01-01, programmeWarrants: 55917}
        - {id: c, role: staff, since: 2008-01-01, marketPercent: 40, nonMarketPercent: 40}
    result: {pools: [{id: market-b, allocated: 55915, unallocatedBy: {rounding: 2, unassigned: 0}}]}

  - name:
      en: "One warrant more, even a leaver's, is refused"
      pl: "Jeden warrant więcej, choćby osoby, która odeszła, powoduje odmowę"
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01, programmePercent: 50}
        - {id: b, role: staff, since: 2008-01-01, programmeWarrants: 1, exitGround: death, exitOn: 2018-03-01}
    refused: {clause: "2.23", code: shares-exceed-pool}

  - name:
      en: "Naming and agreements"
      pl: "Wskazanie osób i umowy uczestnictwa"
    facts:
      participants:
        - {id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, namedBy: supervisory-board, namedOn: 2008-01-01, agreementSigned: false}
        - {id: a, role: staff, since: 2018-01-02, programmeWarrants: 100000, namedBy: management-board, namedOn: 2017-12-15}
    result: {provisional: true, awards: [{participant: m, pool: market-a, outcome: granted}, {participant: a, pool: market-b, outcome: denied, clauses: ["2.11", "2.23"]}]}
    warnings: [agreement-missing, accounting-standard-changed]

  - name:
      en: "The Management Board cannot name its own member"
      pl: "Zarząd nie może wskazać własnego członka"
    facts: {participants: [{id: m, role: board-member, since: 2008-01-01, programmeWarrants: 60000, namedBy: management-board}]}
    refused: {clause: "4.1"}

  - name:
      en: "The Supervisory Board does not name staff"
      pl: "Rada Nadzorcza nie wskazuje pracowników"
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, namedBy: supervisory-board}]}
    refused: {clause: "4.1"}

  - name:
      en: "A share is given in exactly one form"
      pl: "Udział podaje się w dokładnie jednej postaci"
    facts:
      participants:
        - {id: a, role: staff, since: 2008-01-01}
        - {id: b, role: staff, since: 2008-01-01, programmeWarrants: 100000, programmePercent: 1}
        - {id: c, role: staff, since: 2008-01-01, marketPercent: 1}
    invalid: [/participants/0/programmePercent, /participants/1/programmePercent, /participants/2/nonMarketPercent]

  - name:
      en: "Days that cannot be"
      pl: "Daty i liczby dni, które nie są możliwe"
    facts: {participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, sickOrUnpaidDays: 366, marketAcceptedOn: 2019-12-31, nonMarketAcceptedOn: 2019-05-20}]}
    invalid: [/participants/0/sickOrUnpaidDays, /participants/0/marketAcceptedOn, /participants/0/nonMarketAcceptedOn]

  - name:
      en: "No non-market offer is accepted while those pools are pending"
      pl: "Oferty nierynkowej nie można przyjąć, dopóki te pule czekają na rozstrzygnięcie"
    facts:
      results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 3, ebitda: 1}, {year: 2019, averagePrice: 3}]
      participants: [{id: a, role: staff, since: 2008-01-01, programmeWarrants: 100000, nonMarketAcceptedOn: 2020-05-04}]
    invalid: [/participants/0/nonMarketAcceptedOn]

  - name:
      en: "With nobody named, the pools stay with the trustee"
      pl: "Gdy nikogo nie wskazano, pule pozostają u powiernika"
    facts: {participants: []}
    result: {earned: 372780, awards: [], pools: [{id: market-a, unallocatedBy: {unassigned: 93195}}]}
