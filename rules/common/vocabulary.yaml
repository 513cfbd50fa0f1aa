# Words that every plan shares. A plan's own vocabulary.yaml adds to them, and its entry replaces one here.
names:
  # Facts
  period: {en: Period, pl: Okres, as: text}
  asOf: {en: As of, pl: Stan na dzień, as: day}
  text: {en: Text of the regulation, pl: Tekst regulaminu, as: text}
  at: {en: Place in the facts, pl: Miejsce w danych, as: text}
  results: {en: Results, pl: Wyniki, as: text}
  year: {en: Year, pl: Rok, as: year}
  participants: {en: Participants, pl: Uczestnicy, as: text}
  id: {en: Id, pl: Identyfikator, as: text, aliases: [nr, "no", numer, number, identifier, nr ewidencyjny, employee id, nr pracownika, numer pracownika, numer ewidencyjny, id pracownika, id uczestnika, participant id, employee number]}
  name: {en: Name, pl: Imię i nazwisko, as: text, aliases: [full name, nazwisko, nazwisko i imię, osoba, surname, last name, uczestnik, osoba uprawniona, participant name, employee name]}
  role: {en: Role, pl: Funkcja, as: choice, aliases: [function, position, rola, stanowisko, kategoria, category, kategoria uczestnika]}
  since: {en: In service since, pl: Zatrudniony od, as: day, aliases: [employed since, start date, hire date, data zatrudnienia, zatrudniona od, od, w grupie od, data rozpoczęcia pracy, początek zatrudnienia, zatrudnienie od]}
  points: {en: Points, pl: Punkty, as: number, aliases: [liczba punktów, pkt]}
  exitGround: {en: Ground of leaving, pl: Powód odejścia, as: choice, aliases: [exit reason, reason for leaving, przyczyna odejścia, podstawa odejścia, ground for leaving, sposób odejścia, tryb odejścia, tryb rozwiązania umowy]}
  exitOn: {en: Last day served, pl: Ostatni dzień, as: day, aliases: [last day, exit date, data odejścia, ostatni dzień pracy, leaving date, termination date, data zakończenia pracy, data rozwiązania umowy, zatrudniony do, zatrudniona do]}
  noticeOn: {en: Notice given on, pl: Data wypowiedzenia, as: day, aliases: [notice date, dzień wypowiedzenia, data złożenia wypowiedzenia]}
  netProfit: {en: Net profit, pl: Zysk netto, as: money}
  subscribedOn: {en: Subscribed on, pl: Data objęcia akcji, as: day}
  generalMeetingOn: {en: Statements approved by the General Meeting on, pl: Data zatwierdzenia sprawozdania przez Walne Zgromadzenie, as: day}

  # Allocations
  earned: {en: Released for the period, pl: Przyznane za okres, as: count, noun: unit}
  provisional: {en: Provisional, pl: Wstępna, as: flag}
  pools: {en: Pools, pl: Pule, as: text}
  pool: {en: Pool, pl: Pula, as: text}
  size: {en: Size of the pool, pl: Wielkość puli, as: count, noun: unit}
  allocated: {en: Allocated, pl: Przydzielone, as: count, noun: unit}
  held: {en: Held back, pl: Wstrzymane, as: count, noun: unit}
  unallocated: {en: Unallocated, pl: Nieprzydzielone, as: count, noun: unit}
  unallocatedBy: {en: Unallocated by cause, pl: Nieprzydzielone według przyczyn, as: text}
  rounding: {en: Left by rounding, pl: Reszta z zaokrągleń, as: count, noun: unit}
  cap: {en: Cut by a cap, pl: Ponad limit, as: count, noun: unit}
  lost: {en: Lost, pl: Utracone, as: count, noun: unit}
  cancelled: {en: Cancelled, pl: Umorzone, as: count, noun: unit}
  unassigned: {en: Never assigned, pl: Nikomu nieprzypisane, as: count, noun: unit}
  ceiling: {en: Most that may be added by resolution, pl: Górna granica zwiększenia uchwałą, as: count, noun: unit}
  awards: {en: Awards, pl: Przydziały, as: text}
  awarded: {en: Allocated or held, pl: Przydzielone lub wstrzymane, as: count, noun: unit}
  participant: {en: Participant, pl: Uczestnik, as: text}
  outcome: {en: Outcome, pl: Rozstrzygnięcie, as: choice}
  units: {en: Number, pl: Liczba, as: count, noun: unit}
  clauses: {en: Clauses, pl: Postanowienia, as: text}
  reasonSteps: {en: Steps of the reason, pl: Kroki uzasadnienia, as: count}
  effect: {en: Effect, pl: Skutek, as: choice}
  firstYear: {en: First year, pl: Pierwszy rok, as: year}
  lastYear: {en: Last year, pl: Ostatni rok, as: year}
  people: {en: Number of people, pl: Liczba osób, as: count, noun: person}
  weight: {en: Points of the person, pl: Punkty osoby, as: number}
  sum: {en: Sum, pl: Suma, as: number}
  totalWeight: {en: All points, pl: Suma punktów, as: number}
  numerator: {en: Numerator of the share, pl: Licznik udziału, as: number}
  denominator: {en: Denominator of the share, pl: Mianownik udziału, as: number}
  share: {en: Unrounded share, pl: Udział przed zaokrągleniem, as: number}
  served: {en: Time that counts, pl: Czas zaliczony, as: count}
  outOf: {en: Whole period, pl: Cały okres, as: count}
  monthsServed: {en: Full months served, pl: Pełne przepracowane miesiące, as: count, noun: month}
  leaving: {en: Way of leaving, pl: Sposób odejścia, as: choice}
  limit: {en: Limit, pl: Limit, as: count, noun: unit}
  uncapped: {en: Number before the cap, pl: Liczba przed limitem, as: count, noun: unit}
  forfeited: {en: Share forfeited, pl: Utracony udział, as: count, noun: unit}
  pooled: {en: In the pools, pl: W pulach, as: count, noun: unit}
  unpooled: {en: In no pool, pl: Poza pulami, as: count, noun: unit}
  awaited: {en: Things still awaited, pl: Brakujące rozstrzygnięcia, as: count}

  # Subscriptions and disposals
  allowed: {en: Allowed, pl: Dozwolone, as: flag}
  obstacles: {en: Obstacles, pl: Przeszkody, as: text}
  step: {en: Step of the trace, pl: Krok rozumowania, as: count}
  opensOn: {en: First day, pl: Pierwszy dzień, as: day}
  closesOn: {en: Last day, pl: Ostatni dzień terminu, as: day}
  shares: {en: Shares, pl: Akcje, as: count, noun: share}
  payment: {en: Payment, pl: Wpłata, as: money}
  issuePrice: {en: Issue price, pl: Cena emisyjna, as: money}
  nominalValue: {en: Nominal value, pl: Wartość nominalna, as: money}
  subscribed: {en: Shares subscribed, pl: Objęte akcje, as: count, noun: share}
  sellable: {en: Shares that may be sold, pl: Akcje wolne do zbycia, as: count, noun: share}
  steps: {en: Steps still to come, pl: Kolejne etapy, as: text}
  from: {en: From, pl: Od, as: day}
  to: {en: To, pl: Do, as: day}

  # The register
  awardedOn: {en: Awarded on, pl: Data przydziału, as: day}
  resharedOn: {en: Split changed on, pl: Data zmiany podziału, as: day}
  unitsBefore: {en: Number until then, pl: Liczba dotychczasowa, as: count, noun: unit}
  lostOn: {en: Right lost on, pl: Data utraty prawa, as: day}
  lapsesOn: {en: Right lapses on, pl: Data wygaśnięcia prawa, as: day}
  holding: {en: In the register on that day, pl: Stan w ewidencji w tym dniu, as: text}
  unitsAwarded: {en: Awarded and still to come, pl: Przydzielone i oczekujące, as: count, noun: unit}
  unitsHeld: {en: Held and not yet exercised, pl: Posiadane i jeszcze niewykonane, as: count, noun: unit}
  unitsExercised: {en: Already exercised, pl: Już wykonane, as: count, noun: unit}
  unitsExpired: {en: Expired, pl: Wygasłe, as: count, noun: unit}
  lostUnder: {en: Clause under which the right was lost, pl: Podstawa utraty prawa, as: text}

  # Periods and deadlines
  start: {en: Counted from, pl: Liczony od, as: day}
  days: {en: Days, pl: Dni, as: count, noun: day}
  months: {en: Months, pl: Miesiące, as: count, noun: month}
  years: {en: Years, pl: Lata, as: count, noun: year}
  lastDay: {en: Last day as counted, pl: Ostatni dzień według obliczenia, as: day}
  endsOn: {en: Ends on, pl: Upływa, as: day}
  weekday: {en: Day of the week, pl: Dzień tygodnia, as: choice}
  moves: {en: Moves to the next day, pl: Przesuwa się na następny dzień, as: flag}
  month: {en: Month, pl: Miesiąc, as: count}
  dayOfMonth: {en: Day of the month, pl: Dzień miesiąca, as: count}
  daysAfterEaster: {en: Days after Easter Sunday, pl: Dni po Niedzieli Wielkanocnej, as: count, noun: day}
  deadlines: {en: Deadlines, pl: Terminy, as: text}
  deadline: {en: Deadline, pl: Termin, as: choice}
  clause: {en: Clause, pl: Postanowienie, as: text}
  actor: {en: Who must act, pl: Kto ma działać, as: choice}
  countedFrom: {en: Runs from, pl: Biegnie od, as: choice}
  length: {en: Length, pl: Długość, as: count}
  unit: {en: Unit, pl: Jednostka, as: choice}
  doneBy: {en: Met by, pl: Dotrzymanie potwierdza, as: choice}
  dueOn: {en: Due on, pl: Upływ terminu, as: day}
  done: {en: Done, pl: Dokonano, as: flag}
  doneOn: {en: Done on, pl: Data dokonania, as: day}
  judgedOn: {en: Day done or else the day of the decision, pl: Dzień dokonania albo dzień decyzji, as: day}
  status: {en: Status, pl: Stan, as: choice}
  waiting: {en: Deadlines not yet running, pl: Terminy jeszcze niebiegnące, as: text}
  waitsFor: {en: Waits for, pl: Czeka na, as: choice}

  # Columns that the engine acts on
  openPoint: {en: Open point, pl: Kwestia sporna, as: choice}
  reading: {en: Reading, pl: Wykładnia, as: choice}
  warning: {en: Warning, pl: Ostrzeżenie, as: choice}
  refusal: {en: Refusal, pl: Odmowa, as: choice}

choices:
  allocation: {en: Allocation, pl: Przydział}
  subscription: {en: Subscription, pl: Objęcie akcji}
  disposal: {en: Disposal, pl: Zbycie}
  acceptance: {en: Acceptance of an offer, pl: Przyjęcie oferty}
  second-allocation: {en: Second allocation, pl: Drugi przydział}
  timetable: {en: Timetable, pl: Terminarz}

  board-member: {en: board member, pl: członek zarządu, aliases: [management board, zarząd, członkini zarządu, wiceprezes, wiceprezes zarządu, board, management board member, wiceprezeska, vice president]}
  staff: {en: staff, pl: pracownik, aliases: [employee, key employee, pracowniczka, pracownica, kluczowy pracownik, kluczowy menedżer, współpracowniczka]}
  president: {en: president, pl: prezes zarządu, aliases: [prezes, ceo, prezeska, prezeska zarządu]}
  supervisory-board: {en: Supervisory Board, pl: Rada Nadzorcza, aliases: [supervisory board member, członek rady nadzorczej]}
  management-board: {en: Management Board, pl: Zarząd}
  company: {en: the company, pl: spółka}
  holder: {en: the participant, pl: uczestnik}

  stays: {en: has not left, pl: bez odejścia}
  own-notice: {en: own notice, pl: wypowiedzenie przez pracownika, aliases: [resignation, rezygnacja, wypowiedzenie własne, wypowiedzenie przez uczestnika, notice by the employee, wypowiedzenie pracownika,
    za wypowiedzeniem przez pracownika, wypowiedzenie umowy przez pracownika],
    maybe: [wypowiedzenie, za wypowiedzeniem, notice, art. 30 § 1 pkt 2, emerytura, przejście na emeryturę, renta, retirement]}
  disciplinary: {en: dismissal for cause, pl: rozwiązanie umowy bez wypowiedzenia z art. 52 k.p., aliases: [zwolnienie dyscyplinarne, art. 52, dyscyplinarka, art. 52 k.p., dyscyplinarne, for cause,
    art. 52 § 1, art. 52 § 1 pkt 1, art. 52 § 1 pkt 2, art. 52 § 1 pkt 3, bez wypowiedzenia z winy pracownika],
    maybe: [bez wypowiedzenia, bez zachowania okresu wypowiedzenia, art. 30 § 1 pkt 3]}
  long-absence: {en: dismissal after long absence, pl: rozwiązanie umowy bez wypowiedzenia z art. 53 k.p., aliases: [zwolnienie po długiej nieobecności, art. 53, długa nieobecność, art. 53 k.p.,
    art. 53 § 1, art. 53 § 1 pkt 1, art. 53 § 1 pkt 1 lit. a, art. 53 § 1 pkt 1 lit. b, art. 53 § 1 pkt 2, bez wypowiedzenia bez winy pracownika],
    maybe: [bez wypowiedzenia, bez zachowania okresu wypowiedzenia, art. 30 § 1 pkt 3]}
  death: {en: death, pl: śmierć, aliases: [zgon,
    śmierć pracownika, zgon pracownika, art. 63¹, art. 63¹ § 1, art. 63(1), art. 63(1) § 1]}
  company-notice: {en: notice by the company, pl: wypowiedzenie przez Spółkę, aliases: [redundancy, wypowiedzenie przez pracodawcę, notice by the employer, wypowiedzenie pracodawcy,
    za wypowiedzeniem przez pracodawcę, wypowiedzenie umowy przez pracodawcę],
    maybe: [wypowiedzenie, za wypowiedzeniem, notice, art. 30 § 1 pkt 2, emerytura, przejście na emeryturę, renta, retirement]}
  employer-breach: {en: leaving over the employer's breach, pl: rozwiązanie umowy przez pracownika z art. 55 k.p., aliases: [rozwiązanie z winy pracodawcy, art. 55, art. 55 k.p., wina pracodawcy,
    art. 55 § 1¹, art. 55 § 1(1), z winy pracodawcy],
    maybe: [bez wypowiedzenia, bez zachowania okresu wypowiedzenia, art. 30 § 1 pkt 3]}
  agreement: {en: mutual agreement, pl: porozumienie stron, aliases: [porozumienie, za porozumieniem stron,
    art. 30 § 1 pkt 1, porozumienia stron, za porozumieniem],
    maybe: [emerytura, przejście na emeryturę, renta, retirement]}
  expiry: {en: expiry of the term, pl: upływ okresu umowy lub kadencji, aliases: [wygaśnięcie, wygaśnięcie umowy, koniec kadencji, end of term, upływ kadencji, wygaśnięcie mandatu, upływ okresu umowy, koniec umowy,
    art. 30 § 1 pkt 4, art. 30 § 1 pkt 5, z upływem czasu, z upływem czasu na który była zawarta, upływ czasu na który była zawarta, upływu okresu umowy]}
  removed-from-function: {en: removal from the function, pl: odwołanie z funkcji, aliases: [odwołanie]}
  removed-for-harm: {en: removal for acting to the detriment of the company, pl: odwołanie za działanie na szkodę Spółki, aliases: [removal for harming the company, działanie na szkodę spółki]}

  granted: {en: granted, pl: przyznano}
  keeps: {en: keeps the right, pl: zachowuje prawo}
  pro-rata: {en: pro rata, pl: proporcjonalnie}
  denied: {en: denied, pl: odmowa}
  cancelled: {en: cancelled, pl: umorzenie}
  suspended: {en: suspended, pl: zawieszenie}
  none: {en: none, pl: brak}

  met: {en: met, pl: dotrzymany}
  missed: {en: missed, pl: niedotrzymany}
  open: {en: open, pl: otwarty}
  days: {en: days, pl: dni}
  months: {en: months, pl: mies.}
  years: {en: years, pl: lat}
  monday: {en: Monday, pl: poniedziałek}
  tuesday: {en: Tuesday, pl: wtorek}
  wednesday: {en: Wednesday, pl: środa}
  thursday: {en: Thursday, pl: czwartek}
  friday: {en: Friday, pl: piątek}
  saturday: {en: Saturday, pl: sobota}
  sunday: {en: Sunday, pl: niedziela}

# A plan that grants shares directly replaces "unit".
nouns:
  unit: {one: warrant, many: warrants, jeden: warrant, kilka: warranty, wiele: warrantów}
  share: {one: share, many: shares, jeden: akcja, kilka: akcje, wiele: akcji}
  person: {one: person, many: people, jeden: osoba, kilka: osoby, wiele: osób}
  day: {one: day, many: days, jeden: dzień, kilka: dni, wiele: dni}
  month: {one: month, many: months, jeden: miesiąc, kilka: miesiące, wiele: miesięcy}
  year: {one: year, many: years, jeden: rok, kilka: lata, wiele: lat}

tables:
  readings: {en: Readings of the open points, pl: Wykładnia kwestii spornych}
  deadlines: {en: Deadlines that run from an event, pl: Terminy liczone od zdarzenia}
  fixed-deadlines: {en: Deadlines on a fixed day, pl: Terminy oznaczone datą}
  fixed-holidays: {en: Public holidays on fixed days, pl: Święta stałe}
  easter-holidays: {en: Public holidays that follow Easter, pl: Święta ruchome}
  last-day: {en: When a last day for acting moves, pl: Przesunięcie ostatniego dnia terminu}
  deadline-status: {en: Whether a deadline is met, pl: Dotrzymanie terminu}
