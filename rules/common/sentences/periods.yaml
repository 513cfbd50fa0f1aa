days:
  en: "A period of {days} from {start} runs to {lastDay}."
  pl: "Termin wynoszący {days}, liczony od dnia {start}, biegnie do dnia {lastDay}."
months:
  en: "A period of {months} from {start} runs to {lastDay}."
  pl: "Termin wynoszący {months}, liczony od dnia {start}, biegnie do dnia {lastDay}."
years:
  en: "A period of {years} from {start} runs to {lastDay}."
  pl: "Termin wynoszący {years}, liczony od dnia {start}, biegnie do dnia {lastDay}."
fixed:
  en: "The deadline is given as a date, {lastDay}."
  pl: "Termin oznaczono na dzień {lastDay}."
holiday:
  en: "{lastDay} is a public holiday, so the period runs on to {endsOn}."
  pl: "{lastDay} jest dniem ustawowo wolnym od pracy, wobec czego termin przesuwa się na dzień {endsOn}."
