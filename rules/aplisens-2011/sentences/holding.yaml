too-many:
  en: "On {asOf} the person holds {unitsHeld} of series {series}, so {#units} cannot be exercised."
  pl: "W dniu {asOf} liczba posiadanych warrantów serii {series} wynosi {#unitsHeld}, wobec czego nie można wykonać praw z warrantów w liczbie {#units}."
undelivered:
  en: "On {asOf} the warrants awarded in series {series} ({#unitsAwarded}) have not been delivered, so none can be exercised."
  pl: "W dniu {asOf} przydzielone warranty serii {series} ({#unitsAwarded}) nie są jeszcze wydane, wobec czego nie można wykonać z nich praw."
expired:
  en: "The person's remaining warrants of series {series} ({#unitsExpired}) have expired."
  pl: "Pozostałe warranty serii {series} ({#unitsExpired}) wygasły."
exercised:
  en: "The person has already exercised all their warrants of series {series} ({#unitsExercised})."
  pl: "Prawa ze wszystkich posiadanych warrantów serii {series} ({#unitsExercised}) zostały już wykonane."
lost:
  en: "Under point {lostUnder} the person has no right to series {series}, and so has no warrants to exercise."
  pl: "Na podstawie pkt {lostUnder} prawo do warrantów serii {series} nie przysługuje, wobec czego nie ma warrantów, z których można by wykonać prawa."
none:
  en: "On {asOf} the person holds no warrants of series {series}."
  pl: "W dniu {asOf} osoba nie posiada warrantów serii {series}."
