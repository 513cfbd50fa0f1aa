# What the facts that plans share mean. A plan's own meanings.yaml adds to these, and its entry replaces one here.
every:
  asOf:
    en: The day on which things are judged. What happens after it does not count yet.
    pl: Dzień, na który ocenia się sprawę. Późniejsze zdarzenia jeszcze się nie liczą.
  id:
    en: Your own identifier of the person, such as a staff number. Keep it the same in every period.
    pl: Własny identyfikator osoby, np. numer ewidencyjny. Powinien być ten sam w każdym okresie.
  name:
    en: Kept apart from the log, so that it can be erased.
    pl: Przechowywane poza dziennikiem, aby dało się je usunąć.
  year:
    en: The financial year that the row's figures are for.
    pl: Rok obrotowy, którego dotyczą liczby w tym wierszu.
  since:
    en: The first day of unbroken service in the group, in any of its companies.
    pl: Pierwszy dzień nieprzerwanego zatrudnienia w grupie, w dowolnej z jej spółek.
  exitGround:
    en: How the person left the group. Leave it empty for someone who stays.
    pl: Sposób odejścia z grupy. Dla osoby, która zostaje, pozostaw puste.
  noticeOn:
    en: The day notice was given, by either side. Needed where the person gave it.
    pl: Dzień złożenia wypowiedzenia przez którąkolwiek stronę. Wymagany, gdy złożyła je ta osoba.
  exitOn:
    en: The last day on which the person still served, not the first day away.
    pl: Ostatni dzień, w którym osoba była jeszcze zatrudniona, a nie pierwszy dzień po odejściu.

timetable:
  asOf:
    en: The day on which the deadlines are judged. One that has passed with nothing done is missed.
    pl: Dzień, na który ocenia się terminy. Termin, który upłynął bez czynności, jest niedotrzymany.
