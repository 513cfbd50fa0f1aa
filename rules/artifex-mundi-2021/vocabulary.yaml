names:
  # Facts of an allocation
  targetResolvedOn: {en: Target resolved on, pl: Data uchwały o realizacji celu, as: day}
  resolvedOn: {en: Numbers resolved on, pl: Data uchwały o liczbie akcji, as: day}
  workingDays: {en: Working days of the stage, pl: Dni robocze w etapie, as: count, noun: day}
  statementsApproved: {en: Statements audited and approved, pl: Sprawozdania zbadane i zatwierdzone, as: flag}
  resolvedTotal: {en: Total in the Supervisory Board's resolution, pl: Łączna liczba akcji w uchwale Rady Nadzorczej, as: count, noun: share}
  otherStageParticipants: {en: Participants of the other stage only, pl: Uczestnicy wyłącznie pozostałego etapu, as: count, noun: person}
  authorisationExpiresOn: {en: Authorised capital expires on, pl: Data wygaśnięcia kapitału docelowego, as: day}
  withdrawnOn: {en: Withdrawn from the stage on, pl: Data odstąpienia od etapu, as: day}
  ifrs2Cost: {en: IFRS 2 cost, pl: Koszt według MSSF 2, as: money, aliases: [ifrs 2, mssf 2, koszt mssf 2, koszt programu]}
  agreementOn:
    {en: Participation agreement signed on, pl: Data umowy uczestnictwa, as: day,
     aliases: [agreement date, participation agreement, data umowy, umowa uczestnictwa, data zawarcia umowy, data zawarcia umowy uczestnictwa]}
  shares: {en: Shares, pl: Akcje, as: count, noun: share, aliases: [number of shares, liczba akcji, przyznane akcje, oferowane akcje]}
  absentWorkingDays:
    {en: Working days absent, pl: Dni robocze nieobecności, as: count, noun: day,
     aliases: [absence, days absent, absent days, nieobecność, nieobecności, dni nieobecności, absencja]}
  subscribedOn: {en: Subscribed on, pl: Data objęcia akcji, as: day, aliases: [subscription date, data umowy objęcia akcji, umowa objęcia akcji]}
  findings: {en: Findings on conduct, pl: Stwierdzone naruszenia, as: choice, aliases: [breaches, naruszenia, ustalenia]}
  findingsOn: {en: Findings made on, pl: Data stwierdzenia naruszeń, as: day, aliases: [findings date, data ustaleń]}
  hiredOn: {en: Hired on, pl: Data zatrudnienia, as: day, aliases: [hire date, start date, employed since, zatrudniony od, zatrudniona od]}
  addedOn: {en: Added to the list on, pl: Data dopisania do listy, as: day, aliases: [data rozszerzenia listy]}
  parentalLeaveDays:
    {en: Days of parental leave among them, pl: W tym dni urlopów rodzicielskich, as: count, noun: day,
     aliases: [parental leave, urlop rodzicielski, urlop macierzyński]}
  waivedOn: {en: Waived on, pl: Data rezygnacji z akcji, as: day, aliases: [waiver date, rezygnacja z akcji]}
  waiverInWriting: {en: Waiver in writing, pl: Rezygnacja na piśmie, as: flag}

  # The pools
  pool: {en: Pool, pl: Pula, as: choice}
  earlierStage: {en: Stage credited with a surplus, pl: "Etap, na który zalicza się nadwyżkę", as: text}
  yearResult: {en: Result for the year, pl: Wynik roku, as: money}
  subject: {en: Years of the stage, pl: Lata etapu, as: text}
  stageResult: {en: Result for the stage, pl: Wynik etapu, as: money}
  minimumResult: {en: Minimum, pl: Minimum, as: money}
  maximumResult: {en: Maximum, pl: Maksimum, as: money}
  stageLimit: {en: Most shares of the stage, pl: Limit akcji etapu, as: count, noun: share}
  stagePool: {en: Shares that the result earns, pl: Akcje należne za wynik, as: count, noun: share}
  targetMet: {en: Target met, pl: Cel osiągnięty, as: flag}
  surplus: {en: Surplus, pl: Nadwyżka, as: money}
  scaleBefore: {en: Result that counts without the surplus, pl: Wynik zaliczony bez nadwyżki, as: money}
  scaleAfter: {en: Result that counts with the surplus, pl: Wynik zaliczony z nadwyżką, as: money}
  catchUp: {en: Caught up from the first stage, pl: Dodatkowe akcje z pierwszego etapu, as: count, noun: share}
  issuable: {en: No known bar to the issue, pl: Brak znanych przeszkód do emisji, as: flag}
  earlier: {en: Earned in the first stage, pl: Akcje należne za pierwszy etap, as: count, noun: share}
  programmeLimit: {en: Most shares of the programme, pl: Limit akcji programu, as: count, noun: share}
  programmeTotal: {en: Shares counted against the limit, pl: Akcje wliczane do limitu, as: count, noun: share}
  group: {en: Group, pl: Grupa, as: choice}
  groupPart: {en: Part of the stage's shares, pl: Część akcji etapu, as: percent}

  # The people
  scope: {en: Limit for, pl: Zakres limitu, as: choice}
  peopleLimit: {en: Most participants, pl: Limit uczestników, as: count, noun: person}
  headcount: {en: Participants counted, pl: Liczba uczestników, as: count, noun: person}
  board: {en: Of the Management Board, pl: Z Zarządu, as: flag}
  withShares: {en: People with a number of shares, pl: Osoby z liczbą akcji, as: count, noun: person}
  withPoints: {en: People with points, pl: Osoby z punktami, as: count, noun: person}
  listExtended: {en: List extended to the person, pl: Lista rozszerzona o tę osobę, as: flag}
  event: {en: Event, pl: Zdarzenie, as: choice}
  eventOn: {en: Day of the event, pl: Dzień zdarzenia, as: day}
  testedOn: {en: Day of subscription or else of the decision, pl: Dzień objęcia akcji albo dzień decyzji, as: day}
  finding: {en: Finding, pl: Ustalenie, as: choice}
  afterSubscription: {en: Made after subscription, pl: Dokonane po objęciu akcji, as: flag}
  absenceLimit: {en: Absence that fails the condition, pl: Nieobecność wyłączająca prawo, as: percent}
  absentPart: {en: Part of the working days missed, pl: Odsetek dni nieobecności, as: percent}
  absentDays: {en: Days counted as absence, pl: Dni zaliczone jako nieobecność, as: count, noun: day}
  countedDays: {en: Working days that count, pl: Dni robocze brane pod uwagę, as: count, noun: day}
  daysBeforeHiring: {en: Working days before hiring, pl: Dni robocze przed zatrudnieniem, as: count, noun: day}
  weekdays: {en: Mondays to Fridays, pl: Dni od poniedziałku do piątku, as: count, noun: day}
  holidays: {en: Holidays other than Sundays, pl: Święta poza niedzielami, as: count, noun: day}

  # Subscription
  marketPrice: {en: Closing price before the offer, pl: Kurs zamknięcia przed dniem oferty, as: money}
  informedInWriting: {en: Told the number in writing, pl: Informacja o liczbie akcji na piśmie, as: flag}
  requestInWriting: {en: Request in writing, pl: Zgłoszenie na piśmie, as: flag}
  requestSetAsideOn: {en: Return to the full option agreed on, pl: Data uzgodnienia powrotu do wariantu pełnego, as: day}
  contribution: {en: Kind of contribution, pl: Rodzaj wkładu, as: choice}
  transferred: {en: Right acquired from someone else, pl: Prawo nabyte od innej osoby, as: flag}
  capitalIncreaseOn: {en: Capital increase resolved on, pl: Data uchwały o podwyższeniu kapitału, as: day}
  recordedOn: {en: Shares first recorded in an account on, pl: Data pierwszego zapisu akcji na rachunku, as: day}
  dividendDay: {en: Dividend day of that year, pl: Dzień dywidendy w tym roku, as: day}
  requestDueOn: {en: Last day to ask for the reduced number, pl: Ostatni dzień na zgłoszenie zredukowanej liczby, as: day}
  option: {en: Option, pl: Wariant, as: choice}
  pricePerShare: {en: Price of a share, pl: Cena jednej akcji, as: money}
  forgone: {en: Shares that nobody takes up, pl: "Akcje, których nikt nie obejmie", as: count, noun: share}
  recording: {en: When the shares were recorded, pl: Moment zapisu akcji, as: choice}
  firstDividendYear: {en: First year of profit that carries a dividend, pl: Pierwszy rok udziału w zysku, as: year}

  # Disposal
  offered: {en: Shares offered by the resolution, pl: Akcje zaoferowane w uchwale, as: count, noun: share}
  offeredInOtherStage: {en: Shares offered in the other stage, pl: Akcje zaoferowane w pozostałym etapie, as: count, noun: share}
  tierShares: {en: Number that sets the tier, pl: Liczba wyznaczająca próg, as: count, noun: share}
  middleTierFrom: {en: Middle tier from, pl: Próg środkowy od, as: count, noun: share}
  middleTierTo: {en: Middle tier up to, pl: Próg środkowy do, as: count, noun: share}
  tier: {en: Tier, pl: Próg, as: choice}
  freePart: {en: Part that may be sold in all, pl: Łączna część wolna do zbycia, as: percent}

  # The register
  releasedInFirstStage: {en: Really released in the first stage, pl: Akcje faktycznie przeznaczone za pierwszy etap, as: count, noun: share}
  caughtUpSoFar: {en: Caught up so far, pl: Dotychczasowa dodatkowa emisja, as: count, noun: share}
  byFormula: {en: Catch-up by the formula, pl: Dodatkowe akcje według wzoru, as: count, noun: share}
  subscriptionMissing: {en: Subscription is not in the register, pl: Objęcia akcji nie ma w ewidencji, as: flag}
  splitOn: {en: Day of the split, pl: Dzień podziału, as: day}
  nothingSubscribed: {en: No shares subscribed for, pl: Nie objęto żadnych akcji, as: flag}
  lots: {en: Subscriptions of the person, pl: Objęcia akcji przez osobę, as: text}

  # Deadlines
  listDrawnUpOn: {en: List of participants drawn up on, pl: Data sporządzenia listy uczestników, as: day}
  agreementsSignedOn: {en: Last participation agreement signed on, pl: Data zawarcia ostatniej umowy uczestnictwa, as: day}
  informedOn: {en: Told the number on, pl: Data otrzymania informacji o liczbie akcji, as: day}
  reducedRequestedOn: {en: Reduced number requested on, pl: Data zgłoszenia zredukowanej liczby akcji, as: day}
  signingDueOn: {en: Last day set for the subscription agreement, pl: Termin zawarcia umowy objęcia akcji, as: day}
  paymentDueOn: {en: Last day set for payment, pl: Termin wniesienia wkładu, as: day}
  paidOn: {en: Paid on, pl: Data wniesienia wkładu, as: day}

choices:
  board: {en: Management Board, pl: Zarząd}
  board-member:
    {en: board member, pl: członek zarządu,
     aliases: [management board, board, management board member, zarząd, członkini zarządu, prezes, prezeska, prezes zarządu, president, ceo, wiceprezes, wiceprezeska, wiceprezes zarządu, vice president]}
  staff:
    {en: Key Employees, pl: Kluczowi Pracownicy,
     aliases: [employee, key employee, contractor, pracownik, pracowniczka, pracownica, kluczowy pracownik, współpracownik, kluczowy menedżer, współpracowniczka]}
  stage: {en: one stage, pl: jeden etap}
  programme: {en: the whole programme, pl: cały program}
  notice: {en: notice given, pl: złożenie wypowiedzenia}
  last-day: {en: last day served without notice, pl: ostatni dzień bez wypowiedzenia}

  conviction: {en: final conviction, pl: prawomocne skazanie, aliases: [skazanie, wyrok, art. 296]}
  trade-secret: {en: breach of trade secrets, pl: naruszenie tajemnicy przedsiębiorstwa, aliases: [tajemnica przedsiębiorstwa]}
  contract-breach: {en: breach of contract, pl: naruszenie umowy}
  charter-breach: {en: breach of the articles or a resolution, pl: naruszenie statutu lub uchwały, aliases: [naruszenie statutu, naruszenie uchwały]}
  unlawful-act: {en: breach of the law, pl: naruszenie prawa, aliases: [naruszenie przepisów]}
  loss-of-trust: {en: loss of trust, pl: utrata zaufania}

  full: {en: all the shares at the issue price, pl: wszystkie akcje po cenie emisyjnej}
  reduced: {en: the reduced number at nominal value, pl: zredukowana liczba akcji po cenie nominalnej}
  cash: {en: cash, pl: pieniężny}
  in-kind: {en: in kind, pl: niepieniężny}
  by-dividend-day: {en: on or before the dividend day, pl: najpóźniej w dniu dywidendy}
  after-dividend-day: {en: after the dividend day, pl: po dniu dywidendy}
  no-dividend-day: {en: in a year with no dividend day, pl: w roku bez dnia dywidendy}
  lowest: {en: lowest, pl: najniższy}
  middle: {en: middle, pl: środkowy}
  highest: {en: highest, pl: najwyższy}

  participant-list: {en: List of participants, pl: Lista uczestników}
  participation-agreements: {en: Participation agreements, pl: Umowy uczestnictwa}
  target-resolution: {en: Resolution on the target, pl: Uchwała o realizacji celu}
  individual-numbers: {en: Resolutions on each person's number, pl: Uchwały o liczbie akcji dla poszczególnych osób}
  reduced-request: {en: Request for the reduced number, pl: Zgłoszenie zredukowanej liczby akcji}
  subscription-agreement: {en: Subscription agreement, pl: Umowa objęcia akcji}
  share-payment: {en: Payment for the shares, pl: Wniesienie wkładu}
  both-boards: {en: "Management Board, and for its members the Supervisory Board", pl: "Zarząd, a dla jego członków Rada Nadzorcza"}
  fixed: {en: on that day, pl: w tym dniu}

  to-actual-result: {en: is added to the actual result, pl: dodaje się do rzeczywistego wyniku}
  from-the-minimum: {en: is counted from the minimum, pl: liczy się od minimum}
  rounded-once: {en: is rounded down by itself, pl: jest zaokrąglana w dół osobno}
  difference-of-pools: {en: is the difference of two rounded pools, pl: jest różnicą dwóch zaokrąglonych pul}
  not-absence: {en: count as working days and not as absence, pl: "wlicza się do etapu, ale nie do nieobecności"}
  not-counted: {en: are left out altogether, pl: pomija się w całości}
  absence: {en: count as absence, pl: wlicza się do nieobecności}
  strands-shares: {en: its shares go to nobody, pl: akcji nie obejmuje nikt inny}
  leaves-the-split: {en: the others share the whole pool, pl: całą pulę dzieli się między pozostałych}
  number-offered: {en: the number offered for the stage, pl: liczba akcji zaoferowanych za dany etap}
  number-subscribed: {en: the number subscribed for, pl: liczba akcji objętych}
  both-stages: {en: the numbers offered for both stages together, pl: suma akcji zaoferowanych za oba etapy}

  market-price-too-low: {en: market price not above the issue price, pl: kurs nie wyższy od ceny emisyjnej}
  programme-exceeded: {en: programme's limit exceeded, pl: przekroczony limit programu}
  too-many-participants: {en: too many participants, pl: zbyt wielu uczestników}
  not-in-writing: {en: not in writing, pl: brak formy pisemnej}
  late-list: {en: late list, pl: spóźniona lista}
  late-agreement: {en: late participation agreement, pl: spóźniona umowa uczestnictwa}
  late-resolution: {en: late resolution, pl: spóźniona uchwała}
  late-request: {en: late request, pl: spóźnione zgłoszenie}
  late-subscription: {en: late subscription agreement, pl: spóźniona umowa objęcia akcji}
  late-payment: {en: late payment, pl: spóźniona wpłata}

# This plan grants shares, not warrants.
nouns:
  unit: {one: share, many: shares, jeden: akcja, kilka: akcje, wiele: akcji}

tables:
  stages: {en: Stages of the programme, pl: Etapy programu}
  earlier-stage: {en: Stage credited with a surplus, pl: "Etap, na który zalicza się nadwyżkę"}
  year-result: {en: Result for a year, pl: Wynik roku}
  targets: {en: Minimum and maximum of each stage's target, pl: Minimum i maksimum celów wynikowych}
  stage-limits: {en: Most shares of each stage, pl: Limity akcji w etapach}
  stage-pool: {en: Shares that a result earns, pl: Akcje należne za wynik}
  surplus: {en: Surplus of the second stage, pl: Nadwyżka drugiego etapu}
  surplus-credit: {en: Crediting the surplus to the first stage, pl: Zaliczenie nadwyżki na poczet pierwszego etapu}
  catch-up: {en: Shares caught up, pl: Dodatkowe akcje z pierwszego etapu}
  catch-up-left: {en: Catch-up after a restatement, pl: Dodatkowe akcje po przekształceniu wyników}
  programme-limit: {en: Most shares of the programme, pl: Limit akcji programu}
  programme-size: {en: Test of the programme's size, pl: Sprawdzenie wielkości programu}
  group-parts: {en: Parts of the board and of the key employees, pl: Części Zarządu i kluczowych pracowników}
  group-pool: {en: Pool of each group, pl: Pula każdej z grup}
  remainder: {en: What neither pool holds, pl: Reszta poza pulami}
  people-limits: {en: Most participants, pl: Limity liczby uczestników}
  headcount: {en: Test of the number of participants, pl: Sprawdzenie liczby uczestników}
  late-agreement: {en: Effect of a late participation agreement, pl: Skutek spóźnionej umowy uczestnictwa}
  leavers: {en: Effect of notice and of leaving, pl: Skutki wypowiedzenia i odejścia}
  conduct: {en: Effect of findings on conduct, pl: Skutki stwierdzonych naruszeń}
  waiver: {en: Effect of a waiver, pl: Skutek rezygnacji}
  absence-limit: {en: Limit of absence, pl: Limit nieobecności}
  late-joiners: {en: Days before hiring, pl: Dni sprzed zatrudnienia}
  active-work: {en: Condition of active work, pl: Warunek aktywnej pracy}
  issue-price: {en: Issue price, pl: Cena emisyjna}
  reduced-request: {en: Effect of asking for the reduced number, pl: Skutek zgłoszenia zredukowanej liczby akcji}
  reduced-number: {en: The reduced number of shares, pl: Zredukowana liczba akcji}
  payment: {en: Payment for the shares, pl: Wkład za akcje}
  first-dividend: {en: First year of dividend, pl: Pierwszy rok udziału w zysku}
  lock-up-basis: {en: Number that sets the lock-up tier, pl: Liczba wyznaczająca próg ograniczenia zbywania}
  lock-up-bounds: {en: Bounds of the lock-up tiers, pl: Granice progów ograniczenia zbywania}
  lock-up-tier: {en: Tier of the lock-up, pl: Próg ograniczenia zbywania}
  lock-up-steps: {en: Steps of the lock-up, pl: Kolejne zwolnienia z ograniczenia zbywania}
  freed-shares: {en: Shares that a step frees, pl: Akcje zwalniane w danym kroku}
  lateness: {en: Effect of acting late, pl: Skutki uchybienia terminom}
