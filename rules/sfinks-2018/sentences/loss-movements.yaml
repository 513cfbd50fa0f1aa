taken-back:
  en: "The {units} of pool {pool} accepted on {acceptedOn} were acquired without the right to them, and are taken back for cancellation."
  pl: "Warranty z puli „{pool}” przyjęte w dniu {acceptedOn} ({#units}) nabyto bez uprawnienia, dlatego podlegają zwrotnemu nabyciu i umorzeniu."
held-back:
  en: "The {units} of pool {pool} accepted on {acceptedOn} were under a suspension, and are held back. After a favourable ruling they are offered again."
  pl: "Warranty z puli „{pool}” przyjęte w dniu {acceptedOn} ({#units}) były objęte zawieszeniem, dlatego zostają wstrzymane. Po korzystnym orzeczeniu oferuje się je ponownie."
suspended:
  en: "Whatever is awarded of pool {pool} and not yet acquired on {suspendedOn} is held back."
  pl: "Warranty przydzielone z puli „{pool}” i nienabyte do dnia {suspendedOn} zostają wstrzymane."
freed:
  en: "From the ruling of {freedOn}, whatever was suspended of pool {pool} can be offered."
  pl: "Od orzeczenia z dnia {freedOn} warranty z puli „{pool}” objęte zawieszeniem można zaoferować."
cut:
  en: "On {forfeitedOn} the person forfeits {units} of pool {pool}, and keeps the part for the time in office."
  pl: "W dniu {forfeitedOn} osoba ta traci {units} z puli „{pool}”, a zachowuje część za czas trwania mandatu."
lost:
  en: "The right to acquire warrants of pool {pool} ends on {lostOn}. Whatever is awarded or suspended on {forfeitedOn} is forfeited."
  pl: "Prawo do nabycia warrantów z puli „{pool}” wygasa w dniu {lostOn}. Warranty przydzielone lub zawieszone w dniu {forfeitedOn} przepadają."
other-periods:
  en: "On {eventOn} the programme's end also cancels the warrants of other periods that have not been acquired."
  pl: "W dniu {eventOn} wygaśnięcie programu powoduje umorzenie także nienabytych warrantów za inne okresy."
lapsed:
  en: "Warrants that are awarded and still not acquired on {forfeitedOn} are forfeited, since they can no longer be exercised."
  pl: "Warranty przydzielone i nienabyte przed dniem {forfeitedOn} przepadają, ponieważ nie można już wykonać z nich prawa."
final-limit:
  en: "After a suspension, the person's warrants of pool {pool} that have not been acquired are forfeited only on {forfeitedOn}."
  pl: "Z powodu zawieszenia nienabyte warranty tej osoby z puli „{pool}” przepadają dopiero w dniu {forfeitedOn}."
not-entered:
  en: "{participant} is said to have accepted the offer of pool {pool} on {acceptedOn}. The register shows those warrants as held only once that acceptance is entered."
  pl: "{participant}: według podanych danych ofertę z puli „{pool}” przyjęto w dniu {acceptedOn}. Ewidencja wykaże te warranty jako posiadane dopiero po wpisaniu przyjęcia oferty."
