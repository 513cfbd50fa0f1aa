# Summaries in our own words, model-written. The scan lost many paragraph numbers; those of section 8 are the least certain.
- id: "1.1"
  kinds: [none]
  en: "Names the General Meeting resolution that the rules rest on."
  pl: "Wskazuje uchwałę Walnego Zgromadzenia, na której opiera się Regulamin."
- id: "1.2"
  kinds: [none]
  en: "States the purpose: to keep and motivate key people."
  pl: "Określa cel: zatrzymanie i motywowanie kluczowych osób."
- id: "1.3"
  kinds: [none]
  en: "States what the rules cover."
  pl: "Określa przedmiot Regulaminu."
- id: "2.1"
  kinds: [limit]
  en: "Caps the series O shares that the programme may issue."
  pl: "Ogranicza liczbę akcji serii O emitowanych w Programie."
- id: "2.2"
  kinds: [compute]
  en: "Fixes the issue price of a share."
  pl: "Ustala cenę emisyjną akcji."
- id: "2.4"
  kinds: [compute]
  en: "Builds group EBITDA from the audited net profit by adding back five items."
  pl: "Wyprowadza EBITDA Grupy ze zbadanego zysku netto przez doliczenie pięciu pozycji."
- id: "2.8"
  kinds: [compute]
  en: "The price test uses the mean of the daily volume-weighted prices of the second half of the year."
  pl: "Kryterium kursu opiera się na średniej dziennych cen ważonych wolumenem z drugiego półrocza."
- id: "2.11"
  kinds: [condition]
  en: "A person is eligible if named in a resolution and in office or service on its day."
  pl: "Uprawniona jest osoba wskazana w uchwale, która w dniu jej podjęcia pełni funkcję lub pozostaje w Stosunku Służbowym."
- id: "2.17"
  kinds: [limit]
  en: "Sets the basic pool and divides it into four numbered sub-pools."
  pl: "Ustala pulę podstawową i dzieli ją na cztery numerowane pule."
- id: "2.17.a"
  kinds: [limit]
  en: "Market A: the Management Board’s warrants that depend on the share price."
  pl: "Pula Rynkowa A: warranty Zarządu zależne od kursu akcji."
- id: "2.17.b"
  kinds: [limit]
  en: "Market B: the others’ warrants that depend on the share price."
  pl: "Pula Rynkowa B: warranty pozostałych osób zależne od kursu akcji."
- id: "2.17.c"
  kinds: [limit]
  en: "Non-market A: the Management Board’s warrants that depend on EBITDA."
  pl: "Pula Nierynkowa A: warranty Zarządu zależne od EBITDA."
- id: "2.17.d"
  kinds: [limit]
  en: "Non-market B: the others’ warrants that depend on EBITDA."
  pl: "Pula Nierynkowa B: warranty pozostałych osób zależne od EBITDA."
- id: "2.21"
  kinds: [condition]
  en: "Service means employment or a similar contract, but not one under notice in the cases of section 4."
  pl: "Stosunek Służbowy to praca lub podobna umowa, ale nie wypowiedziana w okolicznościach z § 4."
- id: "2.22"
  kinds: [compute]
  en: "TSR is the year’s rise in the mean price, with dividends, over the mean price of the year before."
  pl: "TSR to roczny przyrost średniego kursu wraz z dywidendą, odniesiony do średniego kursu z roku poprzedniego."
- id: "2.23"
  kinds: [discretion]
  en: "Resolutions name the people and give each a number of warrants or a percentage."
  pl: "Uchwały wskazują osoby i przyznają każdej liczbę warrantów albo udział procentowy."
- id: "3.1"
  kinds: [condition]
  en: "The programme has three periods, each a calendar year."
  pl: "Program obejmuje trzy okresy, każdy równy rokowi kalendarzowemu."
- id: "3.2"
  kinds: [none]
  en: "Outlines the steps, from the trustee’s agreement to the lock-up."
  pl: "Wylicza etapy Programu, od umowy z Powiernikiem po zakaz zbywania."
- id: "3.3"
  kinds: [none]
  en: "Warrants are acquired from the trustee."
  pl: "Warranty nabywa się od Powiernika."
- id: "3.4"
  kinds: [none]
  en: "Holders may subscribe for shares."
  pl: "Posiadacze warrantów mogą objąć akcje."
- id: "3.5"
  kinds: [condition]
  en: "A tender offer, or the shares leaving the market, ends the programme and cancels warrants not taken up."
  pl: "Wezwanie albo zejście akcji z rynku kończy Program, a nieobjęte warranty ulegają umorzeniu."
- id: "4.1"
  kinds: [discretion]
  en: "The Supervisory Board names board members; the Management Board names everyone else."
  pl: "Członków Zarządu wskazuje Rada Nadzorcza, a pozostałe osoby Zarząd."
- id: "4.2"
  kinds: [limit]
  en: "Limits the number of eligible people."
  pl: "Ogranicza liczbę Osób Uprawnionych."
- id: "4.3"
  kinds: [none]
  en: "Each person gets a copy of the rules."
  pl: "Każda osoba otrzymuje kopię Regulaminu."
- id: "4.4"
  kinds: [condition]
  en: "The right needs the loyalty criterion. While it is suspended, the warrants are frozen until a final ruling."
  pl: "Prawo wymaga spełnienia Kryterium Lojalnościowego. Na czas zawieszenia warranty są zamrożone do prawomocnego orzeczenia."
- id: "4.4.1"
  kinds: [condition]
  en: "A board member must hold office all year. A charge or suit before acquisition suspends the right."
  pl: "Mandat członka Zarządu musi trwać cały rok. Zarzut lub pozew przed nabyciem zawiesza prawo."
- id: "4.4.2"
  kinds: [condition, compute]
  en: "A mandate that ends during the year earns a pro rata, unless it ended by removal for harming the group."
  pl: "Mandat wygasły w trakcie roku daje część proporcjonalną, chyba że powodem było odwołanie za działanie na szkodę Grupy."
- id: "4.4.3"
  kinds: [condition]
  en: "Everyone else must serve the whole year, with no pro rata."
  pl: "Pozostałe osoby muszą przepracować cały rok; części proporcjonalnej nie ma."
- id: "4.4.3.i"
  kinds: [condition]
  en: "Their own notice after the year and before acquisition ends the right."
  pl: "Ich własne wypowiedzenie po zakończeniu roku, a przed nabyciem, wygasza prawo."
- id: "4.4.3.ii"
  kinds: [condition]
  en: "A dismissal for cause or a removal for harm, after the year and before acquisition, ends the right."
  pl: "Rozwiązanie umowy bez wypowiedzenia z ich winy lub odwołanie z powodu działania na szkodę Spółki Zależnej, po zakończeniu roku, a przed nabyciem, wygasza prawo."
- id: "4.4.4"
  kinds: [condition]
  en: "A charge or suit before acquisition suspends their right, if they were not dismissed."
  pl: "Zarzut lub pozew przed nabyciem zawiesza ich prawo, jeżeli nie zostały zwolnione."
- id: "4.5.a"
  kinds: [limit]
  en: "Joining the Management Board moves no warrants from pools B to A."
  pl: "Wejście do Zarządu nie przenosi warrantów z puli B do A."
- id: "4.5.b"
  kinds: [limit]
  en: "Moving from the Management Board to another post moves no warrants from pools A to B."
  pl: "Przejście z Zarządu na inne stanowisko nie przenosi warrantów z puli A do B."
- id: "4.6"
  kinds: [condition]
  en: "Too large a part of the year on sick or unpaid leave forfeits that year."
  pl: "Zbyt duża część roku na zwolnieniu lekarskim lub urlopie bezpłatnym pozbawia prawa za ten rok."
- id: "5.1"
  kinds: [deadline]
  en: "Sets the time for signing the participation agreements."
  pl: "Wyznacza termin zawarcia umów uczestnictwa."
- id: "5.2"
  kinds: [condition]
  en: "The agreement binds the company to have an offer made once the conditions are met."
  pl: "Kto zawarł umowę i spełnił warunki, temu Spółka musi zapewnić ofertę."
- id: "6.1"
  kinds: [limit, deadline]
  en: "Gives each year’s tranches and targets, tested as at the year’s last day."
  pl: "Podaje transze i progi każdego roku, badane na jego ostatni dzień."
- id: "6.2"
  kinds: [condition]
  en: "Either TSR or the mean price earns the whole market tranche."
  pl: "Całą transzę rynkową uruchamia TSR albo średni kurs."
- id: "6.3"
  kinds: [condition]
  en: "Either the year’s EBITDA or the cumulative one earns the whole non-market tranche."
  pl: "Całą transzę nierynkową uruchamia EBITDA roku albo EBITDA narastająco."
- id: "6.4"
  kinds: [compute]
  en: "A missed market tranche gives nothing and is carried forward."
  pl: "Nieuruchomiona transza rynkowa nie przysługuje i przechodzi dalej."
- id: "6.5"
  kinds: [compute]
  en: "A missed non-market tranche gives nothing and is carried forward."
  pl: "Nieuruchomiona transza nierynkowa nie przysługuje i przechodzi dalej."
- id: "6.6.a"
  kinds: [compute]
  en: "A later year that meets its price target releases the carried market warrants."
  pl: "Późniejszy rok, w którym osiągnięto próg kursu, uruchamia przeniesione warranty rynkowe."
- id: "6.6.b"
  kinds: [compute]
  en: "A later year that meets its cumulative target releases the carried non-market warrants."
  pl: "Późniejszy rok, w którym osiągnięto próg EBITDA narastająco, uruchamia przeniesione warranty nierynkowe."
- id: "6.7"
  kinds: [discretion]
  en: "If the last price came near its target, the Supervisory Board may release unearned market warrants."
  pl: "Jeżeli ostatni kurs był bliski progu, Rada Nadzorcza może przyznać nieuruchomione warranty rynkowe."
- id: "6.8"
  kinds: [discretion]
  en: "If cumulative EBITDA came near its target, it may release unearned non-market warrants."
  pl: "Jeżeli EBITDA narastająco była bliska progu, Rada Nadzorcza może przyznać nieuruchomione warranty nierynkowe."
- id: "6.9"
  kinds: [deadline]
  en: "The Supervisory Board must answer the Management Board’s opinion on a final release in time."
  pl: "Rada Nadzorcza musi w terminie ustosunkować się do opinii Zarządu o przyznaniu końcowym."
- id: "6.10"
  kinds: [deadline]
  en: "Times the market calculation, the company’s confirmation and the offers."
  pl: "Wyznacza terminy obliczeń rynkowych, potwierdzenia Spółki i złożenia ofert."
- id: "6.11"
  kinds: [deadline]
  en: "Times the same steps for the non-market pools, from the audited statements."
  pl: "Wyznacza te same terminy dla pul nierynkowych, licząc od publikacji zbadanego sprawozdania."
- id: "6.12"
  kinds: [discretion]
  en: "Lost warrants may be given to others, within their own sub-pool."
  pl: "Utracone warranty można przyznać innym osobom w obrębie tej samej puli."
- id: "6.13"
  kinds: [compute]
  en: "Fractions are rounded down, and what they leave may go to the second allocation."
  pl: "Ułamki zaokrągla się w dół, a reszta może przypaść do drugiego przydziału."
- id: "7.1"
  kinds: [none]
  en: "Gives the form of the offer."
  pl: "Określa formę oferty."
- id: "7.2"
  kinds: [deadline]
  en: "Sets the first and last day for accepting an offer, and extends it past a closed period."
  pl: "Wyznacza pierwszy i ostatni dzień na przyjęcie oferty oraz przesuwa koniec terminu poza okres zamknięty."
- id: "7.3"
  kinds: [condition]
  en: "Accepting fewer warrants waives the rest; accepting late loses them all."
  pl: "Przyjęcie mniejszej liczby oznacza zrzeczenie się reszty, a spóźnienie utratę całości."
- id: "7.4"
  kinds: [condition]
  en: "The right to acquire ends once it is used."
  pl: "Z prawa do nabycia można skorzystać tylko raz."
- id: "7.5"
  kinds: [condition]
  en: "The right to acquire also ends when it is lost by leaving."
  pl: "Prawo do nabycia wygasa także wtedy, gdy utracono je wskutek odejścia."
- id: "7.6"
  kinds: [deadline]
  en: "Sets the time in which the trustee transfers accepted warrants."
  pl: "Wyznacza termin przeniesienia nabytych warrantów przez Powiernika."
- id: "7.7"
  kinds: [condition]
  en: "Warrants accepted in spite of a ground of loss are taken back and cancelled."
  pl: "Warranty nabyte mimo przesłanki utraty prawa podlegają zwrotnemu nabyciu i umorzeniu."
- id: "7.8"
  kinds: [compute, deadline, condition, discretion]
  en: "What the first offers leave is shared once more, in proportion to what each person acquired. Doubts go to the Supervisory Board."
  pl: "To, co zostało z pierwszych ofert, dzieli się raz jeszcze, proporcjonalnie do nabytych warrantów. Wątpliwości rozstrzyga Rada Nadzorcza."
- id: "7.9"
  kinds: [deadline, condition]
  en: "After a favourable ruling the suspended warrants are offered; after an adverse one they are cancelled."
  pl: "Po korzystnym orzeczeniu zawieszone warranty oferuje się, a po niekorzystnym umarza."
- id: "8.1"
  kinds: [none]
  en: "Warrants are registered paper securities."
  pl: "Warranty są imiennymi papierami wartościowymi w formie dokumentu."
- id: "8.2"
  kinds: [none]
  en: "Warrants are free."
  pl: "Warranty są nieodpłatne."
- id: "8.3"
  kinds: [none]
  en: "Warrants may be in collective certificates."
  pl: "Warranty mogą być wydane w odcinkach zbiorowych."
- id: "8.4"
  kinds: [compute]
  en: "Says how many shares a warrant gives."
  pl: "Określa, do ilu akcji uprawnia warrant."
- id: "8.5"
  kinds: [condition]
  en: "Warrants pass only to heirs or back to the trustee. Heirs should name one person to exercise them."
  pl: "Warranty przechodzą tylko na spadkobierców albo z powrotem na Powiernika. Spadkobiercy powinni wskazać jedną osobę do ich wykonania."
- id: "8.6"
  kinds: [none]
  en: "The trustee reports who acquired how many."
  pl: "Powiernik informuje, kto ile warrantów nabył."
- id: "8.7"
  kinds: [none]
  en: "The trustee keeps the warrants in a blocked deposit."
  pl: "Powiernik przechowuje warranty w zablokowanym depozycie."
- id: "9.1"
  kinds: [condition]
  en: "A holder subscribes by a statement, and filing it with the trustee keeps the time."
  pl: "Akcje obejmuje się oświadczeniem; do zachowania terminu wystarcza złożenie go u Powiernika."
- id: "9.2"
  kinds: [deadline]
  en: "Lists the windows in which all or some warrants may be exercised."
  pl: "Wylicza terminy, w których można wykonać prawa ze wszystkich lub części warrantów."
- id: "9.3"
  kinds: [condition]
  en: "An event that ends the programme allows exercise outside the windows."
  pl: "Zdarzenie kończące Program pozwala wykonać prawo poza tymi terminami."
- id: "9.4"
  kinds: [compute]
  en: "Shares are paid for at the issue price."
  pl: "Akcje obejmuje się po cenie emisyjnej."
- id: "9.5"
  kinds: [condition]
  en: "The statement needs proof of full payment, and an authority for the trustee to surrender the warrants."
  pl: "Oświadczenie wymaga potwierdzenia pełnej wpłaty i upoważnienia Powiernika do przedstawienia warrantów do umorzenia."
- id: "9.6"
  kinds: [deadline]
  en: "Unused rights lapse after the last window. Warrants acquired late after a suspension get quarter ends for a time, up to a final limit."
  pl: "Niewykonane prawa wygasają po ostatnim terminie. Warranty nabyte późno po zawieszeniu można przez pewien czas wykonywać na koniec kwartału, najdłużej do terminu ostatecznego."
- id: "9.7"
  kinds: [none]
  en: "Covers duties under the statute on agricultural land."
  pl: "Dotyczy obowiązków z ustawy o kształtowaniu ustroju rolnego."
- id: "10.1"
  kinds: [none]
  en: "Gives the form and custody of the shares."
  pl: "Określa formę i przechowywanie akcji."
- id: "10.2"
  kinds: [deadline]
  en: "Shares are locked up after subscription, except on a tender offer, delisting or reversal of dematerialisation."
  pl: "Objętych akcji nie wolno przez pewien czas zbywać, chyba że ogłoszono wezwanie, wycofanie z obrotu lub zniesienie dematerializacji."
- id: "10.3"
  kinds: [deadline]
  en: "The company applies regularly to have the new shares listed."
  pl: "Spółka regularnie wnioskuje o wprowadzenie nowych akcji do obrotu."
- id: "10.4"
  kinds: [none]
  en: "Dividend rights follow the General Meeting resolution."
  pl: "Udział w zysku określa uchwała Walnego Zgromadzenia."
- id: "10.5"
  kinds: [none]
  en: "The Management Board makes the statutory filings."
  pl: "Zarząd dopełnia obowiązków ustawowych."
- id: "11.1"
  kinds: [none]
  en: "People are told that they take part, and with how many warrants."
  pl: "Uczestników informuje się o objęciu Programem i liczbie warrantów."
- id: "11.2"
  kinds: [none]
  en: "People are told of amendments."
  pl: "Uczestników informuje się o zmianach Regulaminu."
- id: "11.3"
  kinds: [none]
  en: "The subscription form is given on request."
  pl: "Formularz objęcia akcji wydaje się na wniosek."
- id: "11.4"
  kinds: [condition]
  en: "On liquidation the rights to warrants and shares lapse without compensation."
  pl: "W razie likwidacji prawa do warrantów i akcji wygasają bez odszkodowania."
- id: "11.5"
  kinds: [none]
  en: "Covers a refusal to register the shares in the depository."
  pl: "Dotyczy odmowy rejestracji akcji w depozycie."
- id: "11.6"
  kinds: [none]
  en: "Says how notices are delivered."
  pl: "Określa sposób doręczeń."
- id: "11.7"
  kinds: [none]
  en: "The rules are not an offer."
  pl: "Regulamin nie jest ofertą."
- id: "11.8"
  kinds: [compute]
  en: "A share split or consolidation changes the numbers of warrants in the same ratio."
  pl: "Podział lub scalenie akcji zmienia liczby warrantów w tym samym stosunku."
- id: "11.9"
  kinds: [none]
  en: "The company may change the trustee."
  pl: "Spółka może zmienić Powiernika."
- id: "12.1"
  kinds: [deadline]
  en: "The rules take effect when the conditional capital increase is registered."
  pl: "Początek obowiązywania Regulaminu zależy od rejestracji kapitału warunkowego."
- id: "12.2"
  kinds: [none]
  en: "The Supervisory Board may amend the rules."
  pl: "Rada Nadzorcza może zmienić Regulamin."
- id: "12.3"
  kinds: [none]
  en: "The rules are published on the company’s website."
  pl: "Regulamin publikuje się na stronie Spółki."
