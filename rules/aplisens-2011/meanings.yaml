# What each fact means, as its form says it: in every kind, and then in one.
every:
  period:
    en: The financial year that the warrants are for, not the year in which they are delivered.
    pl: Rok obrotowy, za który przysługują warranty, a nie rok ich wydania.
  deliveredOn:
    en: The day the warrants were delivered to their holders.
    pl: Dzień wydania warrantów ich posiadaczom.
  authorisationExpiresOn:
    en: The last day of the registered authorisation to increase the capital. A past one gives a warning.
    pl: Ostatni dzień zarejestrowanego upoważnienia do podwyższenia kapitału. Data przeszła daje ostrzeżenie.
  planApprovedOn:
    en: The day the Supervisory Board approved that year's plan (7). A late plan still counts.
    pl: Dzień zatwierdzenia planu na ten rok przez Radę Nadzorczą (pkt 7). Spóźniony plan także się liczy.
  generalMeetingOn:
    en: The day the General Meeting approved the year's consolidated statements.
    pl: Dzień zatwierdzenia skonsolidowanego sprawozdania za ten rok przez Walne Zgromadzenie.
  issuedOn:
    en: For the President's series, the day of issue, if it was not the day of delivery (16).
    pl: Dla serii prezesa dzień emisji, jeśli był inny niż dzień wydania (pkt 16).
  holderDiedOn:
    sometimesNeeded: true
    en: The day the holder died, after the warrants had been delivered.
    pl: Dzień śmierci posiadacza, któremu warranty już wydano.
  nextCapitalIncreaseOn:
    sometimesNeeded: true
    en: The first capital increase after the death. Heirs of D, E, DD and EE need it once the holder's window has closed.
    pl: Pierwsze podwyższenie kapitału po śmierci. Wymagane dla spadkobierców serii D, E, DD i EE po upływie okresu wykonania praw.

allocation:
  namedListOn:
    en: The day of the named list (2). Until there is one, the decision is provisional.
    pl: Dzień sporządzenia listy imiennej (pkt 2). Dopóki jej nie ma, decyzja jest wstępna.
  deliveredOn:
    en: The day the year's warrants were delivered. Leave it empty until then, since leaving before it may lose them (11).
    pl: Dzień wydania warrantów za ten rok. Do tego czasu pozostaw puste, bo wcześniejsze odejście może oznaczać ich utratę (pkt 11).
  audited:
    en: Whether the year's figures are audited (6). Until they are, the decision is provisional.
    pl: Czy wyniki roku zostały zbadane (pkt 6). Dopóki nie zostały, decyzja jest wstępna.
  results:
    en: One row for each year from 2011 up to the period. A year with no plan also needs the year before it.
    pl: Po jednym wierszu na każdy rok od 2011 do wybranego okresu. Rok bez planu wymaga też roku poprzedniego.
  plannedEbitda:
    sometimesNeeded: true
    en: The approved plan, before adjustments. Without one, the year before's result is the target (7).
    pl: Zatwierdzony plan przed korektami. Gdy go nie ma, celem jest wynik poprzedniego roku (pkt 7).
  actualEbitda:
    en: Consolidated EBITDA before adjustments. Give this, or the operating result with depreciation.
    pl: Skonsolidowana EBITDA przed korektami. Podaj ją albo wynik operacyjny wraz z amortyzacją.
  netProfit:
    sometimesNeeded: true
    en: The group's net profit. Needed when the President is among the participants (16).
    pl: Zysk netto grupy. Wymagany, gdy wśród uczestników jest prezes (pkt 16).
  catchUp:
    en: The warrants missed in earlier years that a resolution adds to this one (10.d).
    pl: Warranty niewyemitowane w poprzednich latach, które uchwała dodaje do tego roku (pkt 10 lit. d).
  plannedAdjustments:
    en: One-off items in the plan. They are subtracted, so a gain is positive (9).
    pl: Pozycje jednorazowe ujęte w planie. Są odejmowane, więc zysk wpisz jako dodatni (pkt 9).
  actualAdjustments:
    en: One-off items in the result. They are subtracted, so a gain is positive (9).
    pl: Pozycje jednorazowe ujęte w wyniku. Są odejmowane, więc zysk wpisz jako dodatni (pkt 9).
  operatingResult:
    en: The consolidated operating result. With depreciation, it stands instead of EBITDA (6).
    pl: Skonsolidowany wynik operacyjny. Wraz z amortyzacją zastępuje EBITDA (pkt 6).
  depreciation:
    en: Added to the operating result.
    pl: Dodawana do wyniku operacyjnego.
  acquiredEbitda:
    en: The part of the result that came from companies acquired that year. It is left out (6).
    pl: Część wyniku pochodząca ze spółek przejętych w tym roku. Zostaje pominięta (pkt 6).
  otherCompaniesEbitda:
    en: The part of the result from other companies that neither point 5 nor the plan includes.
    pl: Część wyniku z innych spółek, których nie obejmuje ani pkt 5, ani plan.
  correctedPlanEbitda:
    en: The plan as corrected after a change in the group (12). It replaces the planned EBITDA.
    pl: Plan skorygowany po zmianie struktury grupy (pkt 12). Zastępuje EBITDA planowaną.
  resolvedTargetEbitda:
    en: Where no plan was adopted, a resolved target of at least the year before's result (7).
    pl: Gdy planu nie przyjęto, uchwalony cel, nie niższy od wyniku poprzedniego roku (pkt 7).
  statedAchievement:
    en: The percentage that the Supervisory Board's resolution states. It is checked, and used only where the target is not above 0.
    pl: Procent podany w uchwale Rady Nadzorczej. Jest sprawdzany, a stosowany tylko wtedy, gdy cel nie przekracza 0.
  issued:
    en: For an earlier year, the warrants actually issued. They count only towards the programme's limit.
    pl: Dla wcześniejszego roku liczba faktycznie wyemitowanych warrantów. Liczy się tylko do limitu programu.
  participants:
    en: Everyone on the year's list of the eligible, leavers included, and the President if he takes part.
    pl: Wszyscy z listy osób uprawnionych na ten rok, także ci, którzy odeszli, oraz prezes, jeśli bierze udział.
  role:
    en: A board member's award is capped (10). The President has a series of his own (16).
    pl: Przydział członka zarządu jest ograniczony (pkt 10). Prezes ma własną serię (pkt 16).
  since:
    en: The first day of unbroken service in the group. Needed for everyone but the President.
    pl: Pierwszy dzień nieprzerwanego zatrudnienia w grupie. Wymagany dla każdego poza prezesem.
  points:
    en: The person's points for this year (10). Needed for everyone but the President.
    pl: Punkty osoby za ten rok (pkt 10). Wymagane dla każdego poza prezesem.
  exitGround:
    en: How the person left the group, or lost the function that put them on the list (11, 13). Empty for someone who stays.
    pl: Sposób odejścia z grupy albo utraty funkcji, z której wynikał udział (pkt 11 i 13). Puste dla osoby, która zostaje.
  addedOn:
    en: The day a decision added the person to the list of the eligible (13).
    pl: Dzień, w którym decyzją dopisano osobę do listy osób uprawnionych (pkt 13).
  reallocated:
    en: Warrants that a resolution adds for this year, out of those cut by a cap, lost or left by rounding.
    pl: Warranty dodane uchwałą za ten rok spośród obciętych limitem, utraconych lub pozostałych z zaokrągleń.
  reallocatedOn:
    en: The day of that resolution, if it followed the named list. The register enters the added warrants on it.
    pl: Dzień tej uchwały, jeśli zapadła po liście imiennej. Pod tą datą ewidencja wpisuje dodane warranty.
  generalMeetingOn:
    en: The day the General Meeting approved the year's statements. Under the 2014 text, series F does not expire without it (8).
    pl: Dzień zatwierdzenia sprawozdania za ten rok przez Walne Zgromadzenie. Według tekstu z 2014 r. bez niego seria F nie wygasa (pkt 8).
  holderDiedOn:
    en: The day a holder of delivered warrants died. Leave it empty if the death is given as their exit.
    pl: Dzień śmierci posiadacza wydanych warrantów. Pozostaw puste, jeśli śmierć podano jako odejście.
  representativeNamed:
    en: Whether the heirs have named one common representative (14, 16).
    pl: Czy spadkobiercy wskazali jednego wspólnego przedstawiciela (pkt 14 i 16).
  nextCapitalIncreaseOn:
    en: The first capital increase after the death. Until it is given, the heirs' series D, E, DD and EE do not expire.
    pl: Pierwsze podwyższenie kapitału po śmierci. Dopóki go nie podano, serie D, E, DD i EE u spadkobierców nie wygasają.
  released:
    en: What the other years' allocations in the register released, whatever their results now say.
    pl: Pule z przydziałów za pozostałe lata wpisanych do ewidencji, niezależnie od dzisiejszych wyników tych lat.
  size:
    en: That year's pool, with its catch-up.
    pl: Pula za ten rok wraz z dodatkową emisją.
  presidentUnits:
    en: The President's warrants for that year (16).
    pl: Warranty prezesa za ten rok (pkt 16).
  diedOn:
    en: The day of a death that only another year's allocation tells of.
    pl: Dzień śmierci podany tylko w przydziale za inny rok.
  heldInOtherYears:
    en: Warrants that the person held at death under allocations that do not know of it.
    pl: Warranty posiadane w chwili śmierci na podstawie przydziałów, w których jej nie uwzględniono.

subscription:
  deliveredOn:
    sometimesNeeded: true
    en: The day the warrants were delivered. Needed unless the register supplies it.
    pl: Dzień wydania warrantów. Wymagany, o ile nie uzupełnia go ewidencja.
  series:
    en: The series of the warrants. The double letters are the President's.
    pl: Seria warrantów. Podwójne litery oznaczają serie prezesa.
  units:
    label: {en: Warrants exercised, pl: Liczba wykonywanych warrantów}
    en: The warrants that the holder exercises now, which may be fewer than they hold.
    pl: Warranty, z których posiadacz wykonuje teraz prawa. Może ich być mniej, niż posiada.
  asOf:
    label: {en: Day of subscription, pl: Dzień objęcia akcji}
    en: The day on which the holder subscribes, which need not be today. It is tested against the window.
    pl: Dzień, w którym posiadacz obejmuje akcje, niekoniecznie dzisiejszy. Porównuje się go z okresem wykonania praw.
  generalMeetingOn:
    sometimesNeeded: true
    en: The day the General Meeting approved the year's statements. Needed for series F under the 2014 text.
    pl: Dzień zatwierdzenia sprawozdania za ten rok przez Walne Zgromadzenie. Wymagany dla serii F według tekstu z 2014 r.
  representativeNamed:
    en: Whether the heirs have named one common representative (14, 16).
    pl: Czy spadkobiercy wskazali jednego wspólnego przedstawiciela (pkt 14 i 16).
  issuePrice:
    en: Only a separate price that the Supervisory Board resolved for this leaver (14.a, 14.b). Otherwise leave it empty.
    pl: Tylko odrębna cena uchwalona przez Radę Nadzorczą dla tej odchodzącej osoby (pkt 14 lit. a i b). Poza tym pozostaw puste.
  exitGround:
    en: How the holder left, if that was before subscribing.
    pl: Sposób odejścia posiadacza, jeśli nastąpiło przed objęciem akcji.
  offerOpensOn:
    en: The first day of the company's offer, where the offer is shorter than the window.
    pl: Pierwszy dzień oferty spółki, jeśli jest ona krótsza niż okres wykonania praw.
  offerClosesOn:
    en: The last day of the company's offer.
    pl: Ostatni dzień oferty spółki.
  transferred:
    en: Whether the holder got the warrants by sale or gift (15). Inheriting is neither.
    pl: Czy posiadacz kupił warranty albo dostał je w darowiźnie (pkt 15). Dziedziczenie się tu nie liczy.

timetable:
  eligibleListSubmittedOn:
    en: The day the Management Board put the list of the eligible before the Supervisory Board (2).
    pl: Dzień, w którym Zarząd przedstawił Radzie Nadzorczej listę osób uprawnionych (pkt 2).
  eligibleListApprovedOn:
    en: The day the Supervisory Board decided on that list.
    pl: Dzień decyzji Rady Nadzorczej w sprawie tej listy.
  statementsReceivedOn:
    en: The day the Supervisory Board received the year's consolidated statements (9).
    pl: Dzień otrzymania przez Radę Nadzorczą skonsolidowanego sprawozdania za ten rok (pkt 9).
  statementsRefused:
    en: Whether the ordinary General Meeting at first refused to approve them. Time then runs from their approval.
    pl: Czy Zwyczajne Walne Zgromadzenie najpierw odmówiło jego zatwierdzenia. Termin biegnie wtedy od zatwierdzenia.
  achievementResolvedOn:
    en: The day the Supervisory Board resolved how far the plan was met (9).
    pl: Dzień uchwały Rady Nadzorczej o stopniu realizacji planu (pkt 9).
  boardListOn:
    en: The day of the Supervisory Board's named list, which covers board members.
    pl: Dzień sporządzenia przez Radę Nadzorczą listy imiennej członków zarządu.
  namedListOn:
    en: The day of the Management Board's named list, which covers everyone else.
    pl: Dzień sporządzenia przez Zarząd listy imiennej pozostałych osób.
  informedOn:
    en: The day people were told their numbers. Only the 2014 text sets a time for it.
    pl: Dzień poinformowania osób o liczbie warrantów. Termin na to przewiduje tylko tekst z 2014 r.
  issueResolvedOn:
    en: The day the capital increase and the warrants for staff were resolved.
    pl: Dzień uchwał o podwyższeniu kapitału i emisji warrantów dla pracowników.
  presidentIssueResolvedOn:
    en: The day the capital increase and the warrants for the President were resolved (16).
    pl: Dzień uchwał o podwyższeniu kapitału i emisji warrantów dla prezesa (pkt 16).
  sharesOfferedOn:
    en: The day the company offered the shares to the holders (14).
    pl: Dzień, w którym spółka zaoferowała posiadaczom objęcie akcji (pkt 14).
  subscribedOn:
    en: The day the holder subscribed for the shares.
    pl: Dzień objęcia akcji przez posiadacza.
  presidentSubscribedOn:
    en: The day the President subscribed for the shares of his series.
    pl: Dzień, w którym prezes objął akcje z warrantów swojej serii.
  representativeNamedOn:
    en: The day the holder's heirs named their common representative (14).
    pl: Dzień wskazania wspólnego przedstawiciela przez spadkobierców posiadacza (pkt 14).
  presidentDiedOn:
    en: The day the President died, after his warrants had been delivered.
    pl: Dzień śmierci prezesa, któremu warranty już wydano.
  presidentRepresentativeNamedOn:
    en: The day the President's heirs named their common representative (16).
    pl: Dzień wskazania wspólnego przedstawiciela przez spadkobierców prezesa (pkt 16).
  firstCapitalIncreaseOn:
    en: The day of the whole programme's first capital increase (8).
    pl: Dzień pierwszego podwyższenia kapitału w całym programie (pkt 8).
  lastCapitalIncreaseOn:
    en: The day of the whole programme's last capital increase.
    pl: Dzień ostatniego podwyższenia kapitału w całym programie.
