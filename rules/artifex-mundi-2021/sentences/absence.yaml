days-given:
  en: "The stage's working days are given as {#workingDays}."
  pl: "Podana liczba dni roboczych w etapie wynosi {#workingDays}."
days-counted:
  en: "From {from} to {to} there are {#weekdays} Mondays to Fridays and {#holidays} public holidays that are not Sundays, which leaves {#workingDays} working days."
  pl: "Od {from} do {to} liczba dni od poniedziałku do piątku to {#weekdays}, a świąt przypadających poza niedzielą {#holidays}, wobec czego liczba dni roboczych wynosi {#workingDays}."
too-many:
  en: "This is more than the stage's {#workingDays} working days."
  pl: "To więcej niż liczba dni roboczych w etapie ({#workingDays})."
parental-leave:
  en: "Participant {participant} fails the condition of active work only because of {parentalLeaveDays} of parental leave. A denial on that ground needs legal review under the rules on equal treatment."
  pl: "Osoba {participant} nie spełnia warunku aktywnego wykonywania obowiązków wyłącznie z powodu urlopów związanych z rodzicielstwem ({parentalLeaveDays}). Odmowa z tej przyczyny wymaga oceny prawnej w świetle przepisów o równym traktowaniu."
