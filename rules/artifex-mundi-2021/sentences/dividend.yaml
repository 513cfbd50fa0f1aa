other-year:
  en: "Give the dividend day of the year in which the shares were recorded ({recordedOn}), or none if that year had none."
  pl: "Podaj dzień dywidendy z roku, w którym zapisano akcje ({recordedOn}), albo pomiń go, jeśli w tym roku go nie było."
