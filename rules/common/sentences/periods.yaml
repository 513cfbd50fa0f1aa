days:
  en: "A period of {days} from {start} runs to {lastDay}."
  pl: "Termin liczony od {start} ({days}) biegnie do {lastDay}."
months:
  en: "A period of {months} from {start} runs to {lastDay}."
  pl: "Termin liczony od {start} ({months}) biegnie do {lastDay}."
years:
  en: "A period of {years} from {start} runs to {lastDay}."
  pl: "Termin liczony od {start} ({years}) biegnie do {lastDay}."
fixed:
  en: "The deadline is given as a date, {lastDay}."
  pl: "Termin oznaczono datą: {lastDay}."
holiday:
  en: "{lastDay} is a public holiday, so the period runs on to {endsOn}."
  pl: "{lastDay} jest dniem ustawowo wolnym, więc termin przesuwa się na {endsOn}."
