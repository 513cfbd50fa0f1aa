suspended-above-leftover:
  en: "This is a part of the leftover, which is only {leftover}."
  pl: "Ta liczba jest częścią nienabytych warrantów, a tych jest tylko {#leftover}."
unknown-in-tie:
  en: "Participant {participant} is not among those who acquired warrants."
  pl: "Osoby {participant} nie ma na liście nabywców."
tranches:
  en: "The {totalAcquired} acquired and the {#leftover} left are more than pool {pool} can have for {lastYear}, which is {#ceiling} with every earlier tranche carried."
  pl: "Warranty nabyte ({#totalAcquired}) i nienabyte ({#leftover}) przekraczają łącznie to, co może przypaść z puli „{pool}” za rok {lastYear}, nawet z wszystkimi wcześniejszymi transzami ({#ceiling})."
period-not-over:
  en: "By {asOf} no first offer for {lastYear} can have been made, so this sharing is only a forecast."
  pl: "Do dnia {asOf} nie można było złożyć pierwszych ofert za rok {lastYear}, dlatego ten podział jest tylko prognozą."
lost:
  en: "The person has lost the right since the first offers, and takes no part in the second allocation."
  pl: "Osoba utraciła prawo po pierwszych ofertach i nie uczestniczy w drugim przydziale."
to-share:
  en: "Of the {leftover} left in pool {pool}, {#suspendedUnits} are under a suspension and {#toShare} are shared. Those who take part acquired {totalAcquired} in the first offers."
  pl: "Z nienabytych warrantów puli „{pool}” ({#leftover}) zawieszeniem objęto {#suspendedUnits}, a do podziału zostaje {#toShare}. Uczestnicy podziału nabyli w pierwszych ofertach łącznie {totalAcquired}."
no-acquirers:
  en: "Nobody who still has the right acquired any warrants in the first offers, so the leftover stays with the trustee."
  pl: "Nikt z osób zachowujących prawo nie nabył warrantów w pierwszych ofertach, dlatego nienabyte warranty pozostają u Powiernika."
nothing-acquired:
  en: "The person acquired nothing in the first offers, and so has no share in the second allocation."
  pl: "Osoba nie nabyła warrantów w pierwszych ofertach, dlatego nie ma udziału w drugim przydziale."
share:
  en: "In proportion to the warrants acquired in the first offers, the share is {#toShare} × {#ownAcquired} ÷ {#totalAcquired}, which rounded down is {units}."
  pl: "Proporcjonalnie do warrantów nabytych w pierwszych ofertach udział wynosi {#toShare} × {#ownAcquired} ÷ {#totalAcquired}, czyli po zaokrągleniu w dół {units}."
places:
  en: "Those clearly ahead take {#clearlyAhead} of the {#recipients} places. That leaves {places} for the {level} with the next largest number."
  pl: "Osoby, które nabyły najwięcej warrantów, zajmują {#clearlyAhead} z {#recipients} miejsc. Liczba pozostałych miejsc wynosi {places}, a liczba osób z kolejną, równą liczbą nabytych warrantów {#level}."
ahead:
  en: "The person is among those who acquired the most."
  pl: "Osoba należy do tych, które nabyły najwięcej warrantów."
level:
  en: "The person is among those who acquired the most."
  pl: "Osoba należy do tych, które nabyły najwięcej warrantów."
tie:
  en: "Participants {tiedPeople} acquired the same number, and the warrants that rounding leaves reach only {places} of them. The Supervisory Board must settle who comes first: give the order that settles the tie."
  pl: "Osoby {tiedPeople} nabyły tyle samo warrantów, a reszty z zaokrągleń wystarcza tylko dla {places} z nich. O pierwszeństwie rozstrzyga Rada Nadzorcza; należy podać ustaloną przez nią kolejność."
settled:
  en: "The person acquired as many as some others, and the Supervisory Board settled the tie in their favour."
  pl: "Osoba nabyła tyle samo warrantów co inne, a Rada Nadzorcza przyznała jej pierwszeństwo."
odd:
  en: "What rounding left adds {perPerson}, which makes {units}."
  pl: "Z reszty po zaokrągleniach dolicza się {perPerson}, co daje łącznie {units}."
held:
  en: "The right is suspended, so this share ({units}) is held until a final ruling."
  pl: "Prawo jest zawieszone, dlatego ten udział ({units}) wstrzymuje się do prawomocnego orzeczenia."
totals:
  en: "Of {leftover}, {#allocated} are allocated, {#held} held and {#unallocated} unallocated. That exhausts the rights to pool {pool} for {period}."
  pl: "Z nienabytych warrantów ({#leftover}) przydzielono {#allocated}, wstrzymano {#held}, nie przydzielono {#unallocated}. Wyczerpuje to uprawnienia z puli „{pool}” za rok {period}."
no-first-round:
  en: "The register has no allocation of pool {pool} for {period}, so there is nothing left over to share."
  pl: "W ewidencji nie ma przydziału z puli „{pool}” za rok {period}, dlatego nie ma nienabytych warrantów do podziału."
