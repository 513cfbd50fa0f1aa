# Summaries in our own words, model-written. The figures stand in the tables; definitions that no rule leans on are left out.
- id: "1.1"
  kinds: [none]
  en: "States the programme's purpose: to motivate and keep the people who matter to the group."
  pl: "Określa cel programu: motywowanie i zatrzymanie osób ważnych dla grupy."
- id: "1.2"
  kinds: [none]
  en: "States what the regulation is about."
  pl: "Wskazuje przedmiot regulaminu."
- id: "1.3"
  kinds: [none]
  en: "Names the General Meeting's resolution that set the programme up."
  pl: "Wskazuje uchwałę Walnego Zgromadzenia, która ustanowiła program."
- id: "1.4"
  kinds: [condition]
  en: "The programme covers 2021 to 2024, settled in two stages of two years."
  pl: "Program obejmuje lata 2021–2024 i jest rozliczany w dwóch dwuletnich etapach."
- id: "1.5"
  kinds: [limit]
  en: "Limits the number of people in the whole programme."
  pl: "Ogranicza liczbę osób w całym programie."
- id: "1.6"
  kinds: [none]
  en: "The offer needs no prospectus or memorandum."
  pl: "Oferta nie wymaga prospektu ani memorandum."
- id: "2.1"
  kinds: [limit]
  en: "Defines the programme's shares and the most that there can be."
  pl: "Definiuje akcje programu i ich największą liczbę."
- id: "2.2"
  kinds: [compute]
  en: "Sets the issue price of a share."
  pl: "Ustala cenę emisyjną akcji."
- id: "2.6"
  kinds: [none]
  en: "A key employee is any participant outside the Management Board."
  pl: "Kluczowym pracownikiem jest każdy uczestnik spoza Zarządu."
- id: "2.8"
  kinds: [none]
  en: "An entitled person is a participant who meets every condition of section 4."
  pl: "Osobą uprawnioną jest uczestnik spełniający wszystkie warunki z § 4."
- id: "2.15"
  kinds: [condition]
  en: "A participant sits on the Management Board or works for the group, and has signed up. Supervisory Board members are excluded."
  pl: "Uczestnik zasiada w Zarządzie lub pracuje dla grupy i przystąpił do programu. Członkowie Rady Nadzorczej są wyłączeni."
- id: "3.1"
  kinds: [condition]
  en: "The whole Management Board and the key employees take part."
  pl: "W programie uczestniczy cały Zarząd oraz kluczowi pracownicy."
- id: "3.2"
  kinds: [discretion]
  en: "The Management Board is free to choose the key employees."
  pl: "Kluczowych pracowników wybiera Zarząd według własnego uznania."
- id: "3.3"
  kinds: [none]
  en: "Lists the departments that key employees come from, with no quota."
  pl: "Wymienia działy, z których pochodzą kluczowi pracownicy, bez żadnych parytetów."
- id: "3.4"
  kinds: [deadline, discretion]
  en: "The Management Board lists each stage's participants by a set day, and may add to the list later for good reason."
  pl: "Zarząd sporządza listę uczestników każdego etapu w oznaczonym terminie, a z ważnych powodów może ją później uzupełnić."
- id: "3.5"
  kinds: [limit]
  en: "Limits the number of participants in each stage."
  pl: "Ogranicza liczbę uczestników każdego etapu."
- id: "3.6"
  kinds: [deadline]
  en: "Sets the last day for each stage's participation agreements."
  pl: "Wyznacza termin zawarcia umów uczestnictwa na każdy etap."
- id: "3.7"
  kinds: [condition]
  en: "Nobody takes part in a stage without a participation agreement for it."
  pl: "Udział w etapie wymaga umowy uczestnictwa na ten etap."
- id: "4.1"
  kinds: [limit]
  en: "The company issues no more than the programme's total, in one capital increase or several."
  pl: "Spółka nie emituje więcej akcji, niż wynosi limit programu, w jednym lub kilku podwyższeniach kapitału."
- id: "4.2"
  kinds: [none]
  en: "The target is checked after each of the two stages."
  pl: "Realizację celu sprawdza się po każdym z dwóch etapów."
- id: "4.3"
  kinds: [condition]
  en: "Results are the consolidated net profit in audited and approved statements."
  pl: "Wynikiem jest skonsolidowany zysk netto ze zbadanych i zatwierdzonych sprawozdań."
- id: "4.3.1"
  kinds: [compute]
  en: "The first stage's minimum and maximum, for two years' profit with the IFRS 2 cost added back."
  pl: "Minimum i maksimum pierwszego etapu dla dwuletniego zysku powiększonego o koszt według MSSF 2."
- id: "4.3.2"
  kinds: [compute]
  en: "The second stage's minimum and maximum, measured in the same way."
  pl: "Minimum i maksimum drugiego etapu, mierzone tak samo."
- id: "4.4"
  kinds: [deadline, discretion]
  en: "Soon after the statements are approved, the Supervisory Board resolves whether the target was met and how many shares follow."
  pl: "Wkrótce po zatwierdzeniu sprawozdania Rada Nadzorcza stwierdza uchwałą, czy cel osiągnięto i ile akcji z tego wynika."
- id: "4.4.1"
  kinds: [limit]
  en: "The most shares of the first stage."
  pl: "Limit akcji pierwszego etapu."
- id: "4.4.2"
  kinds: [limit]
  en: "The most shares of the second stage, besides the catch-up."
  pl: "Limit akcji drugiego etapu, nie licząc akcji pozostałych z pierwszego."
- id: "4.4.3"
  kinds: [compute]
  en: "The pool grows evenly from nothing at the minimum to all at the maximum, rounded down."
  pl: "Pula rośnie równomiernie od zera przy minimum do całości przy maksimum i jest zaokrąglana w dół."
- id: "4.4.4"
  kinds: [compute]
  en: "What the second stage makes above its maximum is credited to the first, releasing shares that the first missed."
  pl: "Wynik drugiego etapu ponad maksimum zalicza się na poczet pierwszego, co uwalnia niewykorzystane w nim akcje."
- id: "4.5"
  kinds: [condition]
  en: "A participant is entitled only when all seven conditions are met. There is no pro rata."
  pl: "Uczestnik jest uprawniony tylko po spełnieniu wszystkich siedmiu warunków. Nie ma przydziału proporcjonalnego."
- id: "4.5.1"
  kinds: [condition]
  en: "The group must meet the stage's target."
  pl: "Grupa musi osiągnąć cel danego etapu."
- id: "4.5.2"
  kinds: [condition]
  en: "The Supervisory Board must resolve that it did."
  pl: "Rada Nadzorcza musi to stwierdzić uchwałą."
- id: "4.5.3"
  kinds: [condition]
  en: "Service in the group must be unbroken and free of notice from the participation agreement to the subscription agreement."
  pl: "Współpraca z grupą musi trwać bez przerwy i bez okresu wypowiedzenia od umowy uczestnictwa do umowy objęcia akcji."
- id: "4.5.4"
  kinds: [condition]
  en: "Missing a set part of the stage's working days, for any reason, loses the right."
  pl: "Nieobecność przez określoną część dni roboczych etapu, z dowolnej przyczyny, pozbawia prawa."
- id: "4.5.5"
  kinds: [condition]
  en: "No final conviction for an intentional offence under article 296 of the Criminal Code."
  pl: "Brak prawomocnego skazania za umyślne przestępstwo z art. 296 Kodeksu karnego."
- id: "4.5.6.a"
  kinds: [condition]
  en: "No breach of the company's trade secrets."
  pl: "Brak naruszenia tajemnicy przedsiębiorstwa spółki."
- id: "4.5.6.b"
  kinds: [condition]
  en: "No breach of a contract with the company."
  pl: "Brak naruszenia umowy ze spółką."
- id: "4.5.6.c"
  kinds: [condition]
  en: "No breach of the articles or of resolutions made known to the participants."
  pl: "Brak naruszenia statutu i uchwał podanych uczestnikom do wiadomości."
- id: "4.5.6.d"
  kinds: [condition]
  en: "No breach of the law that brings liability towards the company or its creditors."
  pl: "Brak naruszenia prawa rodzącego odpowiedzialność wobec spółki lub jej wierzycieli."
- id: "4.5.7"
  kinds: [condition]
  en: "Nothing else that could cost the company's trust."
  pl: "Brak innych zachowań, przez które spółka mogłaby utracić zaufanie."
- id: "4.6"
  kinds: [deadline, discretion, limit]
  en: "The boards then resolve each person's number, within one part for the Management Board and another for the key employees."
  pl: "Następnie organy spółki ustalają liczbę akcji każdej osoby, w granicach części dla Zarządu i części dla kluczowych pracowników."
- id: "4.7"
  kinds: [condition]
  en: "Shares are paid for in cash only."
  pl: "Akcje pokrywa się wyłącznie wkładem pieniężnym."
- id: "4.8"
  kinds: [compute]
  en: "The first year of dividend depends on whether the shares are in an account by the dividend day."
  pl: "Pierwszy rok udziału w zysku zależy od tego, czy akcje zapisano na rachunku najpóźniej w dniu dywidendy."
- id: "4.9"
  kinds: [none]
  en: "The shares are ordinary, with no special rights or duties."
  pl: "Akcje są zwykłe, bez szczególnych praw i obowiązków."
- id: "5.1"
  kinds: [compute]
  en: "A person takes all the shares at the issue price, or fewer, by a formula, at nominal value."
  pl: "Osoba obejmuje wszystkie akcje po cenie emisyjnej albo mniejszą ich liczbę, według wzoru, po cenie nominalnej."
- id: "5.2"
  kinds: [deadline]
  en: "The reduced number must be asked for soon after the person is told their number."
  pl: "Zredukowaną liczbę trzeba zgłosić wkrótce po otrzymaniu informacji o liczbie akcji."
- id: "5.3"
  kinds: [condition]
  en: "The right may be waived at any time."
  pl: "Z prawa do akcji można zawsze zrezygnować."
- id: "5.4"
  kinds: [limit]
  en: "Shares waived or dropped by the reduced option go to nobody else."
  pl: "Akcje nieobjęte wskutek rezygnacji lub redukcji nie przypadają nikomu innemu."
- id: "5.5"
  kinds: [compute, discretion]
  en: "A subscription agreement is for the full or the reduced number, and is signed after the capital increase is resolved, by the day that it sets."
  pl: "Umowę objęcia pełnej albo zredukowanej liczby akcji zawiera się po uchwale o podwyższeniu kapitału, w terminie z tej uchwały."
- id: "5.6"
  kinds: [compute]
  en: "The payment is the shares times their price, by transfer on the agreed day."
  pl: "Wkład to liczba akcji razy ich cena; wpłaca się go przelewem w umówionym terminie."
- id: "5.7"
  kinds: [compute]
  en: "The lock-up depends on the number resolved for the person, and runs from the subscription agreement."
  pl: "Ograniczenie zbywania zależy od liczby akcji z uchwały i biegnie od umowy objęcia akcji."
- id: "5.7.1"
  kinds: [limit]
  en: "The smallest awards are freed in two steps."
  pl: "Najmniejsze przydziały są zwalniane w dwóch krokach."
- id: "5.7.2"
  kinds: [limit]
  en: "Middle awards are freed in three steps."
  pl: "Średnie przydziały są zwalniane w trzech krokach."
- id: "5.7.3"
  kinds: [limit]
  en: "The largest awards are freed in four steps."
  pl: "Największe przydziały są zwalniane w czterech krokach."
- id: "6.1"
  kinds: [none]
  en: "The company has the shares registered and listed, with no fixed dates."
  pl: "Spółka doprowadza do rejestracji akcji i dopuszczenia ich do obrotu, bez oznaczonych terminów."
- id: "6.2"
  kinds: [discretion]
  en: "The second stage needs a new authorisation to increase the capital. Without one the company may withdraw or reschedule."
  pl: "Drugi etap wymaga nowego upoważnienia do podwyższenia kapitału. Bez niego spółka może odstąpić od etapu albo zmienić terminy."
- id: "6.3"
  kinds: [condition]
  en: "Statements and notices are void unless in writing."
  pl: "Oświadczenia i zawiadomienia bez formy pisemnej są nieważne."
- id: "6.4"
  kinds: [none]
  en: "Only the General Meeting can amend the regulation."
  pl: "Regulamin może zmienić tylko Walne Zgromadzenie."
- id: "6.5"
  kinds: [none]
  en: "Disputes that are not settled go to the court for the company's seat."
  pl: "Spory niezakończone ugodą rozstrzyga sąd siedziby spółki."
- id: "6.6"
  kinds: [condition]
  en: "Rights and duties under the programme cannot be transferred."
  pl: "Praw ani obowiązków z programu nie można przenosić."
- id: "6.7"
  kinds: [none]
  en: "The regulation takes effect with the resolution that adopted it."
  pl: "Regulamin obowiązuje od podjęcia uchwały, która go przyjęła."
