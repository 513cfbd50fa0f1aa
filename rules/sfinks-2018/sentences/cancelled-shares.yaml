share:
  en: "That share ({forfeited}) is cancelled, so nothing is awarded."
  pl: "Ten udział ({forfeited}) podlega umorzeniu, dlatego nie przydziela się żadnych warrantów."
pool:
  en: "The programme ended on {eventOn}, so all that nobody had acquired of pool {pool} ({cancelled}) is cancelled, including what was lost, never assigned or left by rounding."
  pl: "Program wygasł w dniu {eventOn}, dlatego umorzeniu podlega cała nienabyta część puli „{pool}” ({cancelled}), w tym warranty utracone, nikomu nieprzypisane i pozostałe z zaokrągleń."
