# What each fact means, as its form says it: in every kind, and then in one.
every:
  period:
    en: The stage, by the two financial years whose results it tests.
    pl: Etap, oznaczony dwoma latami obrotowymi, których wyniki się bada.
  generalMeetingOn:
    en: The day the General Meeting approved the statements for the stage's last year.
    pl: Dzień zatwierdzenia przez Walne Zgromadzenie sprawozdania za ostatni rok etapu.
  subscribedOn:
    en: The day the subscription agreement was signed.
    pl: Dzień zawarcia umowy objęcia akcji.
  informedOn:
    en: The day the person received word of their number of shares. The time to ask for the reduced number runs from it (5.2).
    pl: Dzień, w którym osoba otrzymała informację o liczbie akcji. Od niego biegnie termin zgłoszenia liczby zredukowanej (§ 5 ust. 2).
  reducedRequestedOn:
    en: The day a request for the reduced number reached the company. Empty under the full option.
    pl: Dzień, w którym zgłoszenie liczby zredukowanej dotarło do spółki. Puste w wariancie pełnym.
  waivedOn:
    en: The day the person waived the right to this stage's shares (5.3).
    pl: Dzień rezygnacji z prawa do akcji z tego etapu (§ 5 ust. 3).
  waiverInWriting:
    en: Whether the waiver was in writing. Otherwise it is void (6.3).
    pl: Czy rezygnację złożono na piśmie. W przeciwnym razie jest nieważna (§ 6 ust. 3).
  signingDueOn:
    en: The last day for the subscription agreement, as the resolution increasing the capital sets it (5.5).
    pl: Ostatni dzień na zawarcie umowy objęcia akcji według uchwały o podwyższeniu kapitału (§ 5 ust. 5).

allocation:
  targetResolvedOn:
    en: The day of the Supervisory Board's resolution on the target (4.4). Until there is one, the decision is provisional.
    pl: Dzień uchwały Rady Nadzorczej o realizacji celu (§ 4 ust. 4). Dopóki jej nie ma, decyzja jest wstępna.
  resolvedOn:
    en: The day each person's number was resolved (4.6). Until then, the decision is provisional.
    pl: Dzień uchwały o liczbie akcji dla poszczególnych osób (§ 4 ust. 6). Do tego czasu decyzja jest wstępna.
  workingDays:
    en: All the working days of the stage, against which absence is measured. If empty, they are counted from the Polish calendar.
    pl: Wszystkie dni robocze etapu, do których odnosi się nieobecność. Gdy puste, liczy się je według polskiego kalendarza.
  statementsApproved:
    en: Whether the statements have a positive audit opinion and are approved (4.3). Until then, the decision is provisional.
    pl: Czy sprawozdania mają pozytywną opinię biegłego i są zatwierdzone (§ 4 ust. 3). Do tego czasu decyzja jest wstępna.
  resolvedTotal:
    en: The shares for all together in the Supervisory Board's resolution. They are checked against the results.
    pl: Łączna liczba akcji z uchwały Rady Nadzorczej. Jest porównywana z tym, co wynika z wyników.
  otherStageParticipants:
    en: How many people took part only in the other stage. They count towards the programme's limit (1.5).
    pl: Liczba osób, które uczestniczyły tylko w pozostałym etapie. Wliczają się do limitu programu (§ 1 ust. 5).
  authorisationExpiresOn:
    en: The last day of the authorisation to increase the capital. After it the shares cannot be issued (6.2).
    pl: Ostatni dzień upoważnienia do podwyższenia kapitału. Po nim akcji nie można wyemitować (§ 6 ust. 2).
  withdrawnOn:
    en: The day the company withdrew from the second stage (6.2).
    pl: Dzień odstąpienia przez spółkę od drugiego etapu (§ 6 ust. 2).
  results:
    en: One row for each year from 2021 up to the stage's last. The second stage needs all four years.
    pl: Po jednym wierszu na każdy rok od 2021 do ostatniego roku etapu. Drugi etap wymaga wszystkich czterech lat.
  netProfit:
    en: The group's consolidated net profit for that one year. A loss is negative.
    pl: Skonsolidowany zysk netto grupy za ten jeden rok. Stratę wpisz jako ujemną.
  ifrs2Cost:
    en: The year's cost of the programme's shares under IFRS 2. It is added back, and a reversal is negative (4.3).
    pl: Roczny koszt akcji programu według MSSF 2. Powiększa zysk, a jego odwrócenie wpisz jako ujemne (§ 4 ust. 3).
  participants:
    en: Everyone on the stage's list, leavers included. Give each either points or shares.
    pl: Wszyscy z listy uczestników etapu, także ci, którzy odeszli. Każdemu wpisz punkty albo akcje.
  role:
    en: The role on the day the numbers are resolved. A member of the Supervisory Board cannot take part.
    pl: Funkcja w dniu uchwały o liczbie akcji. Członek Rady Nadzorczej nie może uczestniczyć w programie.
  agreementOn:
    sometimesNeeded: true
    en: The day of the participation agreement for this stage. Without it the person gets nothing (3.7).
    pl: Dzień zawarcia umowy uczestnictwa na ten etap. Bez niej osoba nie otrzymuje akcji (§ 3 ust. 7).
  points:
    sometimesNeeded: true
    en: A weight by which the group's pool is split. Within one pool, use either points or shares.
    pl: Waga, według której dzieli się pulę grupy. W jednej puli stosuj albo punkty, albo akcje.
  shares:
    sometimesNeeded: true
    en: The number resolved for the person (4.6), which is then checked. It stands instead of points.
    pl: Liczba akcji uchwalona dla osoby (§ 4 ust. 6), która zostanie sprawdzona. Zastępuje punkty.
  absentWorkingDays:
    en: Working days of the whole stage missed for any reason, holiday included (4.5.4).
    pl: Dni robocze nieobecności w całym etapie, z dowolnej przyczyny, także urlopu (§ 4 ust. 5 pkt 4).
  subscribedOn:
    en: The day of this stage's subscription agreement. Without it, service is tested up to the day of the decision.
    pl: Dzień umowy objęcia akcji z tego etapu. Bez niego zatrudnienie bada się do dnia decyzji.
  findings:
    en: What the competent board has found (4.5.5 to 4.5.7). A conviction must be final.
    pl: Naruszenia stwierdzone przez właściwy organ (§ 4 ust. 5 pkt 5–7). Wyrok musi być prawomocny.
  findingsOn:
    en: The day of the findings, if they were made after the numbers were resolved.
    pl: Dzień stwierdzenia naruszeń, jeśli nastąpiło po uchwale o liczbie akcji.
  hiredOn:
    en: The first day of service in the group. It matters only for someone hired during the stage.
    pl: Pierwszy dzień zatrudnienia w grupie. Ma znaczenie tylko dla osoby zatrudnionej w trakcie etapu.
  addedOn:
    en: The day the Management Board put the person on the stage's list, where it extended the list (3.4).
    pl: Dzień wpisania osoby na listę etapu, jeśli Zarząd tę listę rozszerzył (§ 3 ust. 4).
  parentalLeaveDays:
    en: How many of the absent days were maternity, paternity or parental leave.
    pl: Ile z dni nieobecności przypadło na urlop macierzyński, ojcowski lub rodzicielski.
  signingDueOn:
    en: The last day for the subscription agreements (5.5). Until it is given, nothing in the register expires.
    pl: Ostatni dzień na zawarcie umów objęcia akcji (§ 5 ust. 5). Dopóki go nie podano, w ewidencji nic nie wygasa.
  releasedInFirstStage:
    en: What the first stage's allocation in the register released, whatever its results now say.
    pl: Akcje z przydziału za pierwszy etap wpisanego do ewidencji, niezależnie od dzisiejszych wyników tego etapu.
  caughtUpSoFar:
    en: What the second stage's allocation in the register has caught up from the first (4.4.4).
    pl: Dodatkowe akcje z pierwszego etapu według przydziału za drugi etap wpisanego do ewidencji (§ 4 ust. 4 pkt 4).
  subscriptionMissing:
    en: Whether a day of subscription is given that the register does not have.
    pl: Czy podano dzień objęcia akcji, którego nie ma w ewidencji.

subscription:
  period:
    sometimesNeeded: true
    en: The stage whose shares are subscribed for. Needed in the register.
    pl: Etap, z którego pochodzą obejmowane akcje. Wymagany w ewidencji.
  pool:
    en: The pool that the person's shares are of.
    pl: Pula, z której pochodzą akcje osoby.
  asOf:
    label: {en: Day of the subscription agreement, pl: Dzień zawarcia umowy objęcia akcji}
    en: The day on which the subscription agreement is signed, which need not be today.
    pl: Dzień zawarcia umowy objęcia akcji, niekoniecznie dzisiejszy.
  units:
    label: {en: Shares offered by the resolution, pl: Akcje zaoferowane w uchwale}
    en: The full number resolved for the person (4.6), even if they ask for the reduced one. That is worked out from it.
    pl: Pełna liczba akcji uchwalona dla osoby (§ 4 ust. 6), także gdy wybiera ona liczbę zredukowaną. Tę oblicza się z pełnej.
  requestSetAsideOn:
    en: The day both sides agreed in writing to set that request aside and return to the full option.
    pl: Dzień, w którym strony uzgodniły na piśmie wycofanie zgłoszenia i powrót do wariantu pełnego.
  marketPrice:
    sometimesNeeded: true
    en: The last closing price before the day the company offers the reduced number. Needed under that option (5.1).
    pl: Ostatni kurs zamknięcia przed dniem oferty objęcia liczby zredukowanej. Wymagany w tym wariancie (§ 5 ust. 1).
  nominalValue:
    sometimesNeeded: true
    en: The nominal value of one share. Needed under the reduced option, where it is the price.
    pl: Wartość nominalna jednej akcji. Wymagana w wariancie zredukowanym, w którym stanowi cenę.
  informedInWriting:
    en: Whether the person was told their number in writing. Otherwise the time to ask does not run (6.3).
    pl: Czy informację o liczbie akcji przekazano na piśmie. W przeciwnym razie termin zgłoszenia nie biegnie (§ 6 ust. 3).
  requestInWriting:
    en: Whether the request for the reduced number was in writing. Otherwise it is void (6.3).
    pl: Czy liczbę zredukowaną zgłoszono na piśmie. W przeciwnym razie zgłoszenie jest nieważne (§ 6 ust. 3).
  contribution:
    en: How the shares are to be paid for. Only cash is allowed (4.7).
    pl: Sposób pokrycia akcji. Dopuszczalny jest tylko wkład pieniężny (§ 4 ust. 7).
  transferred:
    en: Whether the subscriber acquired the right from a participant (6.6).
    pl: Czy obejmujący nabył prawo od uczestnika programu (§ 6 ust. 6).
  capitalIncreaseOn:
    en: The day, past or planned, of the Management Board's resolution increasing the capital (5.5).
    pl: Dzień, miniony lub planowany, uchwały Zarządu o podwyższeniu kapitału (§ 5 ust. 5).
  recordedOn:
    en: The day, past or planned, on which the shares are first recorded in a securities account. It sets the first dividend (4.8).
    pl: Dzień, miniony lub planowany, pierwszego zapisu akcji na rachunku papierów wartościowych. Wyznacza pierwszą dywidendę (§ 4 ust. 8).
  dividendDay:
    en: The dividend day in the year of that recording, if there is one.
    pl: Dzień dywidendy w roku tego zapisu, jeśli został ustalony.

disposal:
  asOf:
    label: {en: Day of the disposal, pl: Dzień zbycia}
    en: The day on which the shares are to be sold or otherwise disposed of.
    pl: Dzień, w którym akcje mają zostać sprzedane lub w inny sposób zbyte.
  offered:
    en: The full number resolved for the person (4.6), even if they took the reduced one.
    pl: Pełna liczba akcji uchwalona dla osoby (§ 4 ust. 6), także gdy objęła ona liczbę zredukowaną.
  subscribed:
    en: All the shares subscribed for in this stage, those already sold included.
    pl: Wszystkie akcje objęte w tym etapie, łącznie z już sprzedanymi.
  offeredInOtherStage:
    en: The person's number for the other stage. It counts only under the reading that adds the stages together.
    pl: Liczba akcji osoby w pozostałym etapie. Liczy się tylko przy wykładni, która sumuje etapy.
  lots:
    en: Each subscription that the person has made, where there is more than one.
    pl: Wszystkie objęcia akcji przez osobę, jeśli było ich więcej niż jedno.
  nothingSubscribed:
    en: Whether the person has made no subscription by that day.
    pl: Czy do tego dnia osoba nie objęła żadnych akcji.

timetable:
  listDrawnUpOn:
    en: The day the Management Board drew up the stage's list of participants (3.4).
    pl: Dzień sporządzenia przez Zarząd listy uczestników etapu (§ 3 ust. 4).
  agreementsSignedOn:
    en: The day the last of those on that list signed a participation agreement (3.6).
    pl: Dzień, w którym ostatnia osoba z tej listy zawarła umowę uczestnictwa (§ 3 ust. 6).
  targetResolvedOn:
    en: The day the Supervisory Board resolved whether the target was met (4.4).
    pl: Dzień uchwały Rady Nadzorczej o tym, czy cel osiągnięto (§ 4 ust. 4).
  targetMet:
    en: Whether that resolution found the target met. If not, no later deadline runs.
    pl: Czy ta uchwała stwierdza osiągnięcie celu. Jeśli nie, dalsze terminy nie biegną.
  resolvedOn:
    en: The day each person's number was resolved (4.6). If the two boards resolved on different days, the later one.
    pl: Dzień uchwały o liczbie akcji (§ 4 ust. 6). Jeśli oba organy podjęły uchwały w różnych dniach, dzień późniejszy.
  paymentDueOn:
    en: The last day for payment, as the subscription agreement sets it (5.6).
    pl: Ostatni dzień na wniesienie wkładu według umowy objęcia akcji (§ 5 ust. 6).
  paidOn:
    en: The day the shares were paid for.
    pl: Dzień opłacenia akcji.
