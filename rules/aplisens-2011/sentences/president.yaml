no-points:
  en: "The President's warrants follow the net profit, not points. Leave the points out."
  pl: "Warranty Prezesa Zarządu zależą od zysku netto, a nie od punktów. Pomiń punkty."
no-profit:
  en: "A President takes part, so the net profit for {year} is required."
  pl: "W programie uczestniczy Prezes Zarządu, wobec czego zysk netto za rok {year} jest wymagany."
two-presidents:
  en: "The facts name {people} as President, and point 16 does not say how to divide one series among them."
  pl: "W danych jako Prezesa Zarządu wskazano więcej niż jedną osobę ({#people}), a punkt 16 nie mówi, jak podzielić między nie jedną serię."
scope:
  en: "The President takes no part in the split by points and has a separate series."
  pl: "Prezes Zarządu nie uczestniczy w podziale według punktów; przysługuje mu odrębna seria."
left:
  en: "The President's last day in office falls on {exitOn} ({exitGround}). Point 16 sets no condition of service, so the award is not reduced; that needs the Supervisory Board's confirmation."
  pl: "Ostatni dzień pełnienia funkcji przez Prezesa Zarządu przypada na {exitOn} ({exitGround}). Punkt 16 nie przewiduje warunku pełnienia funkcji, wobec czego przydziału nie obniżono; wymaga to potwierdzenia przez Radę Nadzorczą."
joined:
  en: "The President's service runs from {since}. Point 16 sets no condition of service, so the award is not reduced; that needs the Supervisory Board's confirmation."
  pl: "Prezes Zarządu pełni funkcję od dnia {since}. Punkt 16 nie przewiduje warunku pełnienia funkcji, wobec czego przydziału nie obniżono; wymaga to potwierdzenia przez Radę Nadzorczą."
released:
  en: "The register shows {presidentUnits} in the President's series for {year}."
  pl: "Według ewidencji seria Prezesa Zarządu za rok {year} liczy {presidentUnits}."
