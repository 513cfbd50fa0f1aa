names:
  # Facts of an allocation
  averagePrice: {en: "Mean price, July to December", pl: Średni kurs od lipca do grudnia, as: money, aliases: [average price, C1A, średni kurs, średnia cena]}
  priceBasis: {en: Daily prices averaged, pl: Rodzaj uśrednionych cen, as: choice, aliases: [podstawa kursu]}
  dividend: {en: Dividend per share, pl: Dywidenda na akcję, as: money, aliases: [dywidenda]}
  ebitda: {en: Group EBITDA, pl: EBITDA Grupy, as: money}
  depreciation: {en: Depreciation and amortisation, pl: Amortyzacja, as: money}
  impairmentChange: {en: Change in impairment, pl: Zmiana stanu odpisów aktualizujących, as: money}
  debtCosts: {en: Costs of financial debt, pl: Koszty długu finansowego, as: money}
  programmeCost: {en: Cost of valuing the programme, pl: Koszty wyceny programu, as: money}
  incomeTax: {en: Income tax, pl: Podatek dochodowy, as: money}
  programmePercent: {en: Percentage of the programme, pl: Udział w puli podstawowej, as: percent, aliases: [programme percent, programme share, udział w programie, procent programu, udział procentowy, procent puli podstawowej]}
  programmeWarrants: {en: Warrants for the whole programme, pl: Warranty na cały program, as: count, noun: unit, aliases: [programme warrants, warrants, liczba warrantów, warranty, maksymalny przydział, maksymalna liczba warrantów]}
  marketPercent: {en: Percentage of the market pool, pl: Udział w puli rynkowej, as: percent, aliases: [market percent, market share, pula rynkowa, procent puli rynkowej, udział rynkowy]}
  nonMarketPercent: {en: Percentage of the non-market pool, pl: Udział w puli nierynkowej, as: percent, aliases: [non-market percent, non-market share, pula nierynkowa, procent puli nierynkowej, udział nierynkowy]}
  sickOrUnpaidDays: {en: Days of sick or unpaid leave, pl: Dni zwolnień i urlopu bezpłatnego, as: count, noun: day, aliases: [sick days, days absent, dni nieobecności, nieobecność, nieobecności, dni zwolnienia, L4, dni L4, zwolnienia i urlop bezpłatny]}
  marketAcceptedOn: {en: Market offer accepted on, pl: Data przyjęcia oferty rynkowej, as: day, aliases: [przyjęcie oferty rynkowej]}
  nonMarketAcceptedOn: {en: Non-market offer accepted on, pl: Data przyjęcia oferty nierynkowej, as: day, aliases: [przyjęcie oferty nierynkowej]}
  proceedingsOn: {en: Charged or sued on, pl: Data zarzutu lub pozwu, as: day, aliases: [data wszczęcia postępowania, data zarzutu, data pozwu]}
  proceedingsOutcome: {en: Outcome of the proceedings, pl: Wynik postępowania, as: choice, aliases: [orzeczenie]}
  proceedingsEndedOn: {en: Ruling final on, pl: Data prawomocnego orzeczenia, as: day, aliases: [data zakończenia postępowania, koniec postępowania]}
  roleChangedOn: {en: Category changed on, pl: Data zmiany kategorii, as: day, aliases: [data zmiany funkcji]}
  mandateSince: {en: On the Management Board since, pl: Początek mandatu w Zarządzie, as: day, aliases: [mandate since, mandat od, w zarządzie od, data powołania]}
  namedOn: {en: Named in the resolution of, pl: Data uchwały o osobach uprawnionych, as: day, aliases: [data uchwały, data wskazania]}
  namedBy: {en: Named by, pl: Organ wskazujący, as: choice, aliases: [wskazany przez]}
  agreementSigned: {en: Agreement signed, pl: Umowa uczestnictwa zawarta, as: flag, aliases: [umowa, umowa uczestnictwa]}
  marketReallocated: {en: Market warrants reallocated, pl: Ponowny przydział z puli rynkowej, as: count, noun: unit}
  nonMarketReallocated: {en: Non-market warrants reallocated, pl: Ponowny przydział z puli nierynkowej, as: count, noun: unit}
  finalRelease: {en: Final release by resolution, pl: Przyznanie końcowe uchwałą, as: text}
  programmeEvent: {en: Event that ends the programme, pl: Zdarzenie kończące program, as: text}
  kind: {en: Kind of event, pl: Rodzaj zdarzenia, as: choice}
  "on": {en: Day of the event, pl: Data zdarzenia, as: day}
  shareSplit: {en: Share split or consolidation, pl: Podział lub scalenie akcji, as: text}
  splitOn: {en: Took effect on, pl: Data podziału lub scalenia, as: day}
  sharesBefore: {en: Old shares, pl: Liczba akcji przed, as: count}
  sharesAfter: {en: New shares, pl: Liczba akcji po, as: count}
  dividendBeforeSplit: {en: Dividend per old share, pl: Dywidenda na akcję sprzed podziału, as: money}

  # The pools
  pool: {en: Pool, pl: Pula, as: choice}
  lastPeriod: {en: Last period, pl: Ostatni okres, as: flag}
  eventKind: {en: Event, pl: Zdarzenie, as: choice}
  eventOn: {en: Day of the event, pl: Dzień zdarzenia, as: day}
  endedOn: {en: Programme ended on, pl: Dzień wygaśnięcia programu, as: day}
  basicPool: {en: Basic pool, pl: Pula podstawowa, as: count, noun: unit}
  subPool: {en: Sub-pool over the whole programme, pl: Wielkość puli w całym programie, as: count, noun: unit}
  categoryPool: {en: Both pools of the category, pl: Obie pule kategorii, as: count, noun: unit}
  criterion: {en: Criterion, pl: Kryterium, as: choice}
  tranche: {en: Yearly tranche, pl: Roczna transza, as: count, noun: unit}
  newSubPool: {en: Sub-pool after the split, pl: Pula po podziale akcji, as: count, noun: unit}
  newTranche: {en: Tranche after the split, pl: Transza po podziale akcji, as: count, noun: unit}
  serialNumbers: {en: Serial numbers, pl: Numery warrantów, as: text}
  poolBeginsAt: {en: First number of the sub-pool, pl: Pierwszy numer w puli, as: count}
  firstSerial: {en: First number, pl: Pierwszy numer, as: count}
  lastSerial: {en: Last number, pl: Ostatni numer, as: count}
  pending: {en: Pools still pending, pl: Pule czekające na rozstrzygnięcie, as: text}
  yearBefore: {en: Year before, pl: Rok poprzedni, as: year}
  subject: {en: Year tested, pl: Badany rok, as: text}
  meanPrice: {en: Mean price used, pl: Przyjęty średni kurs, as: money}
  basePrice: {en: Mean price of the year before, pl: Średni kurs w roku poprzednim, as: money}
  startValue: {en: Value of the holding at the start, pl: Wartość pakietu na początku, as: money}
  endValue: {en: Value of the holding at the end, pl: Wartość pakietu na końcu, as: money}
  tsr: {en: Total shareholder return (TSR), pl: Stopa zwrotu dla akcjonariuszy (TSR), as: percent}
  tsrTarget: {en: TSR target, pl: Próg TSR, as: percent}
  priceTarget: {en: Price target, pl: Próg kursu, as: money}
  cumulativeEbitda: {en: Cumulative EBITDA, pl: EBITDA narastająco, as: money}
  ebitdaTarget: {en: EBITDA target, pl: Próg EBITDA, as: money}
  cumulativeTarget: {en: Cumulative target, pl: Próg EBITDA narastająco, as: money}
  testsMet: {en: Tests met, pl: Spełnione kryteria, as: choice}
  carried: {en: Tranches carried in, pl: Transze przeniesione z lat poprzednich, as: count, noun: tranche}
  ownTranches: {en: Own tranche earned, pl: Uruchomiona transza roku, as: count, noun: tranche}
  releasedCarried: {en: Carried tranches released, pl: Uruchomione transze przeniesione, as: count, noun: tranche}
  carriedOn: {en: Tranches carried on, pl: Transze przenoszone dalej, as: count, noun: tranche}
  releasedBefore: {en: Tranches released earlier, pl: Transze uruchomione wcześniej, as: count, noun: tranche}
  earnedNow: {en: Earned on the criteria, pl: Uruchomione według kryteriów, as: count, noun: unit}
  earnedBefore: {en: Released in earlier years, pl: Uruchomione w latach poprzednich, as: count, noun: unit}
  unearned: {en: Unearned, pl: Nieuruchomione, as: count, noun: unit}
  drawn: {en: Drawn from the sub-pool, pl: Wykorzystane z puli, as: count, noun: unit}
  own: {en: From the year's tranche, pl: Z transzy roku, as: count, noun: unit}
  carriedUnits: {en: From carried tranches, pl: Z transz przeniesionych, as: count, noun: unit}
  resolved: {en: Released by resolution, pl: Przyznane uchwałą, as: count, noun: unit}
  fromThisGround: {en: Warrants on this ground, pl: Warranty z tego tytułu, as: count, noun: unit}
  measured: {en: Mean price or cumulative EBITDA, pl: Średni kurs albo EBITDA narastająco, as: money}
  target: {en: Target of the last period, pl: Próg ostatniego okresu, as: money}
  gatePercent: {en: Part of the target needed, pl: Wymagana część progu, as: percent}
  gate: {en: Level needed for a final release, pl: Poziom wymagany do przyznania końcowego, as: money}

  # The people
  mostPeople: {en: Most people, pl: Limit osób, as: count, noun: person}
  currentRole: {en: Present category, pl: Obecna kategoria, as: choice}
  changedOn: {en: Day of the change, pl: Dzień zmiany, as: day}
  changedAfterYear: {en: Changed after the year, pl: Zmiana po zakończeniu roku, as: flag}
  joinedOn: {en: Day of joining, pl: Dzień rozpoczęcia, as: day}
  notBefore: {en: First day for accepting, pl: Pierwszy dzień na przyjęcie oferty, as: day}
  acceptedOn: {en: Offer accepted on, pl: Data przyjęcia oferty, as: day}
  alreadyAcquired: {en: Already acquired, pl: Już nabyte, as: flag}
  daysInYear: {en: Days in the year, pl: Liczba dni w roku, as: count, noun: day}
  absenceLimit: {en: Limit of absence, pl: Limit nieobecności, as: percent}
  absentPercent: {en: Part of the year absent, pl: Część roku na zwolnieniu lub urlopie, as: percent}
  absentDays: {en: Days absent, pl: Dni nieobecności w roku, as: count, noun: day}
  decisiveOn: {en: Day that decides, pl: Dzień rozstrzygający, as: day}
  leftOn: {en: Day of leaving or of notice, pl: Dzień odejścia lub wypowiedzenia, as: day}
  timing: {en: When, pl: Kiedy, as: choice}
  daysServed: {en: Days served, pl: Dni trwania mandatu, as: count, noun: day}
  begun: {en: Proceedings begun, pl: Wszczęcie postępowania, as: choice}
  begunOn: {en: Day they began, pl: Dzień wszczęcia, as: day}
  state: {en: State of the proceedings, pl: Stan postępowania, as: choice}
  namedPercent: {en: Shares named, pl: Suma wskazanych udziałów, as: percent}
  poolPercent: {en: Percentage of the pool, pl: Udział w puli, as: percent}
  reallocated: {en: Reallocated, pl: Przydzielone ponownie, as: count, noun: unit}

  # Acceptance and the second allocation
  receivedOn: {en: Offer received on, pl: Data otrzymania oferty, as: day}
  closedPeriods: {en: Closed periods, pl: Okresy zamknięte, as: text}
  closedFrom: {en: Closed period from, pl: Początek okresu zamkniętego, as: day}
  closedUntil: {en: Closed period until, pl: Koniec okresu zamkniętego, as: day}
  acceptDays: {en: Days to accept, pl: Dni na przyjęcie oferty, as: count, noun: day}
  daysAfterClosed: {en: Days after a closed period, pl: Dni po okresie zamkniętym, as: count, noun: day}
  offered: {en: Warrants offered, pl: Zaoferowane warranty, as: count, noun: unit}
  mostOffered: {en: Most that one offer can hold, pl: Największa możliwa liczba w ofercie, as: count, noun: unit}
  waived: {en: Warrants waived, pl: Warranty objęte zrzeczeniem, as: count, noun: unit}
  alreadyAccepted: {en: Accepted before, pl: Oferta już przyjęta, as: flag}
  afterSuspension: {en: After a suspension, pl: Po zawieszeniu prawa, as: flag}
  groundOfLossOn: {en: Ground of loss arose on, pl: Data przesłanki utraty prawa, as: day}
  tooEarly: {en: Before the first day, pl: Przed pierwszym dniem, as: flag}
  firstDay: {en: Open from, pl: Oferta otwarta od, as: day}
  leftover: {en: Warrants left over, pl: Nienabyte warranty, as: count, noun: unit}
  suspendedUnits: {en: Of which under a suspension, pl: W tym objęte zawieszeniem, as: count, noun: unit}
  acquired: {en: Acquired in the first offers, pl: Nabyte w pierwszych ofertach, as: text}
  standing: {en: Standing now, pl: Obecny stan prawa, as: choice}
  tieOrder: {en: Order that settles a tie, pl: Kolejność rozstrzygająca remis, as: text}
  toShare: {en: Warrants to share, pl: Warranty do podziału, as: count, noun: unit}
  ownAcquired: {en: Acquired by the person, pl: Nabyte przez osobę, as: count, noun: unit}
  totalAcquired: {en: Acquired by all, pl: Nabyte łącznie, as: count, noun: unit}
  odd: {en: Odd warrants, pl: Reszta z zaokrągleń do rozdzielenia, as: count, noun: unit}
  recipients: {en: People who get odd warrants, pl: Liczba osób otrzymujących resztę, as: count, noun: person}
  perPerson: {en: Odd warrants for each, pl: Reszta przypadająca na osobę, as: count, noun: unit}
  clearlyAhead: {en: People clearly ahead, pl: Osoby wyprzedzające pozostałe, as: count, noun: person}
  level: {en: People level, pl: Osoby z równą liczbą, as: count, noun: person}
  places: {en: Places left, pl: Pozostałe miejsca, as: count}
  tiedPeople: {en: People tied, pl: Osoby objęte remisem, as: text}

  # Subscription and disposal
  paid: {en: Paid, pl: Wpłacono, as: money}
  acquiredOn: {en: Warrants acquired on, pl: Data nabycia warrantów, as: day}
  heldOn: {en: Warrants said to be held on, pl: Podany dzień posiadania warrantów, as: day}
  firstHeldOn: {en: First day the warrants can have been held, pl: Najwcześniejszy dzień posiadania warrantów, as: day}
  trusteeAuthorised: {en: Trustee authorised, pl: Powiernik upoważniony, as: flag}
  transferred: {en: Got by sale or gift, pl: Nabyte w drodze sprzedaży lub darowizny, as: flag}
  holderDiedOn: {en: Holder died on, pl: Data śmierci posiadacza, as: day}
  diedOn: {en: Day of death, pl: Dzień śmierci, as: day}
  representativeNamed: {en: Heirs named one person, pl: Spadkobiercy wskazali jedną osobę, as: flag}
  mostShares: {en: Most shares, pl: Limit akcji, as: count, noun: share}
  adoptedOn: {en: General Meeting's resolution of, pl: Data uchwały Walnego Zgromadzenia, as: day}
  finalLimitOn: {en: Final limit, pl: Termin ostateczny, as: day}
  lateDays: {en: Days before the last date, pl: Dni przed ostatnią datą, as: count, noun: day}
  lastDate: {en: Last date for exercise, pl: Ostatnia data wykonania prawa, as: day}
  lateAfter: {en: Late if acquired after, pl: Nabycie jest późne po dniu, as: day}
  extended: {en: Extension applies, pl: Przysługuje przedłużenie, as: flag}
  extensionYears: {en: Length of the extension, pl: Długość przedłużenia, as: count, noun: year}
  extensionEndsOn: {en: Extension ends on, pl: Koniec przedłużenia, as: day}
  quarterEnd: {en: Quarter end, pl: Koniec kwartału, as: day}
  lastQuarterEnd: {en: Last quarter end, pl: Ostatni koniec kwartału, as: day}
  warrantsTo: {en: Warrants would pass to, pl: Nabywca warrantów, as: choice}
  warrantsMayPass: {en: Warrants may pass, pl: Przejście warrantów dozwolone, as: flag}
  lifted: {en: Lock-up lifted, pl: Zakaz zniesiony, as: flag}
  lockedUntil: {en: Last day of the lock-up, pl: Ostatni dzień zakazu zbycia, as: day}
  freeOn: {en: First day of free sale, pl: Pierwszy dzień bez zakazu, as: day}

  # The register
  answers: {en: Offers answered or lapsed, pl: Oferty z odpowiedzią lub wygasłe, as: text}
  afterCut: {en: Offer already cut, pl: Oferta już zmniejszona, as: flag}
  answeredOn: {en: Answered or lapsed on, pl: Data odpowiedzi lub wygaśnięcia, as: day}
  reallocations: {en: Reallocations entered before, pl: Wpisane wcześniej ponowne przydziały, as: text}
  enteredOn: {en: Counts from, pl: Liczy się od, as: day}
  rulingEnteredOn: {en: Ruling entered on, pl: Data wpisania orzeczenia, as: day}
  releases: {en: Released in other periods, pl: Uruchomione w innych okresach, as: text}
  tranches: {en: Tranches released, pl: Uruchomione transze, as: count, noun: tranche}
  takenNumbers: {en: Serial numbers given out, pl: Nadane numery warrantów, as: text}
  ofThisPeriod: {en: Of this period, pl: Za ten okres, as: flag}
  otherLots: {en: Warrants of other periods, pl: Warranty za inne okresy, as: text}
  toldElsewhere: {en: Events that another period has otherwise, pl: Zdarzenia ujęte inaczej w innym okresie, as: text}
  missingHere: {en: Missing from this allocation, pl: Brak w tym przydziale, as: flag}
  awardedBeforeSplit: {en: Entered before the share split, pl: Wpisany przed podziałem akcji, as: flag}
  resolvedBeforeSplit: {en: Resolutions count in old warrants, pl: Uchwały w dotychczasowych warrantach, as: flag}
  offerClosed: {en: Why the offer is not open, pl: Powód braku otwartej oferty, as: choice}
  secondOffer: {en: Offer of the second allocation, pl: Oferta z drugiego przydziału, as: flag}
  otherOffers: {en: Other accepted offers of the pool, pl: Inne przyjęte oferty z tej puli, as: text}
  exercisableUntil: {en: Can be exercised until, pl: Wykonanie prawa możliwe do, as: day}
  unanswered: {en: First offers not answered, pl: Pierwsze oferty bez odpowiedzi, as: text}
  firstRoundMissing: {en: Pool not yet allocated, pl: Brak przydziału z puli, as: flag}
  warrantsHeld: {en: Warrants held, pl: Posiadane warranty, as: count, noun: unit}
  lots: {en: "Warrants held, by offer", pl: Posiadane warranty według ofert, as: text}
  nothingSubscribed: {en: No shares subscribed for, pl: Nie objęto żadnych akcji, as: flag}
  subscriptions: {en: Subscriptions, pl: Objęcia akcji, as: text}
  countedOn: {en: Counted in the warrants of, pl: Liczone w warrantach z dnia, as: day}
  oldUnits: {en: Before the share split, pl: Przed podziałem akcji, as: count, noun: unit}
  suspendedOn: {en: Suspended from, pl: Zawieszone od, as: day}
  freedOn: {en: Suspension ended on, pl: Data ustania zawieszenia, as: day}
  forfeitedOn: {en: Forfeited on, pl: Data przepadku, as: day}
  wanted: {en: Warrants to exercise, pl: Warranty do wykonania, as: count, noun: unit}
  place: {en: Place in the list, pl: Miejsce na liście, as: count}

  # Days of the timetable
  capitalRegisteredOn: {en: Capital increase registered on, pl: Data wpisu warunkowego podwyższenia kapitału, as: day}
  agreementsSignedOn: {en: Agreements signed on, pl: Data zawarcia umów uczestnictwa, as: day}
  periodEndsOn: {en: Last day of the period, pl: Ostatni dzień okresu, as: day}
  marketCalculatedOn: {en: TSR and price calculated on, pl: Data obliczenia TSR i kursu, as: day}
  statementsPublishedOn: {en: Audited statements published on, pl: Data publikacji zbadanego sprawozdania, as: day}
  trusteeInformedOn: {en: Trustee told of EBITDA on, pl: Data poinformowania powiernika o EBITDA, as: day}
  lastOfferExpiredOn: {en: Last first offer expired on, pl: Data upływu ostatniej z pierwszych ofert, as: day}
  secondCalculatedOn: {en: Second allocation calculated on, pl: Data obliczenia drugiego przydziału, as: day}
  opinionReceivedOn: {en: Opinion on a final release received on, pl: Data otrzymania opinii o przyznaniu końcowym, as: day}
  opinionAnsweredOn: {en: Opinion answered on, pl: Data stanowiska Rady Nadzorczej, as: day}
  rulingNotifiedOn: {en: Trustee notified of the ruling on, pl: Data zawiadomienia powiernika o orzeczeniu, as: day}
  rulingActedOn: {en: Suspended warrants offered or presented on, pl: Data zaoferowania lub przedstawienia do umorzenia, as: day}
  soldOn: {en: First sale on, pl: Data pierwszego zbycia akcji, as: day}
  warrantsLeft: {en: Warrants left after that subscription, pl: Warranty pozostałe po objęciu akcji, as: count, noun: unit}
  listingAppliedOn: {en: Listing applied for on, pl: Data wniosku o wprowadzenie do obrotu, as: day}
  marketRequestedOn: {en: "Market offers: confirmation requested on", pl: "Oferty z puli rynkowej: data zapytania powiernika", as: day}
  marketConfirmedOn: {en: "Market offers: confirmed on", pl: "Oferty z puli rynkowej: data potwierdzenia", as: day}
  marketOfferedOn: {en: "Market offers: made on", pl: "Oferty z puli rynkowej: data złożenia", as: day}
  marketReceivedOn: {en: Market offer received on, pl: Data otrzymania oferty rynkowej, as: day}
  marketTransferredOn: {en: "Market offer: warrants transferred on", pl: Data przeniesienia warrantów z oferty rynkowej, as: day}
  nonMarketRequestedOn: {en: "Non-market offers: confirmation requested on", pl: "Oferty z puli nierynkowej: data zapytania powiernika", as: day}
  nonMarketConfirmedOn: {en: "Non-market offers: confirmed on", pl: "Oferty z puli nierynkowej: data potwierdzenia", as: day}
  nonMarketOfferedOn: {en: "Non-market offers: made on", pl: "Oferty z puli nierynkowej: data złożenia", as: day}
  nonMarketReceivedOn: {en: Non-market offer received on, pl: Data otrzymania oferty nierynkowej, as: day}
  nonMarketTransferredOn: {en: "Non-market offer: warrants transferred on", pl: Data przeniesienia warrantów z oferty nierynkowej, as: day}
  secondRequestedOn: {en: "Second offers: confirmation requested on", pl: "Oferty z drugiego przydziału: data zapytania powiernika", as: day}
  secondConfirmedOn: {en: "Second offers: confirmed on", pl: "Oferty z drugiego przydziału: data potwierdzenia", as: day}
  secondOfferedOn: {en: "Second offers: made on", pl: "Oferty z drugiego przydziału: data złożenia", as: day}
  releaseRequestedOn: {en: "Offers of the final release: confirmation requested on", pl: "Oferty z przyznania końcowego: data zapytania powiernika", as: day}
  releaseConfirmedOn: {en: "Offers of the final release: confirmed on", pl: "Oferty z przyznania końcowego: data potwierdzenia", as: day}
  releaseOfferedOn: {en: "Offers of the final release: made on", pl: "Oferty z przyznania końcowego: data złożenia", as: day}
  furtherReceivedOn: {en: Further offer received on, pl: Data otrzymania kolejnej oferty, as: day}
  furtherAcceptedOn: {en: Further offer accepted on, pl: Data przyjęcia kolejnej oferty, as: day}
  furtherTransferredOn: {en: "Further offer: warrants transferred on", pl: Data przeniesienia warrantów z kolejnej oferty, as: day}
  stage: {en: Stage, pl: Etap, as: choice}
  confirmDays: {en: Days to confirm, pl: Dni na potwierdzenie, as: count, noun: day}
  offerDays: {en: Days to make the offers, pl: Dni na złożenie ofert, as: count, noun: day}
  transferDays: {en: Days to transfer, pl: Dni na przeniesienie, as: count, noun: day}
  silenceOn: {en: Last day to confirm, pl: Ostatni dzień na potwierdzenie, as: day}
  soldEarly: {en: Sold during the lock-up, pl: Zbyto w czasie zakazu, as: flag}
  applicationsAYear: {en: Applications a year, pl: Liczba wniosków w roku, as: count}
  daysBeforeListing: {en: Days before an application, pl: Dni przed wnioskiem, as: count, noun: day}
  coveredFrom: {en: Covered by any application from, pl: Objęte każdym wnioskiem od, as: day}
  lapsed: {en: Deadlines that no longer bind, pl: "Terminy, które przestały wiązać", as: text}

choices:
  board-member: {en: board member, pl: członek zarządu, aliases: [management board, zarząd, członkini zarządu, prezes, prezes zarządu, wiceprezes, wiceprezes zarządu, president, ceo, A, pula A, board, management board member, wiceprezeska, vice president, prezeska]}
  staff: {en: staff, pl: pracownik, aliases: [employee, key employee, manager, pracowniczka, pracownica, kluczowy pracownik, menedżer, współpracownik, członek zarządu spółki zależnej, B, pula B, kluczowy menedżer, współpracowniczka]}
  former-board-member: {en: staff who left the board during the year, pl: "pracownik, który w trakcie roku odszedł z Zarządu"}
  own-notice: {en: own notice or resignation, pl: własne wypowiedzenie lub rezygnacja, aliases: [own notice, resignation, rezygnacja, wypowiedzenie własne, wypowiedzenie przez pracownika, wypowiedzenie przez uczestnika, notice by the employee, wypowiedzenie pracownika,
    za wypowiedzeniem przez pracownika, wypowiedzenie umowy przez pracownika],
    maybe: [wypowiedzenie, za wypowiedzeniem, notice, art. 30 § 1 pkt 2, emerytura, przejście na emeryturę, renta, retirement]}
  market-a: {en: Market A, pl: Rynkowa A}
  non-market-a: {en: Non-market A, pl: Nierynkowa A}
  market-b: {en: Market B, pl: Rynkowa B}
  non-market-b: {en: Non-market B, pl: Nierynkowa B}
  market: {en: market, pl: rynkowe}
  non-market: {en: non-market, pl: nierynkowe}
  volume-weighted: {en: volume-weighted prices, pl: ceny ważone wolumenem, aliases: [vwap]}
  close: {en: closing prices, pl: kursy zamknięcia}
  both: {en: both, pl: oba}
  basic: {en: only the basic one, pl: tylko podstawowe}
  supplementary: {en: only the supplementary one, pl: tylko uzupełniające}
  neither: {en: neither, pl: żadne}
  tender-offer: {en: tender offer, pl: ogłoszenie wezwania, aliases: [wezwanie]}
  delisting: {en: decision to delist, pl: decyzja o wycofaniu akcji z obrotu}
  exclusion: {en: exclusion from trading, pl: wykluczenie akcji z obrotu}
  rematerialisation: {en: reversal of dematerialisation, pl: zniesienie dematerializacji akcji}
  liquidation: {en: liquidation, pl: likwidacja spółki}
  before-year: {en: before the year began, pl: przed początkiem roku}
  during-year: {en: during the year, pl: w trakcie roku}
  notice-in-year: {en: under own notice at the year's end, pl: w okresie własnego wypowiedzenia na koniec roku}
  before-acceptance: {en: before the acceptance, pl: przed przyjęciem oferty}
  not-before-acceptance: {en: not before the acceptance, pl: nie wcześniej niż przyjęcie oferty}
  still-to-come: {en: still to come, pl: w przyszłości}
  after-year: {en: after the year, pl: po zakończeniu roku}
  by-year-end: {en: by the year's end, pl: do końca roku}
  over-by-year-end: {en: and over by the year's end, pl: i jego zakończenie do końca roku}
  pending: {en: pending, pl: w toku}
  cleared: {en: in the person's favour, pl: korzystne, aliases: [cleared, acquitted, uniewinnienie, umorzenie postępowania, oddalenie powództwa, korzystny]}
  adverse: {en: adverse, pl: niekorzystne, aliases: [convicted, skazanie, uwzględnienie powództwa, niekorzystny]}

  # Readings
  supplementary-test: {en: the supplementary test alone, pl: tylko kryterium uzupełniające}
  either-test: {en: either test, pl: każde z dwóch kryteriów}
  calendar-days: {en: calendar days, pl: dni kalendarzowe}
  full-months: {en: full months, pl: pełne miesiące}
  also-suspend: {en: they suspend the right too, pl: także zawieszają prawo}
  do-not-suspend: {en: they do not suspend the right, pl: nie zawieszają prawa}
  one-each: {en: "one each, from the largest acquirer down", pl: "po jednym, kolejno od największego nabywcy"}
  all-to-largest: {en: all to the largest acquirer, pl: w całości największemu nabywcy}
  window-closes: {en: the day the last window closes, pl: ostatni dzień ostatniego terminu}
  window-opens: {en: the day the last window opens, pl: pierwszy dzień ostatniego terminu}
  next-working-day: {en: until the next working day, pl: do najbliższego dnia roboczego}
  that-day-only: {en: on that day only, pl: tylko w tym dniu}
  service-in-group: {en: service in the group, pl: praca w Grupie na dowolnym stanowisku}
  mandate-itself: {en: the mandate itself, pl: sam mandat}
  new-category: {en: the new category, pl: nowej kategorii}
  category-in-year: {en: the category held in the year, pl: kategorii z tego roku}

  # Warnings and refusals that a table raises
  programme-ended: {en: the programme has ended, pl: program wygasł}
  closing-prices: {en: closing prices were used, pl: użyto kursów zamknięcia}
  accounting-standard-changed: {en: an accounting standard changed, pl: zmiana standardu rachunkowości}
  dismissed-for-cause: {en: dismissed for cause, pl: rozwiązanie umowy bez wypowiedzenia (art. 52 k.p.)}
  earlier-proceedings: {en: proceedings begun before the year was over, pl: postępowanie wszczęte przed końcem roku}
  final-release-not-allowed: {en: final release not allowed, pl: przyznanie końcowe niedopuszczalne}
  too-many-participants: {en: too many participants, pl: zbyt wielu uczestników}
  named-by-wrong-body: {en: named by the wrong body, pl: wskazanie przez niewłaściwy organ}
  shares-exceed-pool: {en: shares exceed the pool, pl: udziały przekraczają pulę}
  sub-pool-exceeded: {en: sub-pool exceeded, pl: przekroczenie puli}

  # Subscription and disposal
  heir: {en: an heir, pl: spadkobierca}
  anyone-else: {en: anyone else, pl: inna osoba}
  lapsed: {en: lapsed, pl: wygaśnięcie}
  overpaid: {en: overpaid, pl: nadpłata}
  above-programme-limit: {en: above the programme's limit, pl: ponad limit programu}

  # Deadlines
  trustee: {en: the trustee, pl: Powiernik}
  confirmation: {en: confirmation, pl: potwierdzenie}
  offers: {en: offers, pl: złożenie ofert}
  transfer: {en: transfer, pl: przeniesienie}
  test-date: {en: Test date of the criteria, pl: Dzień weryfikacji kryteriów}
  agreements: {en: Participation agreements, pl: Zawarcie umów uczestnictwa}
  market-calculation: {en: Calculation of TSR and the mean price, pl: Obliczenie TSR i średniego kursu}
  non-market-information: {en: Word to the trustee on EBITDA, pl: Informacja dla powiernika o EBITDA}
  second-calculation: {en: Calculation of the second allocation, pl: Obliczenie drugiego przydziału}
  answer-to-opinion: {en: Answer to the opinion on a final release, pl: Stanowisko wobec opinii o przyznaniu końcowym}
  after-ruling: {en: Offer or cancellation after a ruling, pl: Oferta lub umorzenie po orzeczeniu}
  market-confirmation: {en: Confirmation before the market offers, pl: Potwierdzenie przed ofertami z puli rynkowej}
  market-offers: {en: Market offers, pl: Złożenie ofert z puli rynkowej}
  market-acceptance: {en: Acceptance of the market offer, pl: Przyjęcie oferty rynkowej}
  market-transfer: {en: Transfer under the market offer, pl: Przeniesienie warrantów z oferty rynkowej}
  non-market-confirmation: {en: Confirmation before the non-market offers, pl: Potwierdzenie przed ofertami z puli nierynkowej}
  non-market-offers: {en: Non-market offers, pl: Złożenie ofert z puli nierynkowej}
  non-market-acceptance: {en: Acceptance of the non-market offer, pl: Przyjęcie oferty nierynkowej}
  non-market-transfer: {en: Transfer under the non-market offer, pl: Przeniesienie warrantów z oferty nierynkowej}
  second-confirmation: {en: Confirmation before the second offers, pl: Potwierdzenie przed ofertami z drugiego przydziału}
  second-offers: {en: Second offers, pl: Złożenie ofert z drugiego przydziału}
  release-confirmation: {en: Confirmation before the offers of the final release, pl: Potwierdzenie przed ofertami z przyznania końcowego}
  release-offers: {en: Offers of the final release, pl: Złożenie ofert z przyznania końcowego}
  further-acceptance: {en: Acceptance of a further offer, pl: Przyjęcie kolejnej oferty}
  further-transfer: {en: Transfer under a further offer, pl: Przeniesienie warrantów z kolejnej oferty}
  exercise-window: {en: Close of the exercise window, pl: Koniec terminu wykonania prawa}
  exercise: {en: Last day for exercise, pl: Ostatni dzień na wykonanie prawa}
  exercise-after-suspension: {en: Last day for exercise after a suspension, pl: Ostatni dzień na wykonanie prawa po zawieszeniu}
  final-limit: {en: Final limit of every right, pl: Ostateczne wygaśnięcie prawa}
  lock-up: {en: Last day of the lock-up, pl: Ostatni dzień zakazu zbycia}
  listing: {en: Application for listing, pl: Wniosek o wprowadzenie akcji do obrotu}

nouns:
  tranche: {one: tranche, many: tranches, jeden: transza, kilka: transze, wiele: transz}

tables:
  periods: {en: Periods of the programme, pl: Okresy programu}
  first-period: {en: First period of the programme, pl: Pierwszy okres Programu}
  programme-events: {en: Events that end the programme, pl: Zdarzenia kończące program}
  warrants-at-the-end: {en: Warrants when the programme ends, pl: Warranty po wygaśnięciu programu}
  basic-pool: {en: Basic pool, pl: Pula podstawowa}
  sub-pool-sizes: {en: The four sub-pools, pl: Cztery pule}
  tranches: {en: Yearly tranches, pl: Roczne transze}
  sub-pool-limit: {en: Test of the size of a sub-pool, pl: Sprawdzenie wielkości puli}
  numbers-after-split: {en: Numbers after a share split, pl: Liczby po podziale lub scaleniu akcji}
  price-basis: {en: Basis of the mean price, pl: Podstawa średniego kursu}
  market-targets: {en: Market targets of each year, pl: Progi rynkowe poszczególnych lat}
  market-criterion: {en: Market criterion, pl: Kryterium rynkowe}
  ebitda: {en: EBITDA from its components, pl: EBITDA ze składników}
  accounting-changes: {en: Changes of accounting standard, pl: Zmiany standardów rachunkowości}
  ebitda-targets: {en: EBITDA targets of each year, pl: Progi EBITDA poszczególnych lat}
  non-market-criterion: {en: Non-market criterion, pl: Kryterium nierynkowe}
  carry-forward: {en: Earning and carrying tranches, pl: Uruchomienie i przeniesienie transz}
  final-release-terms: {en: Threshold of the final release, pl: Próg przyznania końcowego}
  final-release-gate: {en: Ceiling of the final release, pl: Górna granica przyznania końcowego}
  final-release: {en: Test of the final release, pl: Sprawdzenie uchwały o przyznaniu końcowym}
  grounds: {en: Grounds of an award, pl: Podstawy przydziału}
  people-limit: {en: Limit on people, pl: Limit osób uprawnionych}
  head-count: {en: Test of the number of people, pl: Sprawdzenie liczby osób}
  naming-bodies: {en: Who names whom, pl: Kto wskazuje osoby uprawnione}
  change-of-category: {en: Change of category, pl: Zmiana kategorii}
  first-day-of-acceptance: {en: First day for accepting an offer, pl: Pierwszy dzień na przyjęcie oferty}
  joiners: {en: Joining during the year, pl: Dołączenie w trakcie roku}
  absence-limit: {en: Limit of absence, pl: Limit nieobecności}
  absence: {en: Effect of absence, pl: Skutek nieobecności}
  decisive-day: {en: Which day of an exit decides, pl: Dzień rozstrzygający przy odejściu}
  ways-of-leaving: {en: Effect of each way of leaving, pl: Skutki poszczególnych sposobów odejścia}
  time-served: {en: Time that counts for a pro rata, pl: Czas zaliczany do części proporcjonalnej}
  charges-and-suits: {en: Effect of a charge or a suit, pl: Skutki zarzutu lub pozwu}
  sum-of-shares: {en: Test of the sum of shares, pl: Sprawdzenie sumy udziałów}
  offer-terms: {en: How long an offer is open, pl: Termin ważności oferty}
  day-of-acceptance: {en: Test of the day of acceptance, pl: Sprawdzenie dnia przyjęcia oferty}
  partial-acceptance: {en: Accepting fewer warrants, pl: Przyjęcie mniejszej liczby warrantów}
  odd-warrants: {en: Odd warrants of the second allocation, pl: Reszta z zaokrągleń w drugim przydziale}
  exercise-windows: {en: Windows for exercise, pl: Terminy wykonania prawa}
  final-limit: {en: Final limit of the right, pl: Ostateczne wygaśnięcie prawa}
  extension-terms: {en: Extension after a suspension, pl: Przedłużenie po zawieszeniu}
  last-exercise-date: {en: Last date for exercise, pl: Ostatnia data wykonania prawa}
  late-acquisition: {en: Test of a late acquisition, pl: Sprawdzenie późnego nabycia}
  quarter-ends: {en: Quarter ends on days of rest, pl: Koniec kwartału w dniu wolnym}
  shares-for-warrants: {en: Shares for warrants, pl: Akcje za warranty}
  issue-price: {en: Issue price, pl: Cena emisyjna}
  payment: {en: Payment due, pl: Należna wpłata}
  share-limit: {en: Test of the number of shares, pl: Sprawdzenie liczby akcji}
  full-payment: {en: Test of the payment, pl: Sprawdzenie wpłaty}
  exercise-at-the-end: {en: Exercise when the programme ends, pl: Wykonanie prawa po wygaśnięciu programu}
  heirs: {en: Exercise by heirs, pl: Wykonanie prawa przez spadkobierców}
  transfer-of-warrants: {en: To whom warrants may pass, pl: Na kogo mogą przejść warranty}
  lock-up-period: {en: Length of the lock-up, pl: Okres zakazu zbycia}
  lock-up-exceptions: {en: Exceptions to the lock-up, pl: Wyjątki od zakazu zbycia}
  sellable-shares: {en: Shares that may be sold, pl: Akcje wolne do zbycia}
  lock-up-status: {en: Whether the lock-up is kept, pl: Dotrzymanie zakazu zbycia}
  listing-terms: {en: Applications for listing, pl: Wnioski o wprowadzenie akcji do obrotu}
  round-periods: {en: Time to confirm and to offer, pl: Czas na potwierdzenie i złożenie ofert}
  transfer-period: {en: Time to transfer warrants, pl: Czas na przeniesienie warrantów}
  round-deadlines: {en: Deadlines of each round of offers, pl: Terminy poszczególnych tur ofert}
