# Summaries in our own words, model-written. Unlettered paragraphs share their point's id.
- id: preamble
  kinds: [condition]
  en: "Points 1 to 15 cover key staff and board members. The President comes under point 16 alone."
  pl: "Punkty 1–15 obejmują kluczowych pracowników i członków zarządu. Prezesa dotyczy wyłącznie punkt 16."
- id: "1"
  kinds: [condition]
  en: "The programme runs for the financial years 2011 to 2013."
  pl: "Program trwa przez lata obrotowe 2011–2013."
- id: "2"
  kinds: [condition, discretion, deadline]
  en: "The boards list the eligible people early in the year, and after its end give each an exact number on the named list. Under the 2014 text each person is then told that number."
  pl: "Na początku roku organy spółki wskazują osoby uprawnione, a po jego końcu ustalają na liście imiennej liczbę dla każdej z nich. Według tekstu z 2014 r. każdą osobę informuje się o tej liczbie."
- id: "3"
  kinds: [limit, compute, deadline, discretion]
  en: "Sets the programme's size, its authorised capital, the price of a share and when each series is delivered. What is not taken up may go to others."
  pl: "Określa wielkość programu, kapitał docelowy, cenę akcji i termin wydania każdej serii. To, czego nie objęto, może przypaść innym."
- id: "4"
  kinds: [compute]
  en: "Each year has its own series: D, E and F."
  pl: "Każdy rok ma własną serię: D, E i F."
- id: "5"
  kinds: [compute]
  en: "Only the results of four named group companies count."
  pl: "Liczą się wyniki tylko czterech wymienionych spółek grupy."
- id: "6"
  kinds: [condition, compute]
  en: "EBITDA comes from audited statements: operating result plus depreciation, without extraordinary items or a company acquired that year."
  pl: "EBITDA wynika ze zbadanego sprawozdania: to wynik operacyjny z amortyzacją, bez zdarzeń nadzwyczajnych i bez spółki przejętej w danym roku."
- id: "7"
  kinds: [discretion, deadline, compute]
  en: "The Supervisory Board approves planned EBITDA by the end of March. Without a plan, the target is at least the year before's result."
  pl: "Rada Nadzorcza zatwierdza planowaną EBITDA do końca marca. Gdy planu brak, celem jest co najmniej wynik poprzedniego roku."
- id: "8"
  kinds: [limit, deadline, condition]
  en: "Sets the least and most warrants of each series and the window for exercising them. Delivered warrants are inherited."
  pl: "Określa najmniejszą i największą liczbę warrantów każdej serii oraz okres ich wykonania. Wydane warranty podlegają dziedziczeniu."
- id: "9"
  kinds: [discretion, compute, deadline]
  en: "Achievement is adjusted actual EBITDA over adjusted planned EBITDA. The Supervisory Board states it in a resolution."
  pl: "Stopień realizacji to skorygowana EBITDA wykonana podzielona przez skorygowaną planowaną. Rada Nadzorcza stwierdza go uchwałą."
- id: "10"
  kinds: [discretion, condition, compute, limit]
  en: "The year's pool is split by points. Nobody has under a set share of the average points, and a board member's award is capped."
  pl: "Roczną pulę dzieli się według punktów. Nikt nie ma mniej niż określoną część średniej, a przydział członka zarządu jest ograniczony."
- id: 10.a
  kinds: [compute]
  en: "Achievement up to the lower threshold gives the minimum pool."
  pl: "Realizacja do dolnego progu włącznie daje pulę minimalną."
- id: 10.b
  kinds: [compute]
  en: "Between the thresholds the pool grows in a straight line, rounded down."
  pl: "Między progami pula rośnie liniowo, z zaokrągleniem w dół."
- id: 10.c
  kinds: [compute]
  en: "Achievement above the upper threshold gives the maximum pool."
  pl: "Realizacja powyżej górnego progu daje pulę maksymalną."
- id: 10.d
  kinds: [discretion, limit]
  en: "After a very good 2012 or 2013, warrants missed in weaker years may be issued too, up to a limit."
  pl: "Po bardzo dobrym roku 2012 lub 2013 można, do określonego limitu, wyemitować też warranty niewyemitowane w słabszych latach."
- id: "11"
  kinds: [condition, compute]
  en: "A person must be employed all year. If the company ends the contract through no fault of theirs, full months count pro rata."
  pl: "Trzeba być zatrudnionym przez cały rok. Gdy spółka rozwiązuje umowę bez winy danej osoby, pełne miesiące liczą się proporcjonalnie."
- id: 11.a
  kinds: [condition]
  en: "Giving notice before the warrants are delivered loses the year."
  pl: "Własne wypowiedzenie przed wydaniem warrantów oznacza utratę prawa za dany rok."
- id: 11.b
  kinds: [condition]
  en: "Dismissal without notice, for cause or after a long absence, loses the year."
  pl: "Zwolnienie bez wypowiedzenia, dyscyplinarne lub po długiej nieobecności, oznacza utratę prawa za dany rok."
- id: 11.c
  kinds: [condition]
  en: "Death before delivery ends the right."
  pl: "Śmierć przed wydaniem warrantów powoduje utratę prawa do nich."
- id: "12"
  kinds: [discretion]
  en: "After a material change in the group, either board may ask for the year's plan to be corrected."
  pl: "Po istotnej zmianie w grupie zarząd lub rada może wnieść o korektę rocznego planu."
- id: "13"
  kinds: [condition, discretion, limit]
  en: "Someone removed from their function loses that year. The boards may add people and change their points, within the same pool."
  pl: "Osoba odwołana z funkcji traci dany rok. Organy spółki mogą dodawać osoby i zmieniać ich punkty w ramach tej samej puli."
- id: "14"
  kinds: [compute, deadline, condition]
  en: "A warrant buys one share at a fixed price while the company's offer is open. Heirs get more time, and must act through one representative."
  pl: "Warrant pozwala objąć jedną akcję po stałej cenie w czasie oferty spółki. Spadkobiercy mają więcej czasu i działają przez jednego przedstawiciela."
- id: 14.a
  kinds: [discretion]
  en: "A different price may be resolved for a holder who gave notice before subscribing."
  pl: "Dla osoby, która złożyła wypowiedzenie przed objęciem akcji, można uchwalić inną cenę."
- id: 14.b
  kinds: [discretion]
  en: "A different price may be resolved for a holder dismissed without notice before subscribing."
  pl: "Dla osoby zwolnionej bez wypowiedzenia przed objęciem akcji można uchwalić inną cenę."
- id: "15"
  kinds: [condition]
  en: "Warrants D, E and F cannot be transferred. The shares may be sold freely."
  pl: "Warrantów D, E i F nie można zbyć. Akcje można sprzedawać bez ograniczeń."
- id: "16"
  kinds: [compute, deadline, limit, condition]
  en: "The President's warrants follow the group's net profit, under one limit for all three years, with their own window and terms for heirs."
  pl: "Warranty prezesa zależą od zysku netto grupy; mają jeden limit na trzy lata, własny okres wykonania i własne zasady dla spadkobierców."
- id: amendment-2014
  kinds: [none]
  en: "Resolution 4 of the Extraordinary General Meeting of 26 March 2014, whose annex is the text with points 2, 3, 8 and 14 amended."
  pl: "Uchwała nr 4 Nadzwyczajnego Walnego Zgromadzenia z 26 marca 2014 r., której załącznikiem jest tekst ze zmienionymi punktami 2, 3, 8 i 14."
