# What the facts that plans share mean. A plan's own meanings.yaml adds to these, and its entry replaces one here.
every:
  asOf:
    en: The day on which things are judged. What happens after it does not count yet.
    pl: Dzień, na który ocenia się sprawę. Późniejsze zdarzenia jeszcze się nie liczą.
  id:
    en: Your own identifier of the person, such as a staff number. Keep it the same in every period.
    pl: Własny identyfikator osoby, np. numer ewidencyjny. Powinien być ten sam w każdym okresie.
  participant:
    en: The person's identifier in the allocation. With it, the register supplies what it knows of them.
    pl: Identyfikator osoby z przydziału. Na jego podstawie ewidencja uzupełnia to, co o niej wie.
  holding:
    en: What the register shows for the person at the end of that day, before this decision.
    pl: Stan osoby w ewidencji na koniec tego dnia, bez tej decyzji.
  unitsAwarded:
    en: Awarded to the person, but not yet theirs to exercise.
    pl: Przydzielone osobie, ale jeszcze niedostępne do wykonania.
  unitsHeld:
    en: What the person has to exercise.
    pl: To, z czego osoba może wykonać prawa.
  unitsExercised:
    en: What the person has already turned into shares.
    pl: To, co osoba już zamieniła na akcje.
  unitsExpired:
    en: What the person left until too late.
    pl: To, z czego osoba nie skorzystała w terminie.
  lostUnder:
    en: The clause under which the person has no right, where the allocation says so.
    pl: Postanowienie, na którego podstawie osoba według przydziału nie ma prawa.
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
