title: {en: Aplisens incentive programme 2011–2013, pl: Program motywacyjny Aplisens na lata 2011–2013}
company: Aplisens S.A.

# The 2014 text has no transitional rule. It amends only series F, and 2013 was the only year still open.
texts:
  - {id: "2010", from: "2010-11-25", clause: "1", periods: ["2011", "2012", "2013"]}
  - {id: "2014", from: "2014-03-26", clause: amendment-2014, periods: ["2013"]}

kinds:
  allocation:
    rules:
      [common/periods, common/allocation, year, terms, ebitda, pool, released, catch-up, president, leavers, common/standing,
       newcomers, minimum, common/split, board-cap, common/forfeits, common/pro-rata, common/cap, reallocation, common/totals,
       common/movements, issue-day, series-life, common/award-history, deaths, moves]
  subscription:
    rules:
      [common/periods, common/obstacles, common/subscription-result, terms, issue-day, holding, window, subscription,
       common/movements, exercise]
    periodFrom:
      fact: series
      periods: {D: "2011", E: "2012", F: "2013", DD: "2011", EE: "2012", FF: "2013"}
  timetable:
    rules: [common/periods, issue-day, common/timetable, exercise-deadlines, common/deadline-status]

cites: {period: "1", split: "10", pro-rata: "11", cap: "10", totals: "10"}

readings:
  catchUpLimitPer:
    point: 3
    clause: 10.d
    question:
      en: Does the catch-up limit hold for each year, or for the whole programme?
      pl: Czy limit dodatkowej emisji dotyczy każdego roku, czy całego programu?
    choices: [each-year, whole-programme]
  excessOverCap:
    point: 12
    clause: "10"
    question:
      en: What becomes of the warrants above a board member's cap?
      pl: Co dzieje się z warrantami ponad limit członka zarządu?
    choices: [stays-unissued, shared-among-others]
  leaversInSplit:
    point: 14
    clause: "10"
    question:
      en: Do the points of those who lost the right before the named list count in the split?
      pl: Czy w podziale liczą się punkty osób, które utraciły prawo przed sporządzeniem listy imiennej?
    choices: [left-out, still-counted]
  companyEndsContract:
    point: 15
    clause: "11"
    question:
      en: When the company ends a contract during the year, which prevails, point 11 or point 13?
      pl: Gdy spółka rozwiązuje umowę w trakcie roku, pierwszeństwo ma punkt 11 czy punkt 13?
    choices: [keeps-pro-rata, loses-the-year]
  ownNoticeCountsOn:
    point: 17
    clause: 11.a
    question:
      en: Must the notice, or the end of the contract, come before delivery for the right to be lost?
      pl: Czy o utracie prawa przed wydaniem warrantów decyduje złożenie wypowiedzenia, czy rozwiązanie umowy?
    choices: [day-of-notice, last-day-served]
  deathBeforeDelivery:
    point: 19
    clause: 11.c
    question:
      en: Is death before delivery a ground of loss, or a case of pro rata?
      pl: Czy śmierć przed wydaniem warrantów powoduje utratę prawa, czy przydział proporcjonalny?
    choices: [loses-the-year, keeps-pro-rata]
  addedDuringYear:
    point: 21
    clause: "13"
    question:
      en: Does someone added to the list during the year share the pool with the others?
      pl: Czy osoba dopisana do listy w trakcie roku uczestniczy w podziale puli z pozostałymi?
    choices: [shares-the-pool, only-unallocated]
  removalForHarm:
    point: 18
    clause: 11.b
    question:
      en: Does removal for acting to the detriment of the company forfeit like a dismissal?
      pl: Czy odwołanie za działanie na szkodę Spółki ma skutki rozwiązania umowy bez wypowiedzenia?
    choices: [as-removal, as-dismissal]
  leavingOverBreach:
    point: 20
    clause: "11"
    question:
      en: Does leaving under article 55 of the Labour Code earn the pro rata?
      pl: Czy rozwiązanie umowy na podstawie art. 55 k.p. daje prawo do przydziału proporcjonalnego?
    choices: [keeps-pro-rata, loses-the-year]
