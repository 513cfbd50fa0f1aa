board:
  en: "All members of the Management Board take part, in a pool of their own. The list has {people}."
  pl: "Wszyscy członkowie Zarządu uczestniczą w programie i mają własną pulę. Liczba członków Zarządu na liście wynosi {#people}."
staff:
  en: "The Management Board chooses the key employees, who share the other pool. The list has {people} outside that Board."
  pl: "Kluczowych Pracowników wybiera Zarząd; przypada im odrębna pula. Liczba osób spoza Zarządu na liście wynosi {#people}."
withdrawn:
  en: "The company withdrew from stage {period} on {withdrawnOn}, so no shares are offered for it."
  pl: "W dniu {withdrawnOn} Spółka odstąpiła od realizacji etapu {period}, wobec czego akcji za ten etap nie oferuje się."
target-missed:
  en: "The group's result for {period} was {stageResult}, below the minimum of {minimumResult}, so nobody is entitled to shares for that stage."
  pl: "Wynik Grupy Kapitałowej za lata {period} wyniósł {stageResult}, czyli mniej niż minimum Celu Wynikowego ({minimumResult}), wobec czego za ten etap akcje nie przysługują."
supervisor:
  en: "A member of the Supervisory Board cannot take part in the programme."
  pl: "Członek Rady Nadzorczej nie może uczestniczyć w programie."
no-agreement:
  en: "No participation agreement was signed for stage {period}, and without one there is no right to shares."
  pl: "Nie zawarto Umowy Uczestnictwa na etap {period}, wobec czego prawo do objęcia akcji nie powstało."
agreement-after-resolution:
  en: "The participation agreement was signed on {agreementOn}, after the shares had been allocated on {resolvedOn}, so it gives no right to them."
  pl: "Umowę Uczestnictwa zawarto {agreementOn}, po ustaleniu liczby akcji dla Osób Uprawnionych w dniu {resolvedOn}, wobec czego nie daje ona prawa do tych akcji."
waived:
  en: "Shares that were waived go to nobody else."
  pl: "Akcji, z których zrezygnowano, nie może objąć żadna inna Osoba Uprawniona."
findings-day:
  en: "The findings on conduct were made on {findingsOn}."
  pl: "Ustaleń dotyczących naruszeń dokonano {findingsOn}."
early-waiver-strands:
  en: "The waiver preceded the resolution on the target, and is treated as the waiver of an entitled person."
  pl: "Rezygnację złożono przed uchwałą o realizacji Celu Wynikowego; traktuje się ją jak rezygnację Osoby Uprawnionej."
early-waiver-frees:
  en: "The waiver preceded the resolution on the target, so the person never became entitled and takes no part in the split."
  pl: "Rezygnację złożono przed uchwałą o realizacji Celu Wynikowego, wobec czego uczestnik nie uzyskał statusu Osoby Uprawnionej i nie bierze udziału w podziale puli."
