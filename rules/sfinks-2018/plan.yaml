title: {en: Sfinks incentive programme 2018–2020, pl: Program motywacyjny Sfinks na lata 2018–2020}
company: Sfinks Polska S.A.

# The text took effect when the capital increase was registered (12.1). It does not give that day, so its adoption stands in.
texts:
  - {id: "2017", from: "2017-11-28", clause: "12.1", periods: ["2018", "2019", "2020"]}

kinds:
  allocation:
    rules:
      [common/periods, common/allocation, period, needed-facts, programme-end, share-split, old-warrants, sub-pools, criteria,
       serial-numbers, release, eligible, closed-offers, loyalty, proceedings, cancellation, shares, common/standing,
       common/forfeits, common/pro-rata, rounding, reallocation, cancelled-shares, common/suspension, common/totals,
       leftovers, new-warrants, other-periods, common/movements, counting, later-events, award-movements, loss-movements]
  acceptance:
    rules:
      [common/periods, common/obstacles, period, programme-end, share-split, sub-pools, offer-validity, acceptance,
       exercise-terms, common/movements, counting, acceptance-movements]
  second-allocation:
    rules: [period, programme-end, share-split, sub-pools, second-allocation, common/movements, counting, second-movements]
  subscription:
    rules:
      [common/periods, common/obstacles, common/subscription-result, programme-end, share-split, first-acquisition,
       lots, exercise-terms, subscription, common/movements, counting, subscription-movements]
  disposal:
    rules: [common/periods, programme-end, first-acquisition, lock-up, all-shares, disposal]
  timetable:
    rules:
      [common/periods, period, period-dates, programme-end, offer-validity, common/timetable, offer-rounds, exercise-terms,
       effective-subscription, lock-up, holder-deadlines, common/deadline-status]

cites: {period: "3.1", split: "2.23", pro-rata: "4.4.2", suspension: "4.4", totals: "6.1"}

readings:
  carriedReleasedBy:
    point: 1
    clause: 6.6.a
    question:
      en: Does only the supplementary test release carried warrants, or either test?
      pl: Czy przeniesione warranty uruchamia tylko kryterium uzupełniające, czy każde z dwóch?
    choices: [supplementary-test, either-test]
  proRataUnit:
    point: 11
    clause: 4.4.2
    question:
      en: Is a board member's time in office counted in days or in full months?
      pl: Czy czas trwania mandatu liczy się w dniach, czy w pełnych miesiącach?
    choices: [calendar-days, full-months]
  wholeYearTestedOn:
    point: 12
    clause: 4.4.1
    question:
      en: Must a board member's mandate itself last the whole year, or is unbroken service in the group enough?
      pl: Czy przez cały rok musi trwać sam mandat członka Zarządu, czy wystarcza nieprzerwana praca w Grupie?
    choices: [service-in-group, mandate-itself]
  laterCategoryChange:
    point: 17
    clause: "4.4"
    question:
      en: Does a change of category after the year change the loyalty rules for that year?
      pl: Czy zmiana kategorii po zakończeniu roku zmienia Kryterium Lojalnościowe stosowane za ten rok?
    choices: [new-category, category-in-year]
  earlierProceedings:
    point: 15
    clause: "4.4"
    question:
      en: Does a charge or suit brought before the period was over suspend the right too?
      pl: Czy zarzut lub pozew sprzed końca okresu także zawiesza prawo?
    choices: [also-suspend, do-not-suspend]
  oddWarrants:
    point: 21
    clause: "7.8"
    question:
      en: In the second allocation, do the odd warrants go one each to the largest acquirers, or all to the largest?
      pl: Czy w drugim przydziale reszta z zaokrągleń przypada po jednym warrancie kolejnym największym nabywcom, czy w całości największemu?
    choices: [one-each, all-to-largest]
  lastExerciseDate:
    point: 28
    clause: "9.6"
    question:
      en: Is a late acquisition after a suspension measured from the close of the last window, or from its opening?
      pl: Czy późne nabycie po zawieszeniu ocenia się od końca ostatniego terminu wykonania, czy od jego początku?
    choices: [window-closes, window-opens]
  quarterEndOnRestDay:
    point: 31
    clause: "9.6"
    question:
      en: When a quarter ends on a day of rest, may the right still be exercised on the next working day?
      pl: Czy gdy kwartał kończy się w dniu wolnym, prawo można wykonać jeszcze w najbliższym dniu roboczym?
    choices: [next-working-day, that-day-only]
