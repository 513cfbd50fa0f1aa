names:
  # Facts of an allocation
  namedListOn: {en: Named list drawn up on, pl: Data listy imiennej, as: day}
  deliveredOn: {en: Warrants delivered on, pl: Data wydania warrantów, as: day}
  audited: {en: Statements audited, pl: Sprawozdanie zbadane, as: flag}
  authorisationExpiresOn: {en: Authorised capital expires on, pl: Data wygaśnięcia kapitału docelowego, as: day}
  actualEbitda: {en: Actual EBITDA, pl: EBITDA wykonana, as: money}
  operatingResult: {en: Operating result, pl: Wynik operacyjny, as: money}
  depreciation: {en: Depreciation and amortisation, pl: Amortyzacja, as: money}
  acquiredEbitda: {en: EBITDA of companies acquired that year, pl: EBITDA spółek przejętych w tym roku, as: money}
  otherCompaniesEbitda: {en: EBITDA of companies outside the programme, pl: EBITDA spółek spoza programu, as: money}
  actualAdjustments: {en: Adjustments to the result, pl: Korekty wykonania, as: money}
  plannedEbitda: {en: Planned EBITDA, pl: EBITDA planowana, as: money}
  plannedAdjustments: {en: Adjustments to the plan, pl: Korekty planu, as: money}
  planApprovedOn: {en: Plan approved on, pl: Data zatwierdzenia planu, as: day}
  correctedPlanEbitda: {en: Plan corrected after a change in the group, pl: Plan skorygowany po zmianie w grupie, as: money}
  resolvedTargetEbitda: {en: Target resolved for want of a plan, pl: Cel uchwalony wobec braku planu, as: money}
  statedAchievement: {en: Achievement as resolved, pl: Stopień realizacji według uchwały, as: percent}
  catchUp: {en: Catch-up resolved, pl: Uchwalona dodatkowa emisja, as: count, noun: unit}
  issued: {en: Warrants actually issued, pl: Warranty faktycznie wyemitowane, as: count, noun: unit}
  addedOn: {en: Added to the list on, pl: Data dopisania do listy, as: day}
  reallocated: {en: Added by resolution, pl: Dodane uchwałą, as: count, noun: unit}
  reallocatedOn: {en: Added by resolution on, pl: Data uchwały o zwiększeniu przydziału, as: day}

  # The register
  released: {en: Released for the other years, pl: Pule za pozostałe lata, as: text}
  presidentUnits: {en: Warrants of the President's series, pl: Warranty serii prezesa, as: count, noun: unit}
  releasedBetween: {en: Released for the years in between, pl: Pule za lata pośrednie, as: count, noun: unit}
  caughtUpLater: {en: Caught up in later years, pl: Dodatkowe emisje za lata późniejsze, as: count, noun: unit}
  taken: {en: Caught up later out of this year, pl: Wyemitowane później z puli tego roku, as: count, noun: unit}
  diedOn: {en: Died according to another allocation, pl: Data śmierci według innego przydziału, as: day}
  heldInOtherYears: {en: Held at death for other years, pl: Posiadane w chwili śmierci za inne lata, as: count, noun: unit}

  # The pool
  series: {en: Series, pl: Seria, as: text}
  presidentSeries: {en: President's series, pl: Seria prezesa, as: text}
  reportedEbitda: {en: EBITDA before adjustments, pl: EBITDA przed korektami, as: money}
  achievedEbitda: {en: Adjusted EBITDA, pl: EBITDA skorygowana, as: money}
  targetEbitda: {en: Target EBITDA, pl: EBITDA docelowa, as: money}
  yearBefore: {en: The year before, pl: Rok poprzedni, as: year}
  previousEbitda: {en: The year before's EBITDA, pl: EBITDA poprzedniego roku, as: money}
  targetResolved: {en: A target was resolved, pl: Uchwalono cel, as: flag}
  proposedTarget: {en: Proposed target, pl: Proponowany cel, as: money}
  achievement: {en: Achievement, pl: Stopień realizacji, as: percent}
  lowerThreshold: {en: Lower threshold, pl: Dolny próg, as: percent}
  upperThreshold: {en: Upper threshold, pl: Górny próg, as: percent}
  minimumPool: {en: Minimum pool, pl: Pula minimalna, as: count, noun: unit}
  perPoint: {en: Warrants per percentage point, pl: Warranty za punkt procentowy, as: count, noun: unit}
  maximumPool: {en: Maximum pool, pl: Pula maksymalna, as: count, noun: unit}
  formulaPool: {en: Pool by the formula, pl: Pula według wzoru, as: count, noun: unit}
  statedPool: {en: Pool on the resolved achievement, pl: Pula według stopnia z uchwały, as: count, noun: unit}
  catchUpThreshold: {en: Threshold of the catch-up, pl: Próg dodatkowej emisji, as: percent}
  catchUpLimit: {en: Limit of the catch-up, pl: Limit dodatkowej emisji, as: count, noun: unit}
  catchUpOpen: {en: Catch-up possible, pl: Dodatkowa emisja możliwa, as: flag}
  shortfall: {en: Missed in earlier years, pl: Niewyemitowane w poprzednich latach, as: count, noun: unit}
  caughtUp: {en: Already caught up, pl: Już wyemitowane dodatkowo, as: count, noun: unit}
  programmeTotal: {en: Warrants so far, pl: Warranty dotychczas, as: count, noun: unit}
  programmeLimit: {en: Most warrants in the programme, pl: Największa liczba warrantów w programie, as: count, noun: unit}
  programmePrice: {en: Price of a share, pl: Cena akcji, as: money}
  sharesPerWarrant: {en: Shares for a warrant, pl: Akcje za jeden warrant, as: count, noun: share}

  # The President
  profitDivisor: {en: Divisor of the profit, pl: Dzielnik zysku, as: money}
  presidentRate: {en: Multiplier, pl: Mnożnik, as: number}
  presidentLimit: {en: President's limit, pl: Limit dla prezesa, as: count, noun: unit}
  presidentPrice: {en: President's price, pl: Cena dla prezesa, as: money}
  byFormula: {en: Number by the formula, pl: Liczba według wzoru, as: count, noun: unit}
  left: {en: Left of the limit, pl: Pozostało z limitu, as: count, noun: unit}

  # Leavers and the split
  timing: {en: When, pl: Kiedy, as: choice}
  decisiveOn: {en: Day that decides, pl: Dzień rozstrzygający, as: day}
  listDay: {en: Day of the named list or else of the decision, pl: Dzień listy imiennej albo dzień decyzji, as: day}
  lostByTheList: {en: Lost by the day of the list, pl: Prawo utracone do dnia listy, as: flag}
  leftOut: {en: Left out of the split, pl: Poza podziałem, as: flag}
  minimumPercent: {en: Minimum as a part of the average, pl: Minimum jako część średniej, as: percent}
  lowest: {en: Fewest points that need no raising, pl: Najniższa punktacja bez podwyższenia, as: number}
  raised: {en: People raised to the minimum, pl: Osoby z punktacją podwyższoną do minimum, as: count, noun: person}
  capPercent: {en: Cap as a part of the pool, pl: Limit jako część puli, as: percent}
  toShare: {en: Left for the others, pl: Dla pozostałych, as: number}
  allShares: {en: All the others' shares, pl: Suma udziałów pozostałych, as: number}
  round: {en: Number at the cap, pl: Liczba osób objętych limitem, as: count}

  # Subscription
  issuedOn: {en: President's warrants issued on, pl: Data emisji warrantów prezesa, as: day}
  holderDiedOn: {en: Holder died on, pl: Data śmierci posiadacza, as: day}
  representativeNamed: {en: Heirs have named a representative, pl: Spadkobiercy wskazali przedstawiciela, as: flag}
  nextCapitalIncreaseOn: {en: Next capital increase on, pl: Data kolejnego podwyższenia kapitału, as: day}
  offerOpensOn: {en: Company's offer opens on, pl: Początek oferty spółki, as: day}
  offerClosesOn: {en: Company's offer closes on, pl: Koniec oferty spółki, as: day}
  transferred: {en: Warrants bought or received as a gift, pl: Warranty kupione lub darowane, as: flag}
  scheme: {en: Whose series, pl: Czyja seria, as: choice}
  opensAfter: {en: Opens after, pl: Początek po, as: count, noun: month}
  closesAfter: {en: Closes after, pl: Koniec po, as: count, noun: month}
  heirsHave: {en: Heirs have, pl: Spadkobiercy mają czas, as: choice}
  priceToPay: {en: Price to pay, pl: Cena do zapłaty, as: money}
  opensOn: {en: First day of the window, pl: Pierwszy dzień okresu wykonania praw, as: day}
  closesOn: {en: Last day of the window, pl: Ostatni dzień okresu wykonania praw, as: day}

  # Timetable
  eligibleListSubmittedOn: {en: List of the eligible submitted on, pl: Data przedstawienia listy osób uprawnionych, as: day}
  eligibleListApprovedOn: {en: List of the eligible decided on, pl: Data decyzji o liście osób uprawnionych, as: day}
  statementsReceivedOn: {en: Statements received by the Supervisory Board on, pl: Data otrzymania sprawozdania przez Radę Nadzorczą, as: day}
  statementsRefused: {en: General Meeting first refused the statements, pl: Walne Zgromadzenie najpierw odmówiło zatwierdzenia, as: flag}
  achievementResolvedOn: {en: Achievement resolved on, pl: Data uchwały o stopniu realizacji, as: day}
  boardListOn: {en: Named list of board members drawn up on, pl: Data listy imiennej członków zarządu, as: day}
  informedOn: {en: People told their numbers on, pl: Data poinformowania uprawnionych, as: day}
  issueResolvedOn: {en: Issue for staff resolved on, pl: Data uchwał o emisji dla pracowników, as: day}
  presidentIssueResolvedOn: {en: Issue for the President resolved on, pl: Data uchwał o emisji dla prezesa, as: day}
  sharesOfferedOn: {en: Shares offered on, pl: Data zaoferowania akcji, as: day}
  presidentSubscribedOn: {en: President subscribed on, pl: Data objęcia akcji przez prezesa, as: day}
  presidentDiedOn: {en: President died on, pl: Data śmierci prezesa, as: day}
  representativeNamedOn: {en: Heirs named a representative on, pl: Data wskazania przedstawiciela spadkobierców, as: day}
  presidentRepresentativeNamedOn: {en: President's heirs named a representative on, pl: Data wskazania przedstawiciela spadkobierców prezesa, as: day}
  firstCapitalIncreaseOn: {en: First capital increase on, pl: Data pierwszego podwyższenia kapitału, as: day}
  lastCapitalIncreaseOn: {en: Last capital increase on, pl: Data ostatniego podwyższenia kapitału, as: day}

choices:
  each-year: {en: for each year, pl: dla każdego roku}
  whole-programme: {en: for the whole programme, pl: dla całego programu}
  stays-unissued: {en: they stay unissued, pl: nie są emitowane}
  shared-among-others: {en: the others share them, pl: przypadają pozostałym}
  left-out: {en: they are left out, pl: pomija się je}
  still-counted: {en: they still count, pl: nadal się liczą}
  keeps-pro-rata: {en: full months are kept, pl: zostają pełne miesiące}
  loses-the-year: {en: the year is lost, pl: rok przepada}
  day-of-notice: {en: the day of notice, pl: dzień złożenia wypowiedzenia}
  last-day-served: {en: the last day served, pl: ostatni dzień zatrudnienia}
  shares-the-pool: {en: shares the pool by points, pl: uczestniczy w podziale puli według punktów}
  only-unallocated: {en: gets only what the others were not allocated, pl: otrzymuje tylko warranty nieprzydzielone pozostałym}
  as-removal: {en: as any other removal, pl: jak każde inne odwołanie}
  as-dismissal: {en: as a dismissal without notice, pl: jak rozwiązanie umowy bez wypowiedzenia}

  during-year: {en: before the year's end, pl: przed końcem roku}
  before-delivery: {en: before delivery, pl: przed wydaniem}
  not-before-delivery: {en: not before delivery, pl: w dniu wydania lub później}
  more-months: {en: some months more, pl: o kilka miesięcy dłużej}
  next-increase: {en: until the next capital increase, pl: do kolejnego podwyższenia kapitału}
  heirs: {en: the heirs, pl: spadkobiercy}

  no-approved-plan: {en: no approved plan, pl: brak zatwierdzonego planu}
  target-below-last-year: {en: target below last year's result, pl: cel poniżej wyniku poprzedniego roku}
  programme-exceeded: {en: programme exceeded, pl: przekroczenie programu}
  price-not-allowed: {en: no separate price allowed, pl: odrębna cena niedopuszczalna}
  president-died: {en: President died before delivery, pl: śmierć prezesa przed wydaniem}
  president-transfer: {en: President's warrants transferred, pl: zbycie warrantów prezesa}

  plan-approval: {en: Approve the year's plan, pl: Zatwierdzenie planu na rok}
  eligible-list: {en: Decide on the list of the eligible, pl: Decyzja o liście osób uprawnionych}
  achievement-resolution: {en: Resolve on the achievement, pl: Uchwała o stopniu realizacji}
  board-list: {en: Draw up the named list of board members, pl: Lista imienna członków zarządu}
  staff-list: {en: Draw up the named list of staff, pl: Lista imienna pracowników}
  notice-of-numbers: {en: Tell people their numbers, pl: Poinformowanie o liczbie warrantów}
  delivery: {en: Deliver the warrants, pl: Wydanie warrantów}
  president-resolutions: {en: Resolve the President's issue, pl: Uchwały o emisji dla prezesa}
  last-increase: {en: Make the last capital increase, pl: Ostatnie podwyższenie kapitału}
  share-offer: {en: Offer the shares, pl: Zaoferowanie akcji}
  exercise: {en: Exercise the warrants, pl: Wykonanie praw z warrantów}
  president-exercise: {en: Exercise the President's warrants, pl: Wykonanie praw z warrantów prezesa}
  heirs-representative: {en: Name the heirs' representative, pl: Wskazanie przedstawiciela spadkobierców}
  president-heirs-representative: {en: Name the representative of the President's heirs, pl: Wskazanie przedstawiciela spadkobierców prezesa}

nouns: {}

tables:
  years: {en: Years of the programme, pl: Lata programu}
  series: {en: Series of each year, pl: Serie poszczególnych lat}
  series-year: {en: Year of each series, pl: Rok każdej serii}
  programme-terms: {en: Size and price of the programme, pl: Wielkość programu i cena akcji}
  programme-size: {en: Test of the programme's size, pl: Sprawdzenie wielkości programu}
  adjusted-ebitda: {en: Adjusted EBITDA, pl: EBITDA skorygowana}
  no-plan: {en: Target when there is no plan, pl: Cel wobec braku planu}
  pool-terms: {en: Thresholds and pools of each year, pl: Progi i pule poszczególnych lat}
  pool-size: {en: Size of the pool, pl: Wielkość puli}
  catch-up-terms: {en: Threshold and limit of the catch-up, pl: Próg i limit dodatkowej emisji}
  catch-up-ceiling: {en: Ceiling of the catch-up, pl: Górna granica dodatkowej emisji}
  minimum-points: {en: Minimum of points, pl: Minimum punktów}
  board-cap-terms: {en: Board member's cap as a percentage, pl: Limit procentowy dla członka zarządu}
  board-cap-size: {en: Board member's cap in warrants, pl: Limit warrantów dla członka zarządu}
  joiners: {en: People hired during the year, pl: Osoby zatrudnione w trakcie roku}
  decisive-day: {en: Which day of an exit decides, pl: Rozstrzygający dzień odejścia}
  ways-of-leaving: {en: Effect of each way of leaving, pl: Skutki poszczególnych sposobów odejścia}
  months-worked: {en: Months that count, pl: Zaliczone miesiące}
  month-share: {en: Share for each month worked, pl: Udział za każdy przepracowany miesiąc}
  place-in-split: {en: Leavers in the split, pl: Odchodzący w podziale puli}
  president-terms: {en: President's terms, pl: Warunki dla prezesa}
  president-formula: {en: President's formula, pl: Wzór dla prezesa}
  president-limit: {en: President's limit, pl: Limit dla prezesa}
  window-terms: {en: Window of each series, pl: Okres wykonania praw z każdej serii}
  window-opening: {en: First day of a window, pl: Pierwszy dzień okresu}
  day-of-subscription: {en: Day of subscription, pl: Dzień objęcia akcji}
  death-of-holder: {en: Death of a holder, pl: Śmierć posiadacza}
  heirs: {en: Time that heirs have, pl: Czas dla spadkobierców}
  representative: {en: Heirs' representative, pl: Przedstawiciel spadkobierców}
  transfer: {en: Transferred warrants, pl: Zbyte warranty}
  leaver-price: {en: Separate price for a leaver, pl: Odrębna cena dla odchodzącego}
  window-deadlines: {en: Deadlines at the end of a window, pl: Terminy z końcem okresu wykonania}
  heirs-deadlines: {en: Deadlines of heirs, pl: Terminy dla spadkobierców}
