kind: timetable
facts: {period: "2011", asOf: 2012-06-20}
scenarios:
  - name: {en: A year that kept to its deadlines, pl: Rok z dotrzymanymi terminami}
    facts:
      planApprovedOn: 2011-03-31
      eligibleListSubmittedOn: 2011-01-31
      eligibleListApprovedOn: 2011-02-28
      statementsReceivedOn: 2012-03-20
      achievementResolvedOn: 2012-04-16
      boardListOn: 2012-04-16
      namedListOn: 2012-04-20
      generalMeetingOn: 2012-06-12
      issueResolvedOn: 2012-06-13
      presidentIssueResolvedOn: 2012-06-13
      deliveredOn: 2012-06-15
    result:
      deadlines:
        - {id: plan-approval, clause: "7", actor: supervisory-board, dueOn: 2011-03-31, status: met}
        - {id: eligible-list, clause: "2", dueOn: 2011-02-28, status: met}
        - {id: achievement-resolution, clause: "9", dueOn: 2012-04-19, status: met}
        - {id: board-list, dueOn: 2012-04-16, status: met}
        - {id: staff-list, actor: management-board, dueOn: 2012-04-23, status: met}
        - {id: president-resolutions, clause: "16", dueOn: 2012-06-13, status: met}
        - {id: delivery, clause: "3", dueOn: 2012-06-19, status: met}
        - {id: share-offer, clause: "14", dueOn: 2013-02-15, status: open}
        - {id: exercise, clause: "8", dueOn: 2013-02-15, status: open}
        - {id: president-exercise, dueOn: 2013-02-15, status: open}

  - name: {en: A deadline is missed by acting late or not at all, pl: Termin mija przez spóźnienie albo bezczynność}
    facts: {planApprovedOn: 2011-04-01, generalMeetingOn: 2012-06-12}
    result: {deadlines: [{id: plan-approval, status: missed}, {id: delivery, dueOn: 2012-06-19, status: missed}]}

  - name: {en: Saturday 31 March 2012 did not move, pl: Sobota 31 marca 2012 nie przesuwała terminu}
    facts: {period: "2012", asOf: 2012-03-31}
    result: {deadlines: [{id: plan-approval, dueOn: 2012-03-31, status: open}]}

  - name: {en: Easter Sunday 2013 moves a deadline to Tuesday, pl: Wielkanoc 2013 przesuwa termin na wtorek}
    facts: {period: "2013", asOf: 2013-04-02}
    result: {deadlines: [{id: plan-approval, dueOn: 2013-04-02, status: open}]}

  - name: {en: Refused statements restart the thirty days, pl: Odmowa zatwierdzenia sprawozdania przesuwa początek trzydziestu dni}
    facts: {statementsReceivedOn: 2012-03-20, statementsRefused: true, generalMeetingOn: 2012-06-12}
    result: {deadlines: [{id: achievement-resolution, dueOn: 2012-07-12, status: open}]}

  - name: {en: The 2014 text adds a notice and gives six months to deliver, pl: Tekst z 2014 roku dodaje zawiadomienie i daje sześć miesięcy na wydanie}
    facts: {period: "2013", generalMeetingOn: 2014-06-10, asOf: 2014-06-16}
    result:
      deadlines:
        - {id: notice-of-numbers, dueOn: 2014-06-17, status: open}
        - {id: delivery, dueOn: 2014-12-10, status: open}
        - {id: exercise, dueOn: 2015-02-10, status: open}
    text: "2014"

  - name: {en: An offer on the six-month date is too early, pl: Oferta w dniu upływu sześciu miesięcy jest przedwczesna}
    facts: {deliveredOn: 2012-06-15, sharesOfferedOn: 2012-12-15, asOf: 2013-03-01}
    result: {deadlines: [{id: share-offer, dueOn: 2013-02-15, status: met}, {id: exercise, status: missed}]}
    warnings: [before-window]

  - name: {en: Acting on a window's first day is in time, pl: Czynność w pierwszym dniu okresu jest w terminie}
    facts: {deliveredOn: 2012-06-15, sharesOfferedOn: 2012-12-16, subscribedOn: 2012-12-16, presidentSubscribedOn: 2012-12-15, asOf: 2013-03-01}
    result: {deadlines: [{id: exercise, status: met}, {id: president-exercise, status: met}]}
    warnings: []

  - name: {en: The President's early subscription does not count, pl: Przedwczesne objęcie akcji przez prezesa się nie liczy}
    facts: {deliveredOn: 2012-06-15, presidentSubscribedOn: 2012-12-14, asOf: 2013-03-01}
    result: {deadlines: [{id: president-exercise, status: missed, doneOn: null}]}
    warnings: [before-window]

  - name: {en: Statements approved before their year ended are flagged, pl: Zatwierdzenie sprawozdania przed końcem roku daje ostrzeżenie}
    facts: {period: "2012", generalMeetingOn: 2012-06-12}
    result: {deadlines: [{id: delivery, dueOn: 2012-06-19}]}
    warnings: [before-year-end]

  - name: {en: The capital is increased within three years, pl: Kapitał podwyższa się w ciągu trzech lat}
    facts: {firstCapitalIncreaseOn: 2013-01-15, asOf: 2013-06-20}
    result: {deadlines: [{id: last-increase, clause: "8", dueOn: 2016-01-15, status: open}]}

  - name: {en: Heirs of series F name their representative within ten more months, pl: Spadkobiercy serii F mają dziesięć miesięcy więcej na wskazanie przedstawiciela}
    facts: {period: "2013", generalMeetingOn: 2014-06-10, deliveredOn: 2014-12-10, holderDiedOn: 2015-01-05, asOf: 2015-03-02}
    result: {deadlines: [{id: heirs-representative, actor: heirs, dueOn: 2015-12-10, status: open}]}

  - name: {en: The President's heirs have until the next capital increase, pl: Spadkobiercy prezesa mają czas do kolejnego podwyższenia}
    facts: {deliveredOn: 2012-06-15, presidentDiedOn: 2013-01-05, nextCapitalIncreaseOn: 2014-01-20, asOf: 2013-06-20}
    result: {deadlines: [{id: president-heirs-representative, clause: "16", dueOn: 2014-01-20, status: open}, {id: president-exercise, dueOn: 2014-01-20, status: open}]}

  - name: {en: Until that is known the heirs' deadline waits, pl: Dopóki nie jest ono znane termin dla spadkobierców nie biegnie}
    facts: {deliveredOn: 2012-06-15, holderDiedOn: 2013-01-05, asOf: 2013-06-20}
    result:
      waiting: [{id: heirs-representative, waitsFor: nextCapitalIncreaseOn}, {id: exercise, waitsFor: nextCapitalIncreaseOn}]
      deadlines: [{id: president-exercise, status: missed}]

  - name: {en: "Heirs of series F exercise within ten more months", pl: "Spadkobiercy serii F mają dziesięć miesięcy więcej na wykonanie praw"}
    facts: {period: "2013", generalMeetingOn: 2014-06-10, deliveredOn: 2014-12-01, holderDiedOn: 2015-01-05, representativeNamedOn: 2015-06-01, subscribedOn: 2015-09-01, asOf: 2015-09-10}
    result: {deadlines: [{id: exercise, dueOn: 2015-12-10, status: met}, {id: president-exercise, dueOn: 2015-08-01, status: missed}]}
    warnings: []

  - name: {en: "For heirs of series D the offer and the exercise move to the next capital increase", pl: "Dla spadkobierców serii D oferta i wykonanie praw przechodzą na kolejne podwyższenie"}
    facts:
      {generalMeetingOn: 2012-06-10, deliveredOn: 2012-06-15, holderDiedOn: 2012-10-01, representativeNamedOn: 2013-06-03,
       nextCapitalIncreaseOn: 2014-01-15, sharesOfferedOn: 2014-01-02, subscribedOn: 2014-01-10, asOf: 2014-01-20}
    result: {deadlines: [{id: share-offer, dueOn: 2014-01-15, status: met}, {id: exercise, dueOn: 2014-01-15, status: met}]}

  - name: {en: "Heirs cannot subscribe before they name a representative", pl: "Spadkobiercy nie obejmą akcji przed wskazaniem przedstawiciela"}
    facts: {period: "2013", generalMeetingOn: 2014-06-10, deliveredOn: 2014-12-01, holderDiedOn: 2015-01-05, subscribedOn: 2015-09-01, asOf: 2015-09-10}
    result: {deadlines: [{id: exercise, dueOn: 2015-12-10, status: open, doneOn: null}]}
    warnings: [no-representative]

  - name: {en: "A holder who had subscribed leaves no warrants to inherit", pl: "Posiadacz, który objął akcje, nie pozostawia warrantów"}
    facts: {period: "2013", generalMeetingOn: 2014-06-10, deliveredOn: 2014-12-01, holderDiedOn: 2015-01-05, subscribedOn: 2014-12-20, asOf: 2016-01-10}
    result: {deadlines: [{id: exercise, dueOn: 2015-02-10, status: met}]}
