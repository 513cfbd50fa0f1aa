missing-year:
  en: "The results for {year} are missing. This decision needs a row for each year from {firstYear} to {lastYear}."
  pl: "Brakuje wyników za rok {year}. Ta decyzja wymaga wiersza za każdy rok od {firstYear} do {lastYear}."
period-not-over:
  en: "On {asOf} the year {lastYear} is not over, so its results can only be a forecast."
  pl: "W dniu {asOf} rok {lastYear} jeszcze trwa, wobec czego jego wyniki mogą być tylko prognozą."
amended:
  en: "The regulation applies as amended with effect from {from}."
  pl: "Zastosowano regulamin w brzmieniu obowiązującym od dnia {from}."
