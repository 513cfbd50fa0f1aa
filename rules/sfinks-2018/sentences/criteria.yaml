pending:
  en: "The audited EBITDA of {lastYear} is not given, so the non-market pools are pending and only the market pools are decided."
  pl: "Nie podano zbadanej EBITDA za rok {lastYear}, dlatego pule nierynkowe czekają na rozstrzygnięcie, a decyzja obejmuje tylko pule rynkowe."
market:
  en: "The market criterion is tested for each year after {firstYear}, up to {lastYear}."
  pl: "Kryterium Rynkowe bada się za każdy rok po roku {firstYear}, do roku {lastYear} włącznie."
tsr:
  en: "TSR for {year} is ({averagePrice} − {basePrice} + dividends of {dividend}) ÷ {basePrice} = {tsr}."
  pl: "TSR za rok {year} wynosi ({averagePrice} − {basePrice} + dywidenda {dividend}) ÷ {basePrice} = {tsr}."
tsr-over-split:
  en: "In {year} the shares were exchanged {sharesAfter} for {sharesBefore}. That holding began at {sharesBefore} × {basePrice} = {startValue} and came to {sharesAfter} × ({averagePrice} + {dividend}) + {sharesBefore} × {dividendBeforeSplit} = {endValue} with dividends, so TSR is {tsr}."
  pl: "W roku {year} akcje wymieniono w stosunku {sharesAfter} za {sharesBefore}. Taki pakiet był wart na początku {sharesBefore} × {basePrice} = {startValue}, a na końcu, z dywidendami, {sharesAfter} × ({averagePrice} + {dividend}) + {sharesBefore} × {dividendBeforeSplit} = {endValue}, dlatego TSR wynosi {tsr}."
non-market:
  en: "The non-market criterion is tested for each year after {firstYear}, up to {lastYear}."
  pl: "Kryterium Nierynkowe bada się za każdy rok po roku {firstYear}, do roku {lastYear} włącznie."
ebitda-given:
  en: "Group EBITDA for {year} is {ebitda}."
  pl: "EBITDA Grupy za rok {year} wynosi {ebitda}."
really-released:
  en: "For {year} the register shows {tranches} released on the {criterion} criterion, which leaves {#carriedOn} to be carried on."
  pl: "Według ewidencji liczba transz uruchomionych za rok {year} (kryterium {criterion}) wynosi {#tranches}, a przenoszonych dalej {#carriedOn}."
released-later:
  en: "The allocations up to {year} have already released what {lastYear} would now earn on the {criterion} criterion. No tranche is released twice, so this period has {tranches}."
  pl: "Przydziały za lata do {year} objęły już to, co przypadałoby teraz za rok {lastYear} (kryterium {criterion}). Żadnej transzy nie uruchamia się dwa razy, dlatego liczba transz za ten okres wynosi {#tranches}."
