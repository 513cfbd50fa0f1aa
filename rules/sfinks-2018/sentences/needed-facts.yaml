years:
  en: "The decision needs the results of the years {firstYear} to {lastYear}."
  pl: "Decyzja wymaga wyników za lata od {firstYear} do {lastYear}."
earlier-ebitda:
  en: "The EBITDA of {year} is missing. The cumulative criterion for {lastYear} needs it."
  pl: "Brakuje EBITDA za rok {year}. Jest potrzebna do kryterium liczonego narastająco za rok {lastYear}."
absence:
  en: "The year {lastYear} has only {daysInYear}."
  pl: "Rok {lastYear} ma tylko {daysInYear}."
market-accepted:
  en: "Warrants for {lastYear} are offered only after that year, so they cannot have been accepted on this day."
  pl: "Warranty za rok {lastYear} oferuje się dopiero po jego zakończeniu, więc oferty nie można było przyjąć w tym dniu."
non-market-accepted:
  en: "Warrants for {lastYear} are offered only after that year, so they cannot have been accepted on this day."
  pl: "Warranty za rok {lastYear} oferuje się dopiero po jego zakończeniu, więc oferty nie można było przyjąć w tym dniu."
accepted-while-pending:
  en: "The EBITDA of {lastYear} is not given, so no non-market offer can have been made or accepted."
  pl: "Nie podano EBITDA za rok {lastYear}, więc oferty z puli nierynkowej nie można było ani złożyć, ani przyjąć."
