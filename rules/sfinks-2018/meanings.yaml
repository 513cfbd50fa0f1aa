# What each fact means, as its form says it: in every kind, and then in one.
every:
  period:
    en: The calendar year that the warrants are for, not the year in which they are offered.
    pl: Rok kalendarzowy, za który przysługują warranty, a nie rok ich zaoferowania.
  programmeEvent:
    en: Fill this in only if the programme has been ended early (3.5, 11.4).
    pl: Wypełnij tylko wtedy, gdy program wygasł przed czasem (§ 3 ust. 5, § 11 ust. 4).
  kind:
    en: What ended the programme.
    pl: Zdarzenie, które zakończyło program.
  "on":
    en: The day it was decided or announced. A day after that of this case does not count yet.
    pl: Dzień decyzji lub ogłoszenia. Dzień późniejszy niż dzień tej sprawy jeszcze się nie liczy.
  shareSplit:
    en: Fill this in only if the company's shares have been split or consolidated (11.8).
    pl: Wypełnij tylko wtedy, gdy akcje spółki podzielono lub scalono (§ 11 ust. 8).
  splitOn:
    en: The day the split or consolidation took effect.
    pl: Dzień, w którym podział lub scalenie stały się skuteczne.
  sharesBefore:
    en: The first side of the ratio. Where one share became five, it is 1.
    pl: Pierwsza strona proporcji. Gdy z jednej akcji powstało pięć, wpisz 1.
  sharesAfter:
    en: The second side of the ratio. Where one share became five, it is 5.
    pl: Druga strona proporcji. Gdy z jednej akcji powstało pięć, wpisz 5.
  closedPeriods:
    en: The company's closed periods. An offer that would expire within one is extended (7.2).
    pl: Okresy zamknięte spółki. Oferta, która wygasłaby w takim okresie, ulega przedłużeniu (§ 7 ust. 2).
  from:
    en: The first day of the closed period.
    pl: Pierwszy dzień okresu zamkniętego.
  to:
    en: The last day of the closed period.
    pl: Ostatni dzień okresu zamkniętego.
  acquiredOn:
    sometimesNeeded: true
    en: The day the holder acquired the warrants by accepting an offer.
    pl: Dzień, w którym posiadacz nabył warranty, przyjmując ofertę.
  afterSuspension:
    en: Whether the warrants were acquired after the right to them had been suspended (9.6).
    pl: Czy warranty nabyto po tym, jak prawo do nich było zawieszone (§ 9 ust. 6).
  subscribedOn:
    en: The day the holder filed an effective subscription statement.
    pl: Dzień skutecznego złożenia przez posiadacza oświadczenia o objęciu akcji.
  participant:
    en: The person's identifier, as in the allocation.
    pl: Identyfikator osoby, taki jak w przydziale.
  pool:
    en: The pool that the warrants come from.
    pl: Pula, z której pochodzą warranty.

allocation:
  results:
    en: One row for each year from 2017 up to the period. For 2017 only the mean price is needed.
    pl: Po jednym wierszu na każdy rok od 2017 do wybranego okresu. Dla roku 2017 wystarczy średni kurs.
  year:
    en: The calendar year that the row's figures are for.
    pl: Rok kalendarzowy, którego dotyczą liczby w tym wierszu.
  averagePrice:
    en: The unrounded mean of the daily volume-weighted prices from July to December, for a share as it was at that year's end.
    pl: Niezaokrąglona średnia dziennych cen ważonych wolumenem od lipca do grudnia, dla akcji według stanu na koniec tego roku.
  priceBasis:
    en: Which daily prices were averaged. Closing prices give a warning.
    pl: Które ceny dzienne uśredniono. Kursy zamknięcia dają ostrzeżenie.
  dividend:
    en: Dividends and advances paid during the year, gross, for one share.
    pl: Dywidendy i zaliczki wypłacone w ciągu roku, brutto, na jedną akcję.
  ebitda:
    sometimesNeeded: true
    en: That one year's audited group EBITDA, from 2018 on. While the period's own is missing, the non-market pools wait.
    pl: Zbadana EBITDA Grupy za ten jeden rok, od 2018. Dopóki brakuje jej za wybrany okres, pule nierynkowe czekają.
  netProfit:
    en: The net profit of the parent's shareholders. With the five items that follow, it stands instead of EBITDA (2.4).
    pl: Zysk netto akcjonariuszy podmiotu dominującego. Wraz z pięcioma kolejnymi pozycjami zastępuje EBITDA (§ 2 pkt 4).
  depreciation:
    en: Added to the net profit.
    pl: Dodawana do zysku netto.
  impairmentChange:
    en: The change in tested impairment of fixed assets. A reversal is negative.
    pl: Zmiana odpisów z testów na utratę wartości majątku trwałego. Odwrócenie odpisu wpisz jako ujemne.
  debtCosts:
    en: Interest and other costs of financial debt. They are added to the net profit.
    pl: Odsetki i inne koszty długu finansowego. Są dodawane do zysku netto.
  programmeCost:
    en: The cost of valuing this programme. A reversal is negative.
    pl: Koszt wyceny tego programu. Jego odwrócenie wpisz jako ujemne.
  incomeTax:
    en: Added to the net profit. A tax credit is negative.
    pl: Dodawany do zysku netto. Podatek, który zwiększył zysk, wpisz jako ujemny.
  participants:
    en: Everyone named in the resolution (2.23), leavers included. Give each a percentage of the programme, or warrants, or both percentages of the pools.
    pl: Wszyscy wskazani w uchwale (§ 2 pkt 23), także ci, którzy odeszli. Każdemu wpisz udział w puli podstawowej, liczbę warrantów albo oba udziały w pulach.
  role:
    en: The category the person was named in. The company's own Management Board draws on pools A, everyone else on pools B.
    pl: Kategoria, w której osobę wskazano. Zarząd samej spółki korzysta z pul A, pozostali z pul B.
  programmePercent:
    en: The person's percentage of all the programme's warrants, over all its years.
    pl: Procentowy udział osoby we wszystkich warrantach programu, za wszystkie jego lata.
  programmeWarrants:
    en: The person's warrants over all the years, as counted before any share split.
    pl: Warranty osoby za wszystkie lata, liczone przed ewentualnym podziałem akcji.
  marketPercent:
    en: The person's percentage of their own category's market pool.
    pl: Procentowy udział osoby w puli rynkowej jej kategorii.
  nonMarketPercent:
    en: The person's percentage of their own category's non-market pool.
    pl: Procentowy udział osoby w puli nierynkowej jej kategorii.
  sickOrUnpaidDays:
    en: Calendar days of sick leave and unpaid leave together, in this period alone (4.6).
    pl: Dni kalendarzowe zwolnień lekarskich i urlopu bezpłatnego łącznie, tylko w tym okresie (§ 4 ust. 6).
  marketAcceptedOn:
    en: The day the person accepted this period's offer from the market pool.
    pl: Dzień przyjęcia przez osobę oferty z puli rynkowej za ten okres.
  nonMarketAcceptedOn:
    en: The day the person accepted this period's offer from the non-market pool.
    pl: Dzień przyjęcia przez osobę oferty z puli nierynkowej za ten okres.
  proceedingsOn:
    en: The day the person was charged, or sued, for harm to the company or a subsidiary (4.4).
    pl: Dzień przedstawienia zarzutu albo wniesienia pozwu o szkodę wyrządzoną spółce lub spółce zależnej (§ 4 ust. 4).
  proceedingsOutcome:
    en: The final ruling. One that upholds any part of a claim is adverse.
    pl: Prawomocne orzeczenie. Uwzględnienie choćby części roszczenia jest niekorzystne.
  proceedingsEndedOn:
    en: The day the ruling became final. Without it, an outcome counts at once.
    pl: Dzień uprawomocnienia się orzeczenia. Bez niego podany wynik liczy się od razu.
  roleChangedOn:
    en: The first day in the other category, with service unbroken (4.5).
    pl: Pierwszy dzień w drugiej kategorii, bez przerwy w zatrudnieniu (§ 4 ust. 5).
  mandateSince:
    sometimesNeeded: true
    en: For a board member, the first day of the mandate, if it began later than service in the group (4.4.1).
    pl: Dla członka Zarządu pierwszy dzień mandatu, jeśli zaczął się później niż zatrudnienie w grupie (§ 4 ust. 4 pkt 1).
  namedOn:
    en: The day of the resolution that named the person, who must have been in service on it (2.11).
    pl: Dzień uchwały wskazującej osobę, która musiała być wtedy zatrudniona (§ 2 pkt 11).
  namedBy:
    en: The body that named the person. It is checked against their category (4.1).
    pl: Organ, który wskazał osobę. Jest porównywany z jej kategorią (§ 4 ust. 1).
  agreementSigned:
    en: Whether the participation agreement is signed (5.2). Until it is, the decision is provisional.
    pl: Czy zawarto umowę uczestnictwa (§ 5 ust. 2). Do tego czasu decyzja jest wstępna.
  marketReallocated:
    en: This period's market warrants that others lost and a resolution gives to this person (6.12).
    pl: Warranty rynkowe za ten okres utracone przez innych i przyznane uchwałą tej osobie (§ 6 ust. 12).
  nonMarketReallocated:
    en: This period's non-market warrants that others lost and a resolution gives to this person (6.12).
    pl: Warranty nierynkowe za ten okres utracone przez innych i przyznane uchwałą tej osobie (§ 6 ust. 12).
  finalRelease:
    en: Only for the last period. The unearned warrants that the Supervisory Board has resolved to release.
    pl: Tylko dla ostatniego okresu. Nieuruchomione warranty, które Rada Nadzorcza postanowiła przyznać.
  market-a:
    en: The warrants resolved for the Management Board under 6.7.
    pl: Warranty uchwalone dla Zarządu na podstawie § 6 ust. 7.
  non-market-a:
    en: The warrants resolved for the Management Board under 6.8.
    pl: Warranty uchwalone dla Zarządu na podstawie § 6 ust. 8.
  market-b:
    en: The warrants resolved for everyone else under 6.7.
    pl: Warranty uchwalone dla pozostałych osób na podstawie § 6 ust. 7.
  non-market-b:
    en: The warrants resolved for everyone else under 6.8.
    pl: Warranty uchwalone dla pozostałych osób na podstawie § 6 ust. 8.
  dividendBeforeSplit:
    en: Paid for one old share in that year, before the split. Leave it out of that year's dividend.
    pl: Wypłacona na jedną starą akcję w tym roku, przed podziałem. Nie wliczaj jej do dywidendy za ten rok.
  answers:
    en: The period's offers that were accepted, declined or have lapsed.
    pl: Oferty za ten okres, które przyjęto, odrzucono albo które wygasły.
  afterCut:
    en: Whether the offer had already been cut to a former board member's pro rata (4.4.2).
    pl: Czy ofertę zmniejszono już do części należnej byłemu członkowi Zarządu (§ 4 ust. 4 pkt 2).
  answeredOn:
    en: The day of the answer, or of the second allocation where there was none.
    pl: Dzień odpowiedzi, a w razie jej braku dzień drugiego przydziału.
  units:
    en: The number of warrants in this row.
    pl: Liczba warrantów w tym wierszu.
  reallocations:
    en: They keep their days when the allocation is corrected (6.12).
    pl: Zachowują swoje daty przy korekcie przydziału (§ 6 ust. 12).
  enteredOn:
    en: The day of the decision that first had this reallocation.
    pl: Dzień decyzji, w której po raz pierwszy podano ten ponowny przydział.
  rulingEnteredOn:
    en: Where the ruling has no day of its own, that of the first decision that told of it.
    pl: "Gdy nie podano daty orzeczenia: dzień pierwszej decyzji, która je uwzględniła."
  releases:
    en: What the other allocations in the register really released, whatever the results are now.
    pl: To, co faktycznie uruchomiono w innych przydziałach z ewidencji, bez względu na obecne wyniki.
  criterion:
    en: The market or the non-market criterion.
    pl: Kryterium rynkowe albo nierynkowe.
  tranches:
    en: The yearly tranches that the period released, carried ones included.
    pl: Roczne transze uruchomione za ten okres, łącznie z przeniesionymi.
  takenNumbers:
    en: No number is given out twice (2.17).
    pl: Żadnego numeru nie nadaje się dwa razy (§ 2 pkt 17).
  firstSerial:
    en: The lowest of these serial numbers.
    pl: Najniższy z tych numerów warrantów.
  lastSerial:
    en: The highest of these serial numbers.
    pl: Najwyższy z tych numerów warrantów.
  ofThisPeriod:
    en: Whether the allocation that is being corrected gave these numbers.
    pl: Czy te numery nadano w korygowanym przydziale.
  otherLots:
    en: Who has warrants of the other periods, which the programme's end bears on too.
    pl: Kto ma warranty za inne okresy, których także dotyczy wygaśnięcie programu.
  toldElsewhere:
    en: People whose exit, proceedings or ruling are in only one of two periods' allocations.
    pl: Osoby, których odejście, postępowanie albo orzeczenie podano tylko w jednym z dwóch przydziałów.
  missingHere:
    en: Whether it is this allocation, and not the other, that lacks the event.
    pl: Czy zdarzenia brakuje w tym przydziale, a nie w tamtym.
  awardedBeforeSplit:
    en: The period was first entered without the split, so its awards are converted and not worked out afresh.
    pl: Okres wpisano najpierw bez podziału akcji, dlatego przydziały się przelicza, a nie oblicza od nowa.
  resolvedBeforeSplit:
    en: Reallocations and the final release are given in the warrants from before the split.
    pl: Ponowne przydziały i przyznanie końcowe podano w warrantach sprzed podziału akcji.

acceptance:
  asOf:
    label: {en: Acceptance filed on, pl: Dzień złożenia przyjęcia oferty}
    en: The day the acceptance is filed with the trustee, which need not be today (7.2).
    pl: Dzień złożenia przyjęcia oferty u Powiernika, niekoniecznie dzisiejszy (§ 7 ust. 2).
  receivedOn:
    en: The day the person received the offer, not the day it was sent.
    pl: Dzień otrzymania oferty przez osobę, a nie dzień jej wysłania.
  offered:
    en: The number of warrants in the offer.
    pl: Liczba warrantów podana w ofercie.
  units:
    label: {en: Warrants accepted, pl: Liczba przyjętych warrantów}
    en: Only if fewer are accepted than were offered. The rest are waived, and 0 declines the offer (7.3).
    pl: Tylko gdy przyjęto mniej, niż zaoferowano. Oznacza to zrzeczenie się pozostałych, a 0 odrzucenie oferty (§ 7 ust. 3).
  alreadyAccepted:
    en: Whether this same offer was accepted before, even in part (7.4).
    pl: Czy tę samą ofertę przyjęto już wcześniej, choćby w części (§ 7 ust. 4).
  afterSuspension:
    en: Whether the offer is of warrants released from suspension (7.9).
    pl: Czy oferta dotyczy warrantów zwolnionych z zawieszenia (§ 7 ust. 9).
  groundOfLossOn:
    en: The day a ground of loss arose, such as a member of staff's own notice (7.7).
    pl: Dzień powstania przesłanki utraty prawa, np. wypowiedzenia złożonego przez pracownika (§ 7 ust. 7).
  offerClosed:
    en: What became of warrants that were awarded and are not on offer.
    pl: Co stało się z przydzielonymi warrantami, których nie obejmuje otwarta oferta.
  secondOffer:
    en: What is waived of such an offer is not shared again (7.8).
    pl: Warrantów nieprzyjętych z takiej oferty nie dzieli się ponownie (§ 7 ust. 8).
  otherOffers:
    en: Their warrants may have another last day for exercise (9.6).
    pl: Warranty z tych ofert mogą mieć inny ostatni dzień wykonania prawa (§ 9 ust. 6).
  acceptedOn:
    en: The day that offer was accepted.
    pl: Dzień przyjęcia tamtej oferty.
  exercisableUntil:
    en: The last day on which that offer's warrants can be exercised.
    pl: Ostatni dzień, w którym można wykonać prawo z warrantów z tej oferty.

second-allocation:
  asOf:
    label: {en: Day of the calculation, pl: Dzień obliczenia}
    en: The day on which the trustee works out the second allocation (7.8).
    pl: Dzień, w którym Powiernik oblicza drugi przydział (§ 7 ust. 8).
  pool:
    en: Each of the four pools is shared apart, in a case of its own.
    pl: Każdą z czterech pul dzieli się oddzielnie, w osobnej sprawie.
  leftover:
    en: This pool's warrants that were not accepted, or were left by rounding.
    pl: Warranty z tej puli, których nie przyjęto albo które pozostały z zaokrągleń.
  suspendedUnits:
    en: Those of the leftover whose right is or was suspended. They are not shared (7.8, 7.9).
    pl: Te z nienabytych warrantów, do których prawo jest lub było zawieszone. Nie podlegają podziałowi (§ 7 ust. 8 i 9).
  acquired:
    en: One row for each person who acquired warrants of this pool in the period's first offers.
    pl: Po jednym wierszu na każdą osobę, która nabyła warranty z tej puli w pierwszych ofertach za ten okres.
  units:
    label: {en: Warrants acquired, pl: Liczba nabytych warrantów}
    en: What the person acquired from this pool, which may be less than was offered.
    pl: Liczba warrantów nabytych przez osobę z tej puli. Może być mniejsza od zaoferowanej.
  standing:
    en: Whether the person has since lost the right, or had it suspended.
    pl: Czy osoba od tego czasu utraciła prawo albo zostało ono zawieszone.
  tieOrder:
    sometimesNeeded: true
    en: Identifiers in order of priority, as the Supervisory Board settled a tie.
    pl: Identyfikatory w kolejności pierwszeństwa, według rozstrzygnięcia remisu przez Radę Nadzorczą.
  unanswered:
    en: They lapse with the second allocation, and are part of what it shares (7.3).
    pl: Wygasają wraz z drugim przydziałem i wchodzą do podziału (§ 7 ust. 3).
  firstRoundMissing:
    en: The register has no allocation of this pool for the period.
    pl: W ewidencji nie ma przydziału z tej puli za ten okres.

subscription:
  asOf:
    label: {en: Statement filed on, pl: Dzień złożenia oświadczenia}
    en: The day the subscription statement is filed with the trustee, which need not be today (9.1).
    pl: Dzień złożenia oświadczenia o objęciu akcji u Powiernika, niekoniecznie dzisiejszy (§ 9 ust. 1).
  units:
    label: {en: Warrants exercised, pl: Liczba wykonywanych warrantów}
    en: The warrants that this statement exercises, which may be fewer than the holder has.
    pl: Warranty objęte tym oświadczeniem. Może ich być mniej, niż posiadacz ma.
  paid:
    en: The whole payment for which proof is filed, not the price of one share (9.5).
    pl: Cała wpłata, której potwierdzenie przedstawiono, a nie cena jednej akcji (§ 9 ust. 5).
  trusteeAuthorised:
    en: Whether the holder authorised the trustee to surrender the warrants (9.5).
    pl: Czy posiadacz upoważnił Powiernika do przedstawienia warrantów do umorzenia (§ 9 ust. 5).
  transferred:
    en: Whether the holder got the warrants by sale or gift (8.5). Inheriting is neither.
    pl: Czy posiadacz kupił warranty albo dostał je w darowiźnie (§ 8 ust. 5). Dziedziczenie się tu nie liczy.
  holderDiedOn:
    en: The day the holder died, where heirs are subscribing.
    pl: Dzień śmierci posiadacza, jeśli akcje obejmują spadkobiercy.
  representativeNamed:
    en: Whether the heirs have named one person to act for them (8.5).
    pl: Czy spadkobiercy wskazali jedną osobę do wykonania prawa (§ 8 ust. 5).
  warrantsHeld:
    en: All that the person holds on that day, before this statement.
    pl: Wszystkie warranty posiadane w tym dniu, przed tym oświadczeniem.
  lots:
    en: The statement draws on those acquired first.
    pl: Oświadczenie obejmuje najpierw warranty nabyte najwcześniej.

disposal:
  asOf:
    label: {en: Day of the disposal, pl: Dzień zbycia}
    en: The day on which the shares or warrants are to change hands.
    pl: Dzień, w którym akcje lub warranty mają zostać zbyte.
  subscribed:
    en: All the shares of that subscription, those already sold included. Needed unless you ask only about warrants.
    pl: Wszystkie akcje z tego objęcia, łącznie z już sprzedanymi. Wymagane, chyba że pytasz tylko o warranty.
  warrantsTo:
    en: Choose one to ask whether warrants, not shares, may pass to such a person (8.5).
    pl: Wybierz, aby zapytać, czy na taką osobę mogą przejść warranty, a nie akcje (§ 8 ust. 5).
  nothingSubscribed:
    en: Whether the person has made no subscription by that day.
    pl: Czy do tego dnia osoba nie objęła żadnych akcji.
  subscriptions:
    en: Each has a lock-up of its own (10.2).
    pl: Każde ma własny okres zakazu zbycia (§ 10 ust. 2).

timetable:
  capitalRegisteredOn:
    en: The day the conditional capital increase was registered, on which the regulation took effect (12.1).
    pl: Dzień wpisu warunkowego podwyższenia kapitału, w którym regulamin wszedł w życie (§ 12 ust. 1).
  agreementsSignedOn:
    en: The day the last participation agreement was signed (5.1).
    pl: Dzień zawarcia ostatniej umowy uczestnictwa (§ 5 ust. 1).
  marketCalculatedOn:
    en: The day the trustee calculated TSR and the mean price (6.10).
    pl: Dzień, w którym Powiernik obliczył TSR i średni kurs (§ 6 ust. 10).
  marketRequestedOn:
    en: The day the trustee asked the company to confirm that nothing bars the market offers.
    pl: Dzień, w którym Powiernik zwrócił się do spółki o potwierdzenie braku przeszkód do ofert rynkowych.
  marketConfirmedOn:
    en: The day the company answered about the market offers.
    pl: Dzień odpowiedzi spółki w sprawie ofert rynkowych.
  marketOfferedOn:
    en: The day the trustee made the market offers.
    pl: Dzień złożenia ofert rynkowych przez Powiernika.
  marketReceivedOn:
    en: The day the person received the market offer.
    pl: Dzień otrzymania oferty rynkowej przez osobę.
  marketAcceptedOn:
    en: The day the trustee received the acceptance of the market offer.
    pl: Dzień otrzymania przez Powiernika przyjęcia oferty rynkowej.
  marketTransferredOn:
    en: The day the market warrants reached the person's deposit account (7.6).
    pl: Dzień przeniesienia warrantów rynkowych na konto depozytowe osoby (§ 7 ust. 6).
  statementsPublishedOn:
    en: The day the period's audited consolidated statements were published (6.11).
    pl: Dzień publikacji zbadanego skonsolidowanego sprawozdania za ten okres (§ 6 ust. 11).
  trusteeInformedOn:
    en: The day the Management Board told the trustee whether the non-market criterion is met.
    pl: Dzień, w którym Zarząd poinformował Powiernika, czy spełniono kryterium nierynkowe.
  nonMarketRequestedOn:
    en: The day the trustee asked the company to confirm that nothing bars the non-market offers.
    pl: Dzień, w którym Powiernik zwrócił się do spółki o potwierdzenie braku przeszkód do ofert nierynkowych.
  nonMarketConfirmedOn:
    en: The day the company answered about the non-market offers.
    pl: Dzień odpowiedzi spółki w sprawie ofert nierynkowych.
  nonMarketOfferedOn:
    en: The day the trustee made the non-market offers.
    pl: Dzień złożenia ofert nierynkowych przez Powiernika.
  nonMarketReceivedOn:
    en: The day the person received the non-market offer.
    pl: Dzień otrzymania oferty nierynkowej przez osobę.
  nonMarketAcceptedOn:
    en: The day the trustee received the acceptance of the non-market offer.
    pl: Dzień otrzymania przez Powiernika przyjęcia oferty nierynkowej.
  nonMarketTransferredOn:
    en: The day the non-market warrants reached the person's deposit account (7.6).
    pl: Dzień przeniesienia warrantów nierynkowych na konto depozytowe osoby (§ 7 ust. 6).
  lastOfferExpiredOn:
    en: The last day on which any of the period's first offers could be accepted (7.8).
    pl: Ostatni dzień, w którym można było przyjąć którąkolwiek z pierwszych ofert za ten okres (§ 7 ust. 8).
  secondCalculatedOn:
    en: The day the trustee calculated the second allocation.
    pl: Dzień obliczenia drugiego przydziału przez Powiernika.
  secondRequestedOn:
    en: The day the trustee asked the company to confirm that nothing bars the second offers.
    pl: Dzień, w którym Powiernik zwrócił się do spółki o potwierdzenie braku przeszkód do drugich ofert.
  secondConfirmedOn:
    en: The day the company answered about the second offers.
    pl: Dzień odpowiedzi spółki w sprawie drugich ofert.
  secondOfferedOn:
    en: The day the trustee made the second offers.
    pl: Dzień złożenia drugich ofert przez Powiernika.
  opinionReceivedOn:
    en: After the last period, the day the Supervisory Board received the opinion on a final release (6.9).
    pl: Po ostatnim okresie dzień otrzymania przez Radę Nadzorczą opinii o przyznaniu końcowym (§ 6 ust. 9).
  opinionAnsweredOn:
    en: The day the Supervisory Board answered that opinion.
    pl: Dzień, w którym Rada Nadzorcza ustosunkowała się do tej opinii.
  releaseRequestedOn:
    en: The day the trustee asked the company to confirm that nothing bars the offers of the final release.
    pl: Dzień, w którym Powiernik zwrócił się do spółki o potwierdzenie braku przeszkód do ofert z przyznania końcowego.
  releaseConfirmedOn:
    en: The day the company answered about the offers of the final release.
    pl: Dzień odpowiedzi spółki w sprawie ofert z przyznania końcowego.
  releaseOfferedOn:
    en: The day the trustee made the offers of the final release.
    pl: Dzień złożenia przez Powiernika ofert z przyznania końcowego.
  rulingNotifiedOn:
    en: The day the trustee received notice of a final ruling, with a certified copy (7.9).
    pl: Dzień otrzymania przez Powiernika zawiadomienia o prawomocnym orzeczeniu wraz z odpisem (§ 7 ust. 9).
  rulingActedOn:
    en: The day the trustee offered the suspended warrants, or presented them for cancellation.
    pl: Dzień, w którym Powiernik zaoferował zawieszone warranty albo przedstawił je do umorzenia.
  furtherReceivedOn:
    en: The day the person received a second offer, one of the final release, or one after a suspension.
    pl: Dzień otrzymania przez osobę drugiej oferty, oferty z przyznania końcowego albo oferty po zawieszeniu.
  furtherAcceptedOn:
    en: The day the trustee received the acceptance of that further offer.
    pl: Dzień otrzymania przez Powiernika przyjęcia tej kolejnej oferty.
  furtherTransferredOn:
    en: The day the warrants of that further offer reached the person's deposit account.
    pl: Dzień przeniesienia warrantów z tej kolejnej oferty na konto depozytowe osoby.
  warrantsLeft:
    en: The warrants still held after that subscription. If empty, all count as exercised.
    pl: Warranty, które zostały po tym objęciu akcji. Gdy puste, przyjmuje się, że wykonano wszystkie.
  soldOn:
    en: The day the holder first sold any of those shares (10.2).
    pl: Dzień pierwszej sprzedaży którejkolwiek z tych akcji przez posiadacza (§ 10 ust. 2).
  listingAppliedOn:
    en: The day the company applied to have those shares listed (10.3).
    pl: Dzień złożenia przez spółkę wniosku o wprowadzenie tych akcji do obrotu (§ 10 ust. 3).
