no-points:
  en: "The President's warrants follow the net profit, not points. Leave the points out."
  pl: "Warranty prezesa zależą od zysku netto, a nie od punktów. Pomiń punkty."
no-profit:
  en: "A President takes part, so the net profit for {year} is required."
  pl: "W programie uczestniczy prezes, więc zysk netto za rok {year} jest wymagany."
two-presidents:
  en: "The facts name {people} as President, and point 16 does not say how to divide one series among them."
  pl: "W danych jako prezesa wskazano więcej niż jedną osobę ({#people}), a punkt 16 nie mówi, jak podzielić między nie jedną serię."
scope:
  en: "As President, {participant} takes no part in the split by points and has a series of their own."
  pl: "Osoba {participant}, jako prezes, nie uczestniczy w podziale według punktów i ma własną serię."
left:
  en: "The President's last day is {exitOn} ({exitGround}). Point 16 sets no condition of service, so nothing is cut; the Supervisory Board should confirm that."
  pl: "Ostatni dzień prezesa to {exitOn} ({exitGround}). Punkt 16 nie stawia warunku pełnienia funkcji, więc niczego nie odjęto; powinna to potwierdzić Rada Nadzorcza."
joined:
  en: "The President has served only since {since}. Point 16 sets no condition of service, so nothing is cut; the Supervisory Board should confirm that."
  pl: "Prezes pełni funkcję dopiero od {since}. Punkt 16 nie stawia warunku pełnienia funkcji, więc niczego nie odjęto; powinna to potwierdzić Rada Nadzorcza."
