no-ceiling:
  en: "Nothing can be caught up in {year}."
  pl: "Za rok {year} dodatkowa emisja nie przysługuje."
stated-differs:
  en: "For {year} the achievement is resolved as {statedAchievement} but is exactly {achievement}, and only one of the two is above the catch-up's threshold of {catchUpThreshold}. The exact one is used."
  pl: "Za rok {year} stopień realizacji wynosi według uchwały {statedAchievement}, a dokładnie {achievement}; tylko jedna z tych wartości przekracza próg dodatkowej emisji ({catchUpThreshold}). Przyjęto dokładną."
no-ratio:
  en: "The target for {year} is {targetEbitda}, against which no achievement can be measured. Give the achievement as the Supervisory Board resolved it."
  pl: "Cel na rok {year} wynosi {targetEbitda}, wobec czego nie da się obliczyć stopnia realizacji. Podaj stopień realizacji według uchwały Rady Nadzorczej."
not-this-year:
  en: "The resolution for {year} catches up {catchUp}, but the regulation allows no catch-up for that year."
  pl: "Uchwała za rok {year} przewiduje dodatkową emisję ({catchUp}), której regulamin za ten rok nie dopuszcza."
not-open:
  en: "The resolution for {year} catches up {catchUp}, but nothing may be caught up: the achievement of {achievement} is not above {catchUpThreshold}."
  pl: "Uchwała za rok {year} przewiduje dodatkową emisję ({catchUp}), która nie jest dopuszczalna: stopień realizacji ({achievement}) nie przekracza {catchUpThreshold}."
above-ceiling:
  en: "The resolution for {year} catches up {catchUp}, but the most that may be caught up is {#ceiling}: earlier years missed {#shortfall}, of which {#caughtUp} were caught up, and the limit is {#catchUpLimit}."
  pl: "Uchwała za rok {year} przewiduje dodatkową emisję ({catchUp}), która przekracza dopuszczalną liczbę {#ceiling}: liczba warrantów niewyemitowanych w poprzednich latach wynosi {#shortfall}, z czego dodatkowo wyemitowano już {#caughtUp}, a limit wynosi {#catchUpLimit}."
added:
  en: "The catch-up of {#catchUp} resolved for {year} is added to {#formulaPool}, so series {pool} has {size}."
  pl: "Pulę {#formulaPool} powiększa uchwalona za rok {year} dodatkowa emisja ({#catchUp}), wobec czego seria {pool} liczy {size}."
none:
  en: "With no catch-up resolved for {year}, series {pool} has {size}."
  pl: "Za rok {year} nie uchwalono dodatkowej emisji, wobec czego seria {pool} liczy {size}."
