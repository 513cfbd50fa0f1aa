# Statutes that the common rules cite: kc is the Civil Code, kdw the Act on days free from work, and dzu any
# other act, by its year and item in the Journal of Laws.
- id: kc.110
  kinds: [deadline]
  en: "Where a legal act sets a period and does not say how to count it, articles 111 to 115 of the Civil Code apply."
  pl: "Gdy czynność prawna oznacza termin, a nie mówi, jak go liczyć, stosuje się art. 111–115 Kodeksu cywilnego."
- id: kc.111
  kinds: [compute]
  en: "A period in days leaves out the day of the event and ends with its last day."
  pl: "Termin w dniach liczy się bez dnia zdarzenia i kończy z upływem ostatniego dnia."
- id: kc.112
  kinds: [compute]
  en: "A period in months or years ends on the matching day, or on the month's last day if there is none."
  pl: "Termin w miesiącach lub latach kończy się w dniu o tej samej dacie, a gdy go brak, w ostatnim dniu miesiąca."
- id: kc.115
  kinds: [compute]
  en: "A last day for acting moves off Sundays and public holidays, and from 2017 off Saturdays too."
  pl: "Ostatni dzień na dokonanie czynności przesuwa się z niedziel i świąt, a od 2017 r. także z sobót."
- id: kdw.1
  kinds: [compute]
  en: "The public holidays that Polish statute sets."
  pl: "Dni ustawowo wolne od pracy."
- id: dzu.2018.2117
  kinds: [compute]
  en: "An act of its own made 12 November 2018 a day free from work (Journal of Laws 2018, item 2117)."
  pl: "Odrębna ustawa ustanowiła 12 listopada 2018 r. dniem wolnym od pracy (Dz.U. 2018 poz. 2117)."
