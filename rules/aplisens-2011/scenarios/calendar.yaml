# The Civil Code's last days. The Supervisory Board's list is due on the day of its resolution, so that day is the one
# that moves; the years are chosen for their calendars.
kind: timetable
facts: {period: "2011", asOf: 2026-12-31}
scenarios:
  - name: {en: "Saturday 10 November 2018 moves to the 13th", pl: "Sobota 10 listopada 2018 przesuwa się na 13 listopada"}
    facts: {achievementResolvedOn: 2018-11-10}
    result: {deadlines: [{id: board-list, dueOn: 2018-11-13}]}

  - name: {en: "12 November was a holiday only in 2018", pl: "12 listopada był świętem tylko w 2018 roku"}
    facts: {achievementResolvedOn: 2019-11-12}
    result: {deadlines: [{id: board-list, dueOn: 2019-11-12}]}

  - name: {en: "24 December 2025 moves to the 29th", pl: "24 grudnia 2025 przesuwa się na 29 grudnia"}
    facts: {achievementResolvedOn: 2025-12-24}
    result: {deadlines: [{id: board-list, dueOn: 2025-12-29}]}

  - name: {en: "24 December 2024 was a working day", pl: "24 grudnia 2024 był dniem roboczym"}
    facts: {achievementResolvedOn: 2024-12-24}
    result: {deadlines: [{id: board-list, dueOn: 2024-12-24}]}

  - name: {en: "The last Saturday of 2016 did not move", pl: "Ostatnia sobota 2016 roku nie przesuwała terminu"}
    facts: {achievementResolvedOn: 2016-12-31}
    result: {deadlines: [{id: board-list, dueOn: 2016-12-31}]}

  - name: {en: "The first Saturday of 2017 did", pl: "Pierwsza sobota 2017 roku już tak"}
    facts: {achievementResolvedOn: 2017-01-07}
    result: {deadlines: [{id: board-list, dueOn: 2017-01-09}]}

  - name: {en: "A last day moves into the next year and past its first holiday", pl: "Termin przechodzi na nowy rok i mija jego pierwsze święto"}
    facts: {achievementResolvedOn: 2023-12-31}
    result: {deadlines: [{id: board-list, dueOn: 2024-01-02}]}

  - name: {en: "6 January is a holiday", pl: "6 stycznia jest świętem"}
    facts: {achievementResolvedOn: 2014-01-06}
    result: {deadlines: [{id: board-list, dueOn: 2014-01-07}]}

  - name: {en: "So is 1 May", pl: "Tak samo 1 maja"}
    facts: {achievementResolvedOn: 2012-05-01}
    result: {deadlines: [{id: board-list, dueOn: 2012-05-02}]}

  - name: {en: "And 3 May", pl: "Oraz 3 maja"}
    facts: {achievementResolvedOn: 2012-05-03}
    result: {deadlines: [{id: board-list, dueOn: 2012-05-04}]}

  - name: {en: "And Pentecost", pl: "Oraz Zielone Świątki"}
    facts: {achievementResolvedOn: 2012-05-27}
    result: {deadlines: [{id: board-list, dueOn: 2012-05-28}]}

  - name: {en: "And Corpus Christi", pl: "Oraz Boże Ciało"}
    facts: {achievementResolvedOn: 2012-06-07}
    result: {deadlines: [{id: board-list, dueOn: 2012-06-08}]}

  - name: {en: "And 15 August", pl: "Oraz 15 sierpnia"}
    facts: {achievementResolvedOn: 2012-08-15}
    result: {deadlines: [{id: board-list, dueOn: 2012-08-16}]}

  - name: {en: "And 1 November", pl: "Oraz 1 listopada"}
    facts: {achievementResolvedOn: 2012-11-01}
    result: {deadlines: [{id: board-list, dueOn: 2012-11-02}]}
