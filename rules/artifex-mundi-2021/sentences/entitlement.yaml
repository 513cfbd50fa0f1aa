board:
  en: "All members of the Management Board take part, in a pool of their own. The list has {people}."
  pl: "Wszyscy członkowie Zarządu uczestniczą w programie i mają własną pulę. Liczba członków Zarządu na liście wynosi {#people}."
staff:
  en: "The Management Board chooses the key employees, who share the other pool. The list has {people} outside that Board."
  pl: "Kluczowych pracowników wybiera Zarząd; przypada im druga pula. Liczba osób spoza Zarządu na liście wynosi {#people}."
withdrawn:
  en: "The company withdrew from stage {period} on {withdrawnOn}, so no shares are offered for it."
  pl: "Spółka odstąpiła od etapu {period} w dniu {withdrawnOn}, więc nie oferuje za niego akcji."
target-missed:
  en: "The group's result for {period} was {stageResult}, below the minimum of {minimumResult}, so nobody is entitled to shares for that stage."
  pl: "Wynik grupy za lata {period} wyniósł {stageResult}, czyli mniej niż minimum {minimumResult}, więc za ten etap nikt nie jest uprawniony do akcji."
supervisor:
  en: "A member of the Supervisory Board cannot take part in the programme."
  pl: "Członek Rady Nadzorczej nie może uczestniczyć w programie."
no-agreement:
  en: "No participation agreement was signed for stage {period}, and without one there is no right to shares."
  pl: "Nie zawarto umowy uczestnictwa na etap {period}, a bez niej prawo do akcji nie powstaje."
agreement-after-resolution:
  en: "The participation agreement was signed on {agreementOn}, after the shares had been allocated to the participants on {resolvedOn}."
  pl: "Umowę uczestnictwa zawarto {agreementOn}, już po rozdzieleniu akcji między uczestników w dniu {resolvedOn}."
waived:
  en: "Shares that were waived go to nobody else."
  pl: "Akcji, z których zrezygnowano, nie obejmuje nikt inny."
findings-day:
  en: "The findings on conduct were made on {findingsOn}."
  pl: "Ustaleń dotyczących naruszeń dokonano {findingsOn}."
early-waiver-strands:
  en: "The waiver preceded the resolution on the target, and is treated as the waiver of an entitled person."
  pl: "Rezygnację złożono przed uchwałą o realizacji Celu Wynikowego; traktuje się ją jak rezygnację Osoby Uprawnionej."
early-waiver-frees:
  en: "The waiver preceded the resolution on the target, so the person never became entitled and takes no part in the split."
  pl: "Rezygnację złożono przed uchwałą o realizacji Celu Wynikowego, wobec czego uczestnik nie uzyskał statusu Osoby Uprawnionej i nie bierze udziału w podziale puli."
