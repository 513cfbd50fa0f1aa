title: {en: Artifex Mundi incentive programme 2021–2024, pl: Program motywacyjny Artifex Mundi na lata 2021–2024}
company: Artifex Mundi S.A.

texts:
  - {id: "2021", from: "2021-04-21", clause: "6.7", periods: ["2021-2022", "2023-2024"]}

kinds:
  allocation:
    rules:
      [common/periods, common/allocation, stage, roster, pool, resolutions, entitlement, absence, common/standing, numbers,
       common/split, common/forfeits, common/totals, common/movements, stage-life, common/award-history, moves]
  subscription:
    rules:
      [common/periods, common/obstacles, common/subscription-result, holding, option, subscription, dividend,
       common/movements, exercise]
  disposal:
    rules: [common/periods, lock-up, lots]
  timetable:
    rules: [common/periods, known-days, common/timetable, common/deadline-status, late-steps]

cites: {period: "1.4", split: "4.6", totals: "4.6"}

readings:
  surplusCredited:
    point: 1
    clause: 4.4.4
    question:
      en: If stage 1 ended below its minimum, must the stage 2 surplus first make up that shortfall?
      pl: Czy nadwyżka z drugiego etapu musi najpierw pokryć niedobór, gdy pierwszy etap zakończył się poniżej minimum?
    choices: [to-actual-result, from-the-minimum]
  catchUpRounding:
    point: 2
    clause: 4.4.4
    question:
      en: Is the catch-up rounded down by itself, or is it the difference of two rounded pools?
      pl: Czy dodatkowe akcje zaokrągla się w dół osobno, czy są one różnicą dwóch zaokrąglonych pul?
    choices: [rounded-once, difference-of-pools]
  timeBeforeHiring:
    point: 14
    clause: 4.5.4
    question:
      en: How do the working days before someone was hired count in the test of absence?
      pl: Jak przy ocenie nieobecności liczyć dni robocze sprzed zatrudnienia?
    choices: [not-absence, not-counted, absence]
  lockUpTierBy:
    point: 23
    clause: "5.7"
    question:
      en: Which number of shares sets the tier of the lock-up?
      pl: Która liczba akcji wyznacza próg ograniczenia zbywania?
    choices: [number-offered, number-subscribed, both-stages]
  earlyWaiver:
    point: 29
    clause: "5.3"
    question:
      en: Does a waiver given before anyone is entitled keep its shares from the others?
      pl: Czy rezygnacja złożona, zanim ktokolwiek stał się Osobą Uprawnioną, wyłącza jej akcje z podziału?
    choices: [strands-shares, leaves-the-split]
