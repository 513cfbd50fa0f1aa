limit:
  en: "Of pool {pool}, no more than the {limit} that were shared out may be in use for this period."
  pl: "Z puli „{pool}” za ten okres można wykorzystać najwyżej tyle, ile rozdzielono ({limit})."
before-split:
  en: "On {periodEndsOn}, before the exchange of shares, pool {pool} for this period had {oldUnits}."
  pl: "W dniu {periodEndsOn}, przed wymianą akcji, pula „{pool}” za ten okres liczyła {oldUnits}."
same-pool:
  en: "The awards of pool {pool} are entered as of {periodEndsOn}."
  pl: "Przydziały z puli „{pool}” wpisuje się pod datą {periodEndsOn}."
suspension:
  en: "Because of the proceedings begun on {begunOn}, what the person has not acquired of pool {pool} is suspended in the register from {suspendedOn}."
  pl: "Z powodu postępowania wszczętego w dniu {begunOn} nienabyte warranty z puli „{pool}” wykazuje się w ewidencji jako zawieszone od {suspendedOn}."
awarded:
  en: "As things stood on {periodEndsOn}, the person's share of pool {pool} was {units}. It is entered under that day."
  pl: "Według stanu na {periodEndsOn} udział tej osoby w puli „{pool}” wynosił {units}. Wpisuje się go pod tą datą."
made-whole:
  en: "The exchange of shares on {splitOn} turns a fraction that was rounded off into {units} of pool {pool}."
  pl: "Wskutek wymiany akcji z dnia {splitOn} ułamek pominięty przy zaokrągleniu daje w puli „{pool}” {units}."
reallocated-earlier:
  en: "The reallocation of {units} of pool {pool} counts from {enteredOn}, as it was first entered."
  pl: "Ponowny przydział z puli „{pool}” ({units}) liczy się od {enteredOn}, tak jak go wcześniej wpisano."
reallocated:
  en: "The reallocation of {units} of pool {pool} counts from {enteredOn}, the day of this decision."
  pl: "Ponowny przydział z puli „{pool}” ({units}) liczy się od {enteredOn}, czyli od dnia tej decyzji."
added:
  en: "On {enteredOn}, the person's warrants of pool {pool} increase by {#units}."
  pl: "W dniu {enteredOn} liczba warrantów tej osoby z puli „{pool}” zwiększa się o {#units}."
newcomer:
  en: "The person has no share of pool {pool} but what was added after the year."
  pl: "Osoba ta ma w puli „{pool}” tylko to, co dodano po zakończeniu roku."
