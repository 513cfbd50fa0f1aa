no-ceiling:
  en: "Nothing can be caught up in {year}."
  pl: "Za rok {year} dodatkowa emisja nie przysługuje."
stated-differs:
  en: "For {year} the achievement is resolved as {statedAchievement} but is exactly {achievement}, and only one of the two is above the catch-up's threshold of {catchUpThreshold}. The exact one is used."
  pl: "Za rok {year} stopień realizacji wynosi według uchwały {statedAchievement}, a dokładnie {achievement}; tylko jedna z tych wartości przekracza próg dodatkowej emisji ({catchUpThreshold}). Przyjęto dokładną."
no-ratio:
  en: "The target for {year} is {targetEbitda}, against which no achievement can be measured. Give the achievement as the Supervisory Board resolved it."
  pl: "Cel na rok {year} wynosi {targetEbitda}, więc nie da się obliczyć stopnia realizacji. Podaj stopień realizacji według uchwały Rady Nadzorczej."
above-ceiling:
  en: "The resolution for {year} catches up {catchUp}, but the most that may be caught up is {#ceiling}."
  pl: "Uchwała za rok {year} przewiduje dodatkową emisję ({catchUp}), a jej górna granica to {#ceiling}."
added:
  en: "The catch-up of {#catchUp} resolved for {year} is added to {#formulaPool}, so series {pool} has {size}."
  pl: "Do puli {#formulaPool} dochodzi uchwalona za rok {year} dodatkowa emisja {#catchUp}, więc seria {pool} to {size}."
none:
  en: "With no catch-up resolved for {year}, series {pool} has {size}."
  pl: "Za rok {year} nie uchwalono dodatkowej emisji, więc seria {pool} to {size}."
