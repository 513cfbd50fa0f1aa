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
  pl: "Warranty za rok {lastYear} oferuje się dopiero po jego zakończeniu, dlatego oferty nie można było przyjąć w tym dniu."
non-market-accepted:
  en: "Warrants for {lastYear} are offered only after that year, so they cannot have been accepted on this day."
  pl: "Warranty za rok {lastYear} oferuje się dopiero po jego zakończeniu, dlatego oferty nie można było przyjąć w tym dniu."
accepted-while-pending:
  en: "The EBITDA of {lastYear} is not given, so no non-market offer can have been made or accepted."
  pl: "Nie podano EBITDA za rok {lastYear}, dlatego oferty z puli nierynkowej nie można było ani złożyć, ani przyjąć."
mandate-of-staff:
  en: "This day is only for someone named as a board member. For staff who joined the board, give the day on which the category changed."
  pl: "Tę datę podaje się tylko dla osoby wskazanej jako członek Zarządu. Dla pracownika, który wszedł w skład Zarządu, należy podać datę zmiany kategorii."
mandate-unknown:
  en: "The mandate must last the whole of {lastYear}, and this person was named only on {namedOn}. Give the first day of the mandate."
  pl: "Mandat musi trwać przez cały rok {lastYear}, a tę osobę wskazano dopiero w dniu {namedOn}. Należy podać datę początku mandatu."
