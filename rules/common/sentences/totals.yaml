pool:
  en: "Pool “{pool}” of {size}: {#allocated} allocated, {#held} held and {#unallocated} unallocated ({#rounding} by rounding, {#cap} by a cap, {#lost} lost, {#cancelled} cancelled, {#unassigned} never assigned)."
  pl: "Pula „{pool}” ({size}): przydzielono {#allocated}, wstrzymano {#held}, nie przydzielono {#unallocated} (zaokrąglenia {#rounding}, limit {#cap}, utracone {#lost}, umorzone {#cancelled}, nikomu nieprzypisane {#unassigned})."
exceeded:
  en: "The awards and resolutions give out more of pool “{pool}” ({size}) than there is to give."
  pl: "Przydziały i uchwały rozdzielają z puli „{pool}” ({size}) więcej, niż jest do rozdzielenia."
earned:
  en: "In all, the period releases {earned}."
  pl: "Łączna pula za ten okres to {earned}."
